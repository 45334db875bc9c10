<manifest name="com.example.memo" xmlns:x="urn:example:extra">
  <application>
    <name>Memo</name>
    <icon>memo.png</icon>
    <x:notifications/>
  </application>
</manifest>
