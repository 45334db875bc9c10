<manifest name="memo">
  Memo
  <settings>
    <theme>dark</theme>
  </settings>
</manifest>
