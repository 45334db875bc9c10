<manifest name="com.example.memo">
  <supplemental_for/>
  <extractor>
    <library>libwav.so</library>
  </extractor>
  <extractor_for>
    <extension>wav</extension>
    <mimetype>audio/x-wav</mimetype>
  </extractor_for>
</manifest>
