<?xml version="1.0" encoding="UTF-8"?>
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment" AppPlatformVersion="8.1">
  <DefaultLanguage xmlns="" code="fr"/>
  <App
    xmlns=""
    ProductID="{d2d32bcf-cae0-ee4d-21b6-34b3e7e89a94}"
    Title="Weather"
    RuntimeType="Silverlight"
    Version="2.3.1.0"
    Genre="apps.normal"
    Author="Example"
    Description="Sample description"
    Publisher="Example Software"
    PublisherID="{4D872BaC-D3d6-CE0a-1Cb5-15d0e0C8ED9B}"
    HasSettings="true"
    IsBeta="true"
    SingleInstanceHost="true"
    NotificationService="MPN">
    <IconPath IsRelative="true" IsResource="false">Background.png</IconPath>
    <Capabilities>
      <Capability Name="ID_CAP_MAP"/>
      <Capability Name="ID_CAP_MEDIALIB_PHOTO"/>
      <Capability Name="ID_CAP_VOIP"/>
    </Capabilities>
    <Tasks>
      <DefaultTask
        Name="_default"
        NavigationPage="Views/MainPage.xaml"
        ImageParams="">
        <BackgroundExecution>
          <ExecutionType Name="LocationTracking"/>
        </BackgroundExecution>
      </DefaultTask>
      <ExtendedTask Name="BackgroundTask" NavigationPage="MainPage.xaml">
        <BackgroundServiceAgent
          Specifier="AudioPlayerAgent"
          Name="PlaybackAgent"
          Source="Player.Agents"
          Type="Player.AudioPlayer"/>
        <BackgroundServiceAgent
          Specifier="VoIPCallInProgressAgent"
          Name="NotesAgent"
          Source="Player.Agents"
          Type="Notes.Agents.ScheduledAgent"/>
      </ExtendedTask>
      <ExtendedTask Name="item0" NavigationPage="MainPage.xaml">
        <BackgroundServiceAgent
          Specifier="AudioStreamingAgent"
          Name="PlaybackAgent"
          Source="Player.Agents"
          Type="Native.Renderer"/>
      </ExtendedTask>
    </Tasks>
    <Tokens>
      <PrimaryToken TokenID="PhoneApp1Token" TaskName="_default">
        <TemplateCycle>
          <SmallImageURI IsRelative="true" IsResource="false"/>
          <Title>PhoneApp1</Title>
          <Photo01ImageURI IsRelative="true" IsResource="false">Assets/Lw.jpg</Photo01ImageURI>
          <Photo02ImageURI IsRelative="true" IsResource="false">Assets\Tiles\Medium.png</Photo02ImageURI>
          <Photo05ImageURI IsRelative="true" IsResource="false">Background.png</Photo05ImageURI>
          <Photo06ImageURI IsRelative="true" IsResource="false">ApplicationIcon.png</Photo06ImageURI>
          <Photo09ImageURI IsRelative="true" IsResource="false">ApplicationIcon.png</Photo09ImageURI>
          <Count/>
          <DeviceLockImageURI IsRelative="true" IsResource="false">ApplicationIcon.png</DeviceLockImageURI>
        </TemplateCycle>
      </PrimaryToken>
    </Tokens>
    <Extensions>
      <Extension
        ExtensionName="Photos_Extra_Viewer"
        ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}"
        TaskID="_default"
        ExtraFile="Extensions\Extras.xml"/>
      <Protocol
        Name="bus-times"
        NavUriFragment="encodedLaunchUri=%s"
        TaskID="item0"/>
      <Protocol
        Name="notes"
        NavUriFragment="encodedLaunchUri=%s"
        TaskID="_default"/>
      <FileTypeAssociation
        Name="tracks"
        NavUriFragment="fileToken=%s"
        TaskID="_default">
        <SupportedFileTypes>
          <FileType ContentType="image/svg+xml">.7Nm</FileType>
          <FileType ContentType="image/svg+xml">.note</FileType>
        </SupportedFileTypes>
      </FileTypeAssociation>
      <FileTypeAssociation
        Name="notes"
        NavUriFragment="fileToken=%s"
        TaskID="_default">
        <SupportedFileTypes>
          <FileType>.note</FileType>
        </SupportedFileTypes>
      </FileTypeAssociation>
    </Extensions>
    <ScreenResolutions>
      <ScreenResolution Name="ID_RESOLUTION_WVGA"/>
      <ScreenResolution Name="ID_RESOLUTION_WXGA"/>
    </ScreenResolutions>
    <Requirements>
      <Requirement Name="ID_REQ_MEMORY_300"/>
    </Requirements>
    <FunctionalCapabilities>
      <FunctionalCapability Name="ID_FUNCCAP_EXTEND_MEM"/>
    </FunctionalCapabilities>
  </App>
</Deployment>
