<?xml version="1.0" encoding="UTF-8"?>
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment" AppPlatformVersion="8.1">
  <DefaultLanguage xmlns="" code="zh-Hans" />
  <App xmlns="" ProductID="{3f859157-990d-8152-b980-d7ba4d4e3383}" Title="Weather" RuntimeType="Silverlight" Version="1.1.0.0" Genre="apps.normal" Author="main" Description="Takes notes" Publisher="Example" PublisherID="{40277679-5854-14b7-d7e6-844bfc35501d}">
    <IconPath IsResource="false">Assets\Tiles\Medium.png</IconPath>
    <Capabilities />
    <Tasks>
      <DefaultTask Name="_default" NavigationPage="Views/MainPage.xaml" />
      <ExtendedTask Name="Notes">
        <BackgroundServiceAgent Specifier="AudioStreamingAgent" Name="PlaybackAgent" Source="Notes.Agents" Type="Native.Renderer" />
      </ExtendedTask>
      <ExtendedTask Name="BackgroundTask">
        <BackgroundServiceAgent Specifier="ScheduledTaskAgent" Name="PlaybackAgent" Source="Notes.Agents" Type="Vaihxsm.Lpajmf" />
      </ExtendedTask>
    </Tasks>
    <Tokens>
      <PrimaryToken TokenID="PhoneApp1Token" TaskName="_default">
        <TemplateIconic>
          <SmallImageURI IsRelative="true" IsResource="false">Assets\Cgtlpgl.jpg</SmallImageURI>
          <Count />
          <IconImageURI IsRelative="true" IsResource="false">Background.png</IconImageURI>
          <Title>PhoneApp1</Title>
        </TemplateIconic>
      </PrimaryToken>
    </Tokens>
    <ScreenResolutions>
      <ScreenResolution Name="ID_RESOLUTION_HD720P" />
    </ScreenResolutions>
  </App>
</Deployment>
