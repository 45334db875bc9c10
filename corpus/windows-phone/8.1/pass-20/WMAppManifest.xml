<?xml version="1.0" encoding="iso-8859-1"?>
<Deployment xmlns = "http://schemas.microsoft.com/windowsphone/2014/deployment" AppPlatformVersion = "8.1">
  <DefaultLanguage xmlns = "" code = "wqq-Latn-ZJ"/>
  <AppExtra xmlns = ""/>
  <App xmlns = "" ProductID = "{d6a5e63d-514d-8419-0a48-41909f91a1bf}" Title = "Weather" RuntimeType = "Silverlight" Version = "38.136.5.78" Genre = "apps.normal" Author = "Example" Description = "Sample description" Publisher = "Notes author" PublisherID = "{7c246785-7021-4d7c-afd9-5c15411a333f}">
    <IconPath IsRelative = "true" IsResource = "false">Background.png</IconPath>
    <Capabilities>
      <Capability Name = "ID_CAP_SENSORS"/>
      <Capability Name = "ID_CAP_LOCATION"/>
      <Capability Name = "ID_CAP_WALLET_PAYMENTINSTRUMENTS"/>
    </Capabilities>
    <Tasks>
      <DefaultTask Name = "example" NavigationPage = "Views/MainPage.xaml" ActivationPolicy = "Replace" ImagePath = "Notes.dll"/>
    </Tasks>
    <Tokens>
      <PrimaryToken TokenID = "PhoneApp1Token" TaskName = "example">
        <TemplateFlip>
          <SmallImageURI IsRelative = "true" IsResource = "false">Baz.jpg</SmallImageURI>
          <Count>0</Count>
          <BackgroundImageURI IsRelative = "true" IsResource = "false">Images/Tile.jpg</BackgroundImageURI>
          <Title>Notes</Title>
        </TemplateFlip>
      </PrimaryToken>
    </Tokens>
    <ScreenResolutions>
      <ScreenResolution Name = "ID_RESOLUTION_WVGA"/>
    </ScreenResolutions>
  </App>
</Deployment>
