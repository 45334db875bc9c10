<?xml version="1.0" encoding="iso-8859-1"?>
<Deployment xmlns = "http://schemas.microsoft.com/windowsphone/2012/deployment" AppPlatformVersion = "8.0">
  <DefaultLanguage xmlns = "" code = "wqq-Latn-ZJ"/>
  <AppExtra xmlns = ""/>
  <App xmlns = "" ProductID = "{d6a5e63d-514d-8419-0a48-41909f91a1bf}" Title = "Weather" RuntimeType = "Silverlight" Version = "38.136.5.78" Genre = "apps.normal" Author = "Example" Description = "Sample description" Publisher = "Notes author" PublisherID = "{7c246785-7021-4d7c-afd9-5c15411a333f}">
    <IconPath IsRelative = "true" IsResource = "true">Assets\Tiles\Medium.png</IconPath>
    <Capabilities>
      <Capability Name = "ID_CAP_MEDIALIB_AUDIO"/>
      <Capability Name = "ID_CAP_MAP"/>
    </Capabilities>
    <Tasks>
      <DefaultTask Name = "_default" NavigationPage = "/Pages/Start.xaml" ActivationPolicy = "Replace"/>
    </Tasks>
    <Tokens>
      <PrimaryToken TokenID = "&#x645;&#x631;&#x62D;&#x628;&#x627;&#x9;&#x5E9;&#x5DC;&#x5D5;&#x5DD; Radio" TaskName = "_default">
        <TemplateFlip>
          <SmallImageURI IsRelative = "true" IsResource = "false">Background.png</SmallImageURI>
          <Count>0</Count>
          <BackgroundImageURI IsRelative = "true" IsResource = "false">Assets\ApplicationIcon.png</BackgroundImageURI>
          <Title>Bus Times</Title>
          <HasLarge>False</HasLarge>
        </TemplateFlip>
      </PrimaryToken>
    </Tokens>
    <ScreenResolutions>
      <ScreenResolution Name = "ID_RESOLUTION_WXGA"/>
      <ScreenResolution Name = "ID_RESOLUTION_HD720P"/>
      <ScreenResolution Name = "ID_RESOLUTION_WVGA"/>
    </ScreenResolutions>
  </App>
</Deployment>
