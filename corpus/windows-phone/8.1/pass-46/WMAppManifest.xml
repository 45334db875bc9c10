<?xml version="1.0" encoding="utf-8"?>
<Deployment
  xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment"
  AppPlatformVersion="8.1">
  <DefaultLanguage
    xmlns=""
    code="en-US"/>
  <App
    xmlns=""
    ProductID="{fbddcf6d-e81d-d6bb-6b26-3adae3b0fcd0}"
    Title="Bus Times"
    RuntimeType="Silverlight"
    Version="2.3.1.0"
    Genre="apps.normal"
    Author="Example Software"
    Description="Radio"
    Publisher="Example"
    PublisherID="{5955d62d-94f3-aacb-f009-1edc3a4a4052}"
    SDOptOut="0">
    <IconPath
      IsRelative="true"
      IsResource="false">Xp.png</IconPath>
    <Capabilities>
      <Capability Name="ID_CAP_VOIP"/>
    </Capabilities>
    <Tasks>
      <DefaultTask
        Name="_default"
        NavigationPage="Views/MainPage.xaml"
        ImagePath="Game.exe"/>
    </Tasks>
    <Tokens>
      <PrimaryToken
        TokenID="sample"
        TaskName="_default">
        <TemplateFlip>
          <SmallImageURI
            IsRelative="true"
            IsResource="1">ApplicationIcon.png</SmallImageURI>
          <Count>5</Count>
          <BackgroundImageURI
            IsRelative="true"
            IsResource="false">Background.png</BackgroundImageURI>
          <Title>Notes</Title>
          <LargeBackBackgroundImageURI
            IsRelative="true"
            IsResource="false">Background.png</LargeBackBackgroundImageURI>
        </TemplateFlip>
      </PrimaryToken>
    </Tokens>
    <ScreenResolutions>
      <ScreenResolution Name="ID_RESOLUTION_WVGA"/>
    </ScreenResolutions>
  </App>
</Deployment>
