<manifest name="com.example.memo">
  <export/>
</manifest>
