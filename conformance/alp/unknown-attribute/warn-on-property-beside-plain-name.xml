<manifest name="memo">
  <about version="1.0"/>
</manifest>
