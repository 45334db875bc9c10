<?xml version="1.0" encoding="utf-8"?>
<Deployment
  xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment"
  AppPlatformVersion="8.0">
  <DefaultLanguage
    xmlns=""
    code="qne-BF"/>
  <!-- a comment -->
  <Languages xmlns="">
    <Language code="ru-RU"/>
  </Languages>
  <App
    xmlns=""
    ProductID="{f51b0d82-7ff4-fcc7-d302-56fa03a99c48}"
    Title="PhoneApp1"
    RuntimeType="Silverlight"
    Version="1.0.0.0"
    Genre="apps.normal"
    Author="Example"
    Description="Sample description"
    Publisher="Example"
    PublisherID="{12bce047-7b36-483a-7761-225d71be4387}"
    HasSettings="true"
    SingleInstanceHost="false">
    <IconPath
      IsRelative="true"
      IsResource="false">Images/Tile.jpg</IconPath>
    <Capabilities>
      <Capability Name="ID_CAP_CONTACTS"/>
      <Capability Name="ID_CAP_PROXIMITY"/>
    </Capabilities>
    <Tasks>
      <DefaultTask
        Name="sample"
        NavigationPage="MainPage.xaml"
        ImagePath="Gmjm.exe">
        <BackgroundExecution>
          <ExecutionType Name="LocationTracking"/>
        </BackgroundExecution>
      </DefaultTask>
      <ExtendedTask Name="BackgroundTask">
        <BackgroundServiceAgent
          Specifier="VoIPForegroundLifetimeAgent"
          Name="NotesAgent"
          Source="Notes.Agents"
          Type="Player.AudioPlayer"/>
      </ExtendedTask>
      <ExtendedTask Name="item0">
        <BackgroundServiceAgent
          Specifier="ScheduledTaskAgent"
          Name="PlaybackAgent"
          Source="Notes.Agents"
          Type="Player.AudioPlayer"/>
        <BackgroundServiceAgent
          Specifier="AudioPlayerAgent"
          Name="NotesAgent"
          Source="Notes.Agents"
          Type="Fusfsn.Emzxb.Adhpbzbbk"/>
      </ExtendedTask>
      <ExtendedTask
        Name="item1"
        NavigationPage="/Pages/Start.xaml">
        <BackgroundServiceAgent
          Specifier="AudioStreamingAgent"
          Name="PlaybackAgent"
          Source="Player.Agents"
          Type="Player.AudioPlayer"/>
      </ExtendedTask>
    </Tasks>
    <Tokens>
      <!-- <unclosed attribute='x' & -->
      <PrimaryToken
        TokenID="NotesToken"
        TaskName="item0">
        <!-- two
lines -->
        <TemplateFlip>
          <SmallImageURI
            IsRelative="true"
            IsResource="false">Images/Tile.jpg</SmallImageURI>
          <Count>0</Count>
          <BackgroundImageURI
            IsRelative="true"
            IsResource="false">ApplicationIcon.png</BackgroundImageURI>
          <Title>PhoneApp1</Title>
          <BackBackgroundImageURI
            IsRelative="true"
            IsResource="0">Assets/Vrxawm.png</BackBackgroundImageURI>
          <DeviceLockImageURI
            IsRelative="true"
            IsResource="false">ApplicationIcon.png</DeviceLockImageURI>
        </TemplateFlip>
      </PrimaryToken>
    </Tokens>
    <ActivatableClasses>
      <OutOfProcessServer ServerName="Notes.Server">
        <Path>Game.exe</Path>
        <Instancing>singleInstance</Instancing>
        <ActivatableClass ActivatableClassId="Notes.Agents.ScheduledAgent"/>
      </OutOfProcessServer>
    </ActivatableClasses>
    <ScreenResolutions>
      <ScreenResolution Name="ID_RESOLUTION_WXGA"/>
    </ScreenResolutions>
  </App>
</Deployment>