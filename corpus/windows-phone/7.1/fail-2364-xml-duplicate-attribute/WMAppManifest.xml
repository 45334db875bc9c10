<?xml version="1.0" encoding="UTF-8"?>
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2009/deployment" AppPlatformVersion="7.1">
  <App xmlns="" ProductID="{CB119a3F-707a-aC3D-5054-BeFAdc70DdD9}" Title="Notes" RuntimeType="Silverlight" Version="2.3.1.0" Genre="apps.normal" Author="Example Software" Description="Takes notes" Publisher="Example Software">
    <IconPath IsRelative="false" IsResource="false">Images/Tile.jpg</IconPath>
    <Capabilities>
      <Capability Name="ID_CAP_MEDIALIB" Name="ID_CAP_MEDIALIB"/>
      <Capability Name="ID_CAP_NETWORKING"/>
    </Capabilities>
    <Tasks>
      <DefaultTask Name="_default" NavigationPage="/Pages/Start.xaml"/>
      <ExtendedTask Name="BackgroundTask" NavigationPage="MainPage.xaml">
        <BackgroundServiceAgent Specifier="AudioStreamingAgent" Name="PlaybackAgent" Source="Player.Agents" Type="Native.Renderer"/>
      </ExtendedTask>
      <ExtendedTask Name="main">
        <BackgroundServiceAgent Specifier="AudioStreamingAgent" Name="NotesAgent" Source="Notes.Agents" Type="Notes.Agents.ScheduledAgent"/>
      </ExtendedTask>
    </Tasks>
    <Tokens>
      <PrimaryToken TokenID="WeatherToken" TaskName="BackgroundTask">
        <TemplateType5>
          <BackgroundImageURI IsRelative="true" IsResource="false">Assets\Tiles\Medium.png</BackgroundImageURI>
          <Count>0</Count>
          <Title>Weather</Title>
        </TemplateType5>
      </PrimaryToken>
    </Tokens>
    <Extensions>
      <Extension ExtensionName="Photos_Extra_Share" ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}" TaskID="_default"/>
      <Extension ExtensionName="Bing_Movies" ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5661}"/>
    </Extensions>
  </App>
</Deployment>
