<manifest name="memo" colour="red">
  <notes>
    <text>Memo</text>
  </notes>
</manifest>
