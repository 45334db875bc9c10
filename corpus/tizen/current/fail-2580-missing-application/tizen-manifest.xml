<?xml version="1.0" encoding="UTF-8"?>
<manifest
  xmlns="http://tizen.org/ns/packages"
  package="org.example.gallery"
  version="5.255.65535"
  api-version="7.0">
  <watchface/>
  <account>
    <account-provider
      appid="org.tizen.gallery.tile"
      multiple-accounts-support="true"
      providerid="main">
      <icon
        xml:lang="es-es"
        section="account"
        dpi="hdpi">gallery_large.png</icon>
      <icon
        xml:lang="en-us"
        section="account"
        resolution="example">it'svurq.png</icon>
      <label>Weather</label>
      <label xml:lang="pt-br">Step Counter</label>
    </account-provider>
  </account>
  <feature name="http://tizen.org/feature/sensor.heart_rate_monitor"/>
  <notifications/>
  <profile name="wearable"/>
  <privileges/>
</manifest>
