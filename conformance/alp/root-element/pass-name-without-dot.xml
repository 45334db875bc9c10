<manifest name="memo">
  <notes>
    <text>Memo</text>
  </notes>
</manifest>
