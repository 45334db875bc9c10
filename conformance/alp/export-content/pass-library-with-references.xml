<manifest name="com.example.memo">
  <export>
    <library>lib&#47;<![CDATA[some]]>lib.so</library>
  </export>
</manifest>
