<manifest name="com.example.memo">
  <extractor/>
</manifest>
