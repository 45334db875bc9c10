<manifest name="com.example.memo">
  <extractor>
    <library>libwav.so</library>
  </extractor>
  <thumbnailer_for>
    <comment>To do</comment>
  </thumbnailer_for>
</manifest>
