<manifest name="com.example.memo">
  <extractor>
    <library>libwav.so</library>
  </extractor>
  <thumbnailer_for/>
</manifest>
