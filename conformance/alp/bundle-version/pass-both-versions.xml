<manifest name="com.example.memo" version="12">
  <application>
    <name>Memo</name>
    <icon>memo.png</icon>
  </application>
  <about>
    <version>1.10</version>
  </about>
</manifest>
