<?xml version="1.0" encoding="utf-8"?>
<Deployment
  xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment"
  AppPlatformVersion="8.0">
  <DefaultLanguage
    xmlns=""
    code="ru-RU" />
  <App
    xmlns=""
    ProductID="{c4b8c7f5-9323-afc1-3c6d-9a3ca8425dff}"
    Title="PhoneApp1"
    RuntimeType="Silverlight"
    Version="1.1.0.0"
    Genre="apps.normal"
    Author="Notes author"
    Description="Sample description"
    Publisher="Radio"
    PublisherID="{e4c5ff61-3e66-65ae-30a4-ea21d82aaa5b}">
    <IconPath
      IsRelative="true"
      IsResource="false">ApplicationIcon.png</IconPath>
    <Capabilities>
      <Capability Name="ID_CAP_IDENTITY_DEVICE" />
      <Capability Name="ID_CAP_GAMERSERVICES" />
    </Capabilities>
    <Tasks>
      <DefaultTask
        Name="_default"
        NavigationPage="MainPage.xaml">
        <BackgroundExecution>
          <ExecutionType Name="LocationTracking" />
        </BackgroundExecution>
      </DefaultTask>
    </Tasks>
    <Tokens>
      <PrimaryToken
        TokenID="sample"
        TaskName="_default">
        <!--]]> - -->
        <TemplateFlip>
          <SmallImageURI
            IsRelative="true"
            IsResource="false">Images/Tile.jpg</SmallImageURI>
          <Count>37</Count>
          <BackgroundImageURI
            IsRelative="true"
            IsResource="false">Assets\Tiles\Medium.png</BackgroundImageURI>
          <Title>Bus Times</Title>
          <HasLarge>False</HasLarge>
        </TemplateFlip>
      </PrimaryToken>
      <!--]]> - -->
    </Tokens>
    <ScreenResolutions>
      <ScreenResolution Name="ID_RESOLUTION_HD720P" />
      <ScreenResolution Name="ID_RESOLUTION_WVGA" />
      <!-- two
lines -->
      <ScreenResolution Name="ID_RESOLUTION_WXGA" />
    </ScreenResolutions>
  </App>
  <!-- a comment -->
</Deployment>
