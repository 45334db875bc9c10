<manifest name="memo" colour="red">
  <application>
    <name>Memo</name>
    <icon>memo.png</icon>
  </application>
</manifest>
