<?xml version="1.0" encoding="utf-8"?>
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment" AppPlatformVersion="8.0">
  <DefaultLanguage xmlns="" code="en" />
  <Languages xmlns="">
    <Language code="en" />
    <Language code="fr" />
    <Language code="en-US" />
  </Languages>
  <AppExtra xmlns="">
    <Extra Name="SDOptOut" />
  </AppExtra>
  <App xmlns="" ProductID="{2a1a801b-8ca1-2800-9555-ab77f00e27db}" Title="Bus Times" RuntimeType="Silverlight" Version="1.1.0.0" Genre="apps.normal" Author="Example Software" Description="Sample description" Publisher="Example" PublisherID="{0512e327-c27b-1dbe-b316-2ab60837c3ee}" HubType="1" SingleInstanceHost="true">
    <IconPath IsRelative="true" IsResource="false">Assets\ApplicationIcon.png</IconPath>
    <Capabilities>
      <Capability Name="ID_CAP_MEDIALIB_PHOTO_FULL" />
    </Capabilities>
    <Tasks>
      <DefaultTask Name="_default" ActivationPolicy="Resume" ImagePath="Notes.dll" NavigationPage="/Pages/Start.xaml">
        <BackgroundExecution>
          <ExecutionType Name="LocationTracking" />
        </BackgroundExecution>
      </DefaultTask>
      <ExtendedTask Name="BackgroundTask">
        <BackgroundServiceAgent Specifier="VoIPForegroundLifetimeAgent" Name="NotesAgent" Source="Player.Agents" Type="Notes.Agents.ScheduledAgent" />
      </ExtendedTask>
    </Tasks>
    <Tokens>
      <PrimaryToken TokenID="NotesToken" TaskName="_default">
        <TemplateCycle>
          <SmallImageURI IsRelative="true" IsResource="false">ApplicationIcon.png</SmallImageURI>
          <Photo01ImageURI IsRelative="true">Assets/Gkiytcsg.jpg</Photo01ImageURI>
          <Photo04ImageURI IsRelative="true" IsResource="false">Background.png</Photo04ImageURI>
          <Photo05ImageURI IsRelative="true" IsResource="false">Images/Tile.jpg</Photo05ImageURI>
          <Photo07ImageURI IsRelative="true" IsResource="false">Assets\Tiles\Medium.png</Photo07ImageURI>
          <Photo08ImageURI IsRelative="true" IsResource="false">Assets\Tiles\Medium.png</Photo08ImageURI>
          <Count>0</Count>
        </TemplateCycle>
      </PrimaryToken>
    </Tokens>
    <Extensions>
      <Protocol Name="notes" NavUriFragment="encodedLaunchUri=%sx" TaskID="_default" />
    </Extensions>
    <ActivatableClasses>
      <OutOfProcessServer ServerName="Notes.Server">
        <Path>Notes.dll</Path>
        <Instancing>multipleInstances</Instancing>
        <ActivatableClass ActivatableClassId="Native.Renderer" ThreadingModel="both" />
      </OutOfProcessServer>
      <OutOfProcessServer ServerName="Notes.Server">
        <Path>Game.exe</Path>
        <Instancing>multipleInstances</Instancing>
        <ActivatableClass ActivatableClassId="Fcnfbsvir.Krnhtxpuc.Be" ThreadingModel="both" />
      </OutOfProcessServer>
      <OutOfProcessServer ServerName="Notes.Server">
        <Path>Game.exe</Path>
        <ActivatableClass ActivatableClassId="Notes.Agents.ScheduledAgent" />
        <ActivatableClass ActivatableClassId="Notes.Agents.ScheduledAgent" />
      </OutOfProcessServer>
    </ActivatableClasses>
    <ScreenResolutions>
      <ScreenResolution Name="ID_RESOLUTION_WXGA" />
      <ScreenResolution Name="ID_RESOLUTION_HD720P" />
      <ScreenResolution Name="ID_RESOLUTION_WVGA" />
    </ScreenResolutions>
    <FunctionalCapabilities>
      <FunctionalCapability Name="ID_FUNCCAP_EXTEND_MEM" />
    </FunctionalCapabilities>
    <!-- two
lines -->
  </App>
</Deployment>
<!--]]> - -->
