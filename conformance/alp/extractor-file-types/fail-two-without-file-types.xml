<manifest name="com.example.codec">
  <extractor>
    <library>libwav.so</library>
  </extractor>
  <extractor>
    <library>libogg.so</library>
  </extractor>
</manifest>
