<?xml version="1.0" encoding="utf-8"?>
<Deployment
  xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment"
  AppPlatformVersion="8.0">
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
    PublisherID="{e9acaafd-6787-d2bb-2b2a-ee63e5827700}"
    BitsPerPixel="16">
    <IconPath
      IsRelative="1"
      IsResource="false"/>
    <Capabilities>
      <Capability
        Name="ID_CAP_MAP"/>
      <Capability
        Name="ID_CAP_APPOINTMENTS"/>
    </Capabilities>
    <Tasks>
      <DefaultTask
        Name="_default"
        NavigationPage="/Pages/Start.xaml"/>
    </Tasks>
    <Tokens>
      <PrimaryToken
        TokenID="Radio"
        TaskName="_default">
        <TemplateFlip>
          <SmallImageURI
            IsRelative="true"
            IsResource="false">ApplicationIcon.png</SmallImageURI>
          <Count>0</Count>
          <BackgroundImageURI
            IsRelative="true"
            IsResource="false">Assets\ApplicationIcon.png</BackgroundImageURI>
          <Title>Bus Times</Title>
        </TemplateFlip>
      </PrimaryToken>
    </Tokens>
    <ScreenResolutions>
      <ScreenResolution
        Name="ID_RESOLUTION_HD720P"/>
      <ScreenResolution
        Name="ID_RESOLUTION_WXGA"/>
      <ScreenResolution
        Name="ID_RESOLUTION_WVGA"/>
    </ScreenResolutions>
  </App>
</Deployment>
