<?xml version="1.0" encoding="utf-8"?>
<Deployment
  xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment"
  AppPlatformVersion="8.0">
  <DefaultLanguage
    xmlns=""
    code="en" />
  <App
    xmlns=""
    ProductID="{fdf9f10b-f970-6b65-8d98-0a93ca0f4d2a}"
    Title="Radio"
    RuntimeType="Silverlight"
    Version="1.1.0.0"
    Genre="apps.normal"
    Author="Example Software"
    Description="Takes notes"
    Publisher="Example"
    PublisherID="{36c987bb-1e6d-e64b-3057-8db5d05b394f}">
    <IconPath IsResource="false">Images/Tile.jpg</IconPath>
    <Capabilities>
      <Capability Name="ID_CAP_MEDIALIB_PHOTO" />
    </Capabilities>
    <Tasks>
      <DefaultTask
        Name="_default"
        NavigationPage="/Pages/Start.xaml" />
    </Tasks>
    <Tokens>
      <PrimaryToken
        TokenID="Photo Viewer"
        TaskName="_default">
        <TemplateIconic>
          <SmallImageURI
            IsRelative="true"
            IsResource="true">Assets\Tiles\Medium.png</SmallImageURI>
          <Count>0</Count>
          <IconImageURI
            IsRelative="true"
            IsResource="false">Fyrhtzvzg.png</IconImageURI>
          <Title>Weather</Title>
        </TemplateIconic>
      </PrimaryToken>
    </Tokens>
    <ScreenResolutions>
      <ScreenResolution Name="ID_RESOLUTION_HD720P" />
    </ScreenResolutions>
  </App>
</Deployment>