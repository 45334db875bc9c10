<manifest name="com.example.memo" revision="2">
  <settings>
    <theme>dark</theme>
  </settings>
</manifest>
