<manifest name="com.example.codec">
  <export>
    <library>lib&#47;libcodec.so</library>
  </export>
  <export>
    <library>libcodec.so</library>
  </export>
</manifest>
