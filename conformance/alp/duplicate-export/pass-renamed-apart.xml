<manifest name="com.example.codec">
  <export>
    <library>lib/libcodec.so</library>
  </export>
  <export>
    <library>old/libcodec.so</library>
    <as>libcodec.so.1</as>
  </export>
</manifest>
