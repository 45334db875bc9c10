<manifest name="com.example.memo">
  <export>
    <comment>To do</comment>
  </export>
</manifest>
