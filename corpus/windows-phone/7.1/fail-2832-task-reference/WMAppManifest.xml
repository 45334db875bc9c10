<?xml version="1.0" encoding="UTF-8"?>
<Deployment
  xmlns="http://schemas.microsoft.com/windowsphone/2009/deployment"
  AppPlatformVersion="7.1">
  <!-- <unclosed attribute='x' & -->
  <App
    xmlns=""
    ProductID="{456e5b46-0f18-fad1-3b1d-4333625ffe8f}"
    Title="Weather"
    RuntimeType="Silverlight"
    Version="1.1.0.0"
    Genre="apps.normal"
    Author="Example"
    Description="Takes notes"
    Publisher="Example">
    <IconPath
      IsRelative="true"
      IsResource="false">Assets\Tiles\Medium.png</IconPath>
    <Capabilities>
      <Capability
        Name="ID_CAP_APPOINTMENTS" />
    </Capabilities>
    <Tasks>
      <DefaultTask
        Name="_default"
        NavigationPage="/Pages/Start.xaml" />
    </Tasks>
    <Tokens>
      <PrimaryToken
        TokenID="NotesToken"
        TaskName="_default">
        <TemplateType5>
          <BackgroundImageURI
            IsRelative="true"
            IsResource="false">Assets\Sahmtlywr.png</BackgroundImageURI>
          <Count>0</Count>
          <Title>Weather</Title>
        </TemplateType5>
      </PrimaryToken>
    </Tokens>
    <Extensions>
      <Extension
        ExtensionName="Bing_Products_Books"
        ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5661}"
        TaskID="item0" />
    </Extensions>
  </App>
</Deployment>