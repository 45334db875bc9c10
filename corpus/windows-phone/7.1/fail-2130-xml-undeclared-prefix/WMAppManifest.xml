<?xml version="1.0" encoding="UTF-8"?>
<Deployment
  xmlns="http://schemas.microsoft.com/windowsphone/2009/deployment"
  AppPlatformVersion="7.1">
  <AppExtra xmlns="">
    <Extra Name="Tiles"/>
  </AppExtra>
  <App
    xmlns=""
    ProductID="{11ca261c-f449-c536-4d6a-95901f3ecc29}"
    Title="Weather"
    RuntimeType="Silverlight"
    Version="1.1.0.0"
    Genre="apps.normal"
    Author="Example Software"
    Description="Sample description"
    Publisher="Example Software">
    <IconPath
      IsRelative="true"
      IsResource="false">Assets\Tiles\Medium.png</IconPath>
    <Capabilities>
      <Capability Name="ID_CAP_APPOINTMENTS"/>
      <Capability Name="ID_CAP_ISV_CAMERA"/>
    </Capabilities>
    <Tasks>
      <DefaultTask
        Name="_default"
        NavigationPage="/Pages/Start.xaml"/>
    <a xmlns:lost="urn:example:a"/><b lost:name=""/></Tasks>
    <Tokens>
      <PrimaryToken
        TokenID="WeatherToken"
        TaskName="_default">
        <TemplateType5>
          <BackgroundImageURI
            IsRelative="true"
            IsResource="false">Assets\ApplicationIcon.png</BackgroundImageURI>
          <Count>0</Count>
          <Title>Bus Times</Title>
        </TemplateType5>
      </PrimaryToken>
    </Tokens>
  </App>
</Deployment>
