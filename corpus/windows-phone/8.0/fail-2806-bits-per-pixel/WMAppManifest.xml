<?xml version="1.0" encoding="UTF-8"?>
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment" AppPlatformVersion="8.0">
  <DefaultLanguage xmlns="" code="nko-Hans-419"/>
  <App xmlns="" ProductID="{5bc20166-dED1-EEac-1E5A-e0a1b33ECf1c}" Title="Weather" RuntimeType="Silverlight" Version="1.0.0.0" Genre="apps.normal" Author="Example Software" Description="Sample description" Publisher="Example" PublisherID="{2a9b3440-41a3-d68a-5f6e-bffe8b089fd5}" BitsPerPixel="unlisted">
    <IconPath IsRelative="0" IsResource="false">ApplicationIcon.png</IconPath>
    <Capabilities>
      <Capability Name="ID_CAP_WEBBROWSERCOMPONENT"/>
    </Capabilities>
    <Tasks>
      <DefaultTask Name="_default" NavigationPage="Views/MainPage.xaml" ImagePath="Game.exe"/>
      <ExtendedTask Name="BackgroundTask">
        <BackgroundServiceAgent Specifier="VoIPForegroundLifetimeAgent" Name="PlaybackAgent" Source="Player.Agents" Type="Player.AudioPlayer"/>
      </ExtendedTask>
      <ExtendedTask Name="item0" NavigationPage="Views/MainPage.xaml">
        <BackgroundServiceAgent Specifier="ScheduledTaskAgent" Name="PlaybackAgent" Source="Notes.Agents" Type="Notes.Agents.ScheduledAgent"/>
      </ExtendedTask>
    </Tasks>
    <Tokens>
      <PrimaryToken TokenID="PhoneApp1Token" TaskName="_default">
        <TemplateFlip>
          <SmallImageURI IsRelative="true" IsResource="false">Assets\ApplicationIcon.png</SmallImageURI>
          <Count>32</Count>
          <BackgroundImageURI IsRelative="false" IsResource="false">ApplicationIcon.png</BackgroundImageURI>
          <Title>sample</Title>
        </TemplateFlip>
      </PrimaryToken>
    </Tokens>
    <ScreenResolutions>
      <ScreenResolution Name="ID_RESOLUTION_WVGA"/>
    </ScreenResolutions>
  </App>
</Deployment>
