<manifest name="com.example.memo" colour="red">
  <notes>
    <text>Memo</text>
  </notes>
</manifest>
