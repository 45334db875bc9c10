<manifest name="com.example.memo">
  <extractor_for>
    <extension>wav</extension>
    <mimetype>audio/x-wav</mimetype>
  </extractor_for>
  <extractor/>
</manifest>
