<?xml version="1.0" encoding="utf-8"?>
<Deployment
  xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment"
  AppPlatformVersion="8.0">
  <DefaultLanguage
    xmlns=""
    code="en" />
  <AppExtra
    xmlns=""
    AppPlatformVersion="8.0">
    <Extra
      Name="SDOptOut" />
    <Extra
      Name="Tiles" />
  </AppExtra>
  <App
    xmlns=""
    ProductID="{b512287f-e992-9d66-06d3-ba01da447018}"
    Title="Bus Times"
    RuntimeType="Silverlight"
    Version="1.1.0.0"
    Genre="apps.normal"
    Author="Notes author"
    Description="Sample description"
    Publisher="Notes author"
    PublisherID="{1C23Acea-7B7D-C06D-CB36-dEC9FA04a4f2}">
    <IconPath
      IsRelative="0"
      IsResource="true">ApplicationIcon.png</IconPath>
    <Capabilities>
      <Capability
        Name="ID_CAP_ISV_CAMERA" />
      <Capability
        Name="ID_CAP_APPOINTMENTS" />
    </Capabilities>
    <Tasks>
      <DefaultTask
        Name="_default"
        NavigationPage="/Pages/Start.xaml" />
    </Tasks>
    <Tokens>
      <PrimaryToken
        TokenID="NotesToken"
        TaskName="_default">
        <TemplateCycle>
          <SmallImageURI
            IsRelative="true"
            IsResource="false">Assets\Tiles\Medium.png</SmallImageURI>
          <Title>@AppResLib.dll,-100</Title>
          <Photo01ImageURI
            IsRelative="true"
            IsResource="false">Background.png</Photo01ImageURI>
          <Count>0</Count>
        </TemplateCycle>
      </PrimaryToken>
    </Tokens>
    <ActivatableClasses />
    <ScreenResolutions>
      <ScreenResolution
        Name="ID_RESOLUTION_WVGA" />
    </ScreenResolutions>
  </App>
</Deployment>
<!-- <unclosed attribute='x' & -->
