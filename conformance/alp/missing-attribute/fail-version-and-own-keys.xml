<manifest version="1">
  <notes>
    <text>Memo</text>
  </notes>
</manifest>
