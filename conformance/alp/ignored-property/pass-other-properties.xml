<manifest name="com.example.memo">
  <about/>
  <settings/>
</manifest>
