<bundle name="com.example.memo">
  <application>
    <name>Memo</name>
    <icon>memo.png</icon>
  </application>
</bundle>
