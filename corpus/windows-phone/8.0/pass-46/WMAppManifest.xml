<?xml version="1.0" encoding="utf-8"?>
<m:Deployment
  xmlns:m="http://schemas.microsoft.com/windowsphone/2012/deployment"
  AppPlatformVersion="8.0">
  <DefaultLanguage code="en-US"/>
  <App
    ProductID="{fbddcf6d-e81d-d6bb-6b26-3adae3b0fcd0}"
    Title="Bus Times"
    RuntimeType="Silverlight"
    Version="2.3.1.0"
    Genre="apps.normal"
    Author="Example Software"
    Description="Radio"
    Publisher="Example"
    PublisherID="{5955d62d-94f3-aacb-f009-1edc3a4a4052}"
    SingleInstanceHost="false">
    <IconPath
      IsRelative="true"
      IsResource="false">Images/Tile.jpg</IconPath>
    <Capabilities>
      <Capability Name="ID_CAP_MAP"/>
    </Capabilities>
    <Tasks>
      <DefaultTask
        Name="_default"
        NavigationPage="MainPage.xaml"
        ImageParams="café"/>
    </Tasks>
    <Tokens>
      <PrimaryToken
        TokenID="PhoneApp1Token"
        TaskName="_default">
        <TemplateFlip>
          <SmallImageURI IsRelative="true">Mefwgvjkw.jpg</SmallImageURI>
          <Count>0</Count>
          <BackgroundImageURI
            IsRelative="true"
            IsResource="true">Assets\ApplicationIcon.png</BackgroundImageURI>
          <Title>Notes</Title>
          <LargeBackgroundImageURI
            IsRelative="true"
            IsResource="false">Background.png</LargeBackgroundImageURI>
        </TemplateFlip>
      </PrimaryToken>
    </Tokens>
    <ScreenResolutions>
      <ScreenResolution Name="ID_RESOLUTION_WVGA"/>
    </ScreenResolutions>
    <Requirements>
      <Requirement Name="ID_REQ_REARCAMERA"/>
      <Requirement Name="ID_REQ_NFC"/>
    </Requirements>
  </App>
</m:Deployment>
