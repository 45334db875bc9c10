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
      IsRelative="true"
      IsResource="false">Assets\Wpqiph.jpg</IconPath>
    <Capabilities>
      <Capability
        Name="ID_CAP_APPOINTMENTS" />
    </Capabilities>
    <Tasks>
      <DefaultTask
        Name="_default"
        NavigationPage="MainPage.xaml"
        ImagePath="Notes.dll"><!--]]> - --></DefaultTask>
    </Tasks>
    <Tokens>
      <PrimaryToken
        TokenID="example"
        TaskName="_default">
        <TemplateFlip>
          <SmallImageURI
            IsRelative="true"
            IsResource="false">ApplicationIcon.png</SmallImageURI>
          <Count>0</Count>
          <BackgroundImageURI
            IsRelative="true"
            IsResource="false">Rhvaumkuj.png</BackgroundImageURI>
          <Title>Bus Times</Title>
        </TemplateFlip>
      </PrimaryToken>
    </Tokens>
    <Extensions>
      <Extension
        ExtensionName="Photos_Extra_Share"
        ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}"
        TaskID="_default" />
      <!-- two
lines -->
    </Extensions>
    <ScreenResolutions>
      <ScreenResolution
        Name="ID_RESOLUTION_WVGA" />
      <ScreenResolution
        Name="ID_RESOLUTION_WXGA" />
      <ScreenResolution
        Name="ID_RESOLUTION_HD720P" />
    </ScreenResolutions>
    <!-- a comment -->
  </App>
</Deployment>
<!-- <unclosed attribute='x' & -->
