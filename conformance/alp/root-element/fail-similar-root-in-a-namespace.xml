<manifests xmlns="urn:example" name="com.example.memo"/>
