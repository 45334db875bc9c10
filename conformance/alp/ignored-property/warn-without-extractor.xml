<manifest name="com.example.memo">
  <extractor_for>
    <!-- wav -->
  </extractor_for>
</manifest>
