<?xml version="1.0" encoding="utf-8"?>
<!-- a comment -->
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment" AppPlatformVersion="8.1">
  <DefaultLanguage xmlns="" code="zh-Hans" />
  <App xmlns="" ProductID="{cebc5920-de07-6828-acdd-fa46e64877e4}" Title="Notes" RuntimeType="Silverlight" Version="1.0.0.0" Genre="apps.normal" Author="Example Software" Description="Takes notes" Publisher="Notes author" PublisherID="{6a23093f-592a-94fa-90e0-e86d54be0a6e}">
    <IconPath IsRelative="1" IsResource="false">Assets\Tiles\Medium.png</IconPath>
    <Capabilities>
      <Capability Name="ID_CAP_IDENTITY_USER" />
    </Capabilities>
    <Tasks>
      <DefaultTask Name="_default" NavigationPage="MainPage.xaml" />
    </Tasks>
    <Tokens>
      <PrimaryToken TokenID="WeatherToken" TaskName="_default">
        <!--]]> - -->
        <TemplateIconic>
          <SmallImageURI IsRelative="1" IsResource="false">Assets\Tiles\Medium.png</SmallImageURI>
          <Count>0</Count>
          <IconImageURI IsRelative="true" IsResource="false">Assets\Tiles\Medium.png</IconImageURI>
          <Title>PhoneApp1</Title>
        </TemplateIconic>
      </PrimaryToken>
    </Tokens>
    <ScreenResolutions>
      <ScreenResolution Name="ID_RESOLUTION_HD720P" />
    </ScreenResolutions>
  </App>
</Deployment>
