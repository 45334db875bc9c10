<?xml version="1.0" encoding="utf-8"?>
<Deployment
  xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment"
  AppPlatformVersion="8.1">
  <DefaultLanguage
    xmlns=""
    code="ru-RU"/>
  <App
    xmlns=""
    ProductID="{a48a3c98-08f6-09e6-9bd5-768b503ef910}"
    Title="Notes"
    RuntimeType="Silverlight"
    Version="1.1.0.0"
    Genre="apps.normal"
    Author="Example Software"
    Description="Photo Viewer"
    PublisherID="{4be460f9-b5df-f4ef-c61c-24ce734fcabf}">
    <IconPath
      IsRelative="true"
      IsResource="false">Images/Tile.jpg</IconPath>
    <Capabilities>
      <Capability
        Name="ID_CAP_MICROPHONE"/>
      <Capability
        Name="ID_CAP_PUSH_NOTIFICATION"/>
    </Capabilities>
    <Tasks>
      <DefaultTask
        Name="_default"
        NavigationPage="Views\Tibfnixni.xaml"
        ActivationPolicy="Resume"/>
    </Tasks>
    <Tokens>
      <PrimaryToken
        TokenID="WeatherToken"
        TaskName="_default">
        <!-- a comment -->
        <TemplateCycle>
          <SmallImageURI
            IsRelative="true"
            IsResource="false">Images/Tile.jpg</SmallImageURI>
          <Title>Bus Times</Title>
          <Photo01ImageURI
            IsRelative="true"
            IsResource="false">Assets\Tiles\Medium.png</Photo01ImageURI>
          <Count>0</Count>
        </TemplateCycle>
      </PrimaryToken>
      <!-- a comment -->
    </Tokens>
    <ActivatableClasses>
      <InProcessServer>
        <!-- <unclosed attribute='x' & -->
        <Path>Notes.dll</Path>
      </InProcessServer>
      <InProcessServer>
        <Path>Notes.dll</Path>
      </InProcessServer>
      <InProcessServer>
        <Path>Notes.dll</Path>
      </InProcessServer>
      <!-- two
lines -->
      <OutOfProcessServer
        ServerName="Notes.Server">
        <Path>Notes.dll</Path>
      </OutOfProcessServer>
    </ActivatableClasses>
    <ScreenResolutions>
      <ScreenResolution
        Name="ID_RESOLUTION_WVGA"/>
    </ScreenResolutions>
  </App>
</Deployment>
