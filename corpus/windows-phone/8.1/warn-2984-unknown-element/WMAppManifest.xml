<?xml version="1.0" encoding="utf-8"?>
<Deployment
  xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment"
  AppPlatformVersion="8.1">
  <DefaultLanguage
    xmlns=""
    code="en" />
  <AppExtra
    xmlns=""
    AppPlatformVersion="8.0">
    <Extra Name="SDOptOut" />
    <Extra Name="Tiles" />
  </AppExtra>
  <App
    xmlns=""
    ProductID="{4b09e4ab-de3b-b156-30af-924bfe6dcbb2}"
    Title="Weather"
    RuntimeType="Silverlight"
    Version="1.3265.1708.3260"
    Genre="apps.normal"
    Author="Notes author"
    Description="sample"
    Publisher="Example"
    PublisherID="{28da45dd-a4ec-0346-f27c-4a83c79685c1}"
    NotificationService="WNS">
    <IconPath
      IsRelative="true"
      IsResource="true">Tkttrudq.jpg</IconPath>
    <Capabilities>
      <Capability Name="ID_CAP_MAP">
        <unheard-of />
      </Capability>
      <Capability Name="ID_CAP_SENSORS" />
    </Capabilities>
    <Tasks>
      <DefaultTask
        Name="_default"
        NavigationPage="/Pages/Start.xaml" />
    </Tasks>
    <Tokens>
      <PrimaryToken
        TokenID="PhoneApp1Token"
        TaskName="_default">
        <TemplateIconic>
          <SmallImageURI
            IsRelative="true"
            IsResource="false">Assets\Tiles\Medium.png</SmallImageURI>
          <Count>0</Count>
          <IconImageURI
            IsRelative="true"
            IsResource="false">Background.png</IconImageURI>
          <Title>PhoneApp1</Title>
          <Message>PhoneApp1</Message>
          <BackgroundColor>#FF1BA1E2</BackgroundColor>
          <DeviceLockImageURI
            IsRelative="1"
            IsResource="false">Assets\Tiles\Medium.png</DeviceLockImageURI>
        </TemplateIconic>
      </PrimaryToken>
    </Tokens>
    <ActivatableClasses>
      <ProxyStub ClassId="{321f0f56-2ac7-5008-679b-b42516b95e90}">
        <Path>Notes.dll</Path>
      </ProxyStub>
      <ProxyStub ClassId="{0fcfc389-8716-04d8-e5aa-ed28ae0dc1da}">
        <Path>Game.exe</Path>
      </ProxyStub>
    </ActivatableClasses>
    <ScreenResolutions>
      <ScreenResolution Name="ID_RESOLUTION_WVGA" />
    </ScreenResolutions>
    <Requirements>
      <Requirement Name="ID_REQ_GYROSCOPE" />
      <Requirement Name="ID_REQ_FRONTCAMERA" />
      <Requirement Name="ID_REQ_REARCAMERA" />
    </Requirements>
    <FunctionalCapabilities>
      <FunctionalCapability Name="ID_FUNCCAP_EXTEND_MEM" />
    </FunctionalCapabilities>
  </App>
</Deployment>