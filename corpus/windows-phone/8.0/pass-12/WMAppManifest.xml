<?xml version="1.0" encoding="UTF-8"?>
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment" AppPlatformVersion="8.0">
  <DefaultLanguage xmlns="" code="fr"/>
  <App
    xmlns=""
    ProductID="{d2d32bcf-cae0-ee4d-21b6-34b3e7e89a94}"
    Title="Weather"
    RuntimeType="Silverlight"
    Version="2.3.1.0"
    Genre="apps.normal"
    Author="Example"
    Description="Sample description"
    Publisher="Example Software"
    PublisherID="{4D872BaC-D3d6-CE0a-1Cb5-15d0e0C8ED9B}"
    HasSettings="true"
    IsBeta="true"
    SingleInstanceHost="true">
    <IconPath IsRelative="true" IsResource="false">Assets\ApplicationIcon.png</IconPath>
    <Capabilities>
      <Capability Name="ID_CAP_MAP"/>
    </Capabilities>
    <Tasks>
      <DefaultTask
        Name="_default"
        NavigationPage="Views/MainPage.xaml"
        ImageParams=""/>
    </Tasks>
    <Tokens>
      <PrimaryToken TokenID="PhoneApp1Token" TaskName="_default">
        <TemplateFlip>
          <SmallImageURI IsRelative="true" IsResource="false">ApplicationIcon.png</SmallImageURI>
          <Count>0</Count>
          <BackgroundImageURI IsRelative="true" IsResource="false">ApplicationIcon.png</BackgroundImageURI>
          <Title>PhoneApp1</Title>
          <BackContent>Weather</BackContent>
          <BackBackgroundImageURI IsRelative="true" IsResource="false">Images/Tile.jpg</BackBackgroundImageURI>
          <LargeBackContent>Weather</LargeBackContent>
        </TemplateFlip>
      </PrimaryToken>
    </Tokens>
    <ScreenResolutions>
      <ScreenResolution Name="ID_RESOLUTION_WXGA"/>
      <ScreenResolution Name="ID_RESOLUTION_WVGA"/>
    </ScreenResolutions>
    <Requirements>
      <Requirement Name="ID_REQ_FRONTCAMERA"/>
      <!-- a comment -->
      <Requirement Name="ID_REQ_GYROSCOPE"/>
      <Requirement Name="ID_REQ_MEMORY_300"/>
    </Requirements>
  </App>
</Deployment>
