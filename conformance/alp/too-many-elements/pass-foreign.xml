<manifest name="com.example.memo" xmlns:x="urn:example:extra">
  <application>
    <name>Memo</name>
    <x:name>memo-pad</x:name>
    <icon>memo.png</icon>
  </application>
</manifest>
