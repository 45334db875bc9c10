<?xml version="1.0" encoding="utf-8"?>
<Deployment
  xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment"
  AppPlatformVersion="8.1">
  <DefaultLanguage
    xmlns=""
    code="zh-Hans"/>
  <App
    xmlns=""
    ProductID="{4082c565-25fd-09ee-08f2-b5907a92cee2}"
    Title="Bus Times"
    RuntimeType="Silverlight"
    Version="1.0.0.0"
    Genre="apps.normal"
    Author="Example Software"
    Description="Takes notes"
    Publisher="Notes author"
    PublisherID="{e9acaafd-6787-d2bb-2b2a-ee63e5827700}">
    <IconPath
      IsRelative="true"
      IsResource="true">Assets/Duqa.png</IconPath>
    <Capabilities>
      <Capability
        Name="ID_CAP_MAP"/>
      <Capability
        Name="ID_CAP_MEDIALIB_PHOTO_FULL"/>
      <Capability
        Name="ID_CAP_PROXIMITY"/>
    </Capabilities>
    <Tasks>
      <DefaultTask
        Name="_default"
        NavigationPage="/Pages/Start.xaml"/>
    </Tasks>
    <Tokens>
      <PrimaryToken
        TokenID="PhoneApp1Token"
        TaskName="_default">
        <TemplateFlip>
          <SmallImageURI
            IsRelative="true"
            IsResource="false">Assets\ApplicationIcon.png</SmallImageURI>
          <Count>0</Count>
          <BackgroundImageURI
            IsRelative="true"
            IsResource="false">ApplicationIcon.png</BackgroundImageURI>
          <Title>Weather</Title>
        </TemplateFlip>
      </PrimaryToken>
    </Tokens>
    <ScreenResolutions>
      <ScreenResolution
        Name="ID_RESOLUTION_WVGA"/>
      <ScreenResolution
        Name="ID_RESOLUTION_WXGA"/>
    </ScreenResolutions>
  </App>
</Deployment>
