<?xml version="1.0" encoding="UTF-8"?>
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment" AppPlatformVersion="8.1">
  <DefaultLanguage xmlns="" code="fv-Latn-419"/>
  <Languages xmlns="">
    <Language code="en"/>
  </Languages>
  <AppExtra xmlns="">
    <Extra Name="Tiles"/>
    <Extra Name="SDOptOut"/>
  </AppExtra>
  <App
    xmlns=""
    ProductID="{dc0f4293-c4b8-b4f8-137a-77f132623fc6}"
    Title="PhoneApp1"
    RuntimeType="Silverlight"
    Version="1.1.0.0"
    Genre="apps.games"
    Author="Notes author"
    Description="Sample description"
    Publisher="Example"
    PublisherID="{2a6eedcc-296c-f58e-5491-834cc2a61c97}"
    HubType="1"
    NotificationService="MPN">
    <IconPath IsRelative="true" IsResource="false">Assets/Oq.jpg</IconPath>
    <Capabilities>
      <Capability Name="ID_CAP_MEDIALIB_VIDEO"/>
    </Capabilities>
    <Tasks>
      <DefaultTask
        Name="_default"
        NavigationPage="/Pages/Start.xaml"
        ActivationPolicy="Replace"
        ImageParams=""/>
      <ExtendedTask Name="BackgroundTask">
        <BackgroundServiceAgent
          Specifier="ScheduledTaskAgent"
          Name="NotesAgent"
          Source="Notes.Agents"
          Type="Player.AudioPlayer"/>
      </ExtendedTask>
      <ExtendedTask Name="item0" NavigationPage="/Pages/Start.xaml">
        <BackgroundServiceAgent
          Specifier="AudioPlayerAgent"
          Name="PlaybackAgent"
          Source="Notes.Agents"
          Type="Native.Renderer"/>
      </ExtendedTask>
    </Tasks>
    <Tokens>
      <PrimaryToken TokenID="PhoneApp1Token" TaskName="_default">
        <TemplateCycle>
          <SmallImageURI IsRelative="true" IsResource="false">ApplicationIcon.png</SmallImageURI>
          <Title>Größe &amp; notes</Title>
          <Photo01ImageURI IsResource="false">Gmfncqep.jpg</Photo01ImageURI>
          <Photo03ImageURI IsRelative="true" IsResource="false">Assets\ApplicationIcon.png</Photo03ImageURI>
          <Photo04ImageURI IsRelative="true" IsResource="false">ApplicationIcon.png</Photo04ImageURI>
          <Photo06ImageURI IsRelative="true" IsResource="0">Assets\Yd.png</Photo06ImageURI>
          <Photo08ImageURI IsRelative="true" IsResource="false">Background.png</Photo08ImageURI>
          <Count>0</Count>
          <HasLarge>true</HasLarge>
        </TemplateCycle>
      </PrimaryToken>
    </Tokens>
    <ActivatableClasses>
      <OutOfProcessServer ServerName="Notes.Server">
        <Path>Notes.dll</Path>
        <Instancing>singleInstance</Instancing>
        <ActivatableClass ActivatableClassId="Native.Renderer" ThreadingModel="MTA"/>
        <ActivatableClass ActivatableClassId="Aflyff.Srwijeda"/>
      </OutOfProcessServer>
      <OutOfProcessServer ServerName="Notes.Server">
        <Path>Notes.dll</Path>
      </OutOfProcessServer>
      <ProxyStub ClassId="{e38375e1-146d-2d5a-99f1-7ec06c2a3e68}">
        <Path>Game.exe</Path>
      </ProxyStub>
      <ProxyStub ClassId="{3630ee28-dff8-444a-4d58-5b1e2b85657b}">
        <Path>Game.exe</Path>
        <Interface Name="Notes.Agents.ScheduledAgent" InterfaceId="{e8318aa3-3a63-9090-240b-a5628ff18f6d}"/>
      </ProxyStub>
    </ActivatableClasses>
    <ScreenResolutions>
      <ScreenResolution Name="ID_RESOLUTION_HD720P"/>
    </ScreenResolutions>
    <Requirements>
      <Requirement Name="ID_REQ_NFC"/>
    </Requirements>
    <FunctionalCapabilities>
      <FunctionalCapability Name="ID_FUNCCAP_EXTEND_MEM"/>
    </FunctionalCapabilities>
  </App>
</Deployment>
