<?xml version="1.0" encoding="utf-8"?>
<Deployment
  xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment"
  AppPlatformVersion="8.1">
  <DefaultLanguage
    xmlns=""
    code="zwp-419" />
  <App
    xmlns=""
    ProductID="{54b6d9e0-4e7d-8449-7c98-ec60b1c4c11e}"
    Title="Weather"
    RuntimeType="Silverlight"
    Version="2.3.1.0"
    Genre="apps.normal"
    Author="Example"
    Description="Takes notes"
    Publisher="sample"
    PublisherID="{cf12a009-beb2-febb-b512-7e344c94dff9}"
    HubType="1"
    BackUpOptOut="true">
    <IconPath
      IsRelative="true"
      IsResource="1">Background.png</IconPath>
    <Capabilities
      somethingElse="true">
      <Capability
        Name="ID_CAP_MAP" />
      <Capability
        Name="ID_CAP_APPOINTMENTS" />
    </Capabilities>
    <Tasks>
      <DefaultTask
        Name="_default"
        NavigationPage="Views\Gjsnpl.xaml"
        ActivationPolicy="Resume"
        ImagePath="Game.exe"
        ImageParams="">
        <BackgroundExecution>
          <ExecutionType
            Name="LocationTracking" />
        </BackgroundExecution>
      </DefaultTask>
    </Tasks>
    <Tokens>
      <PrimaryToken
        TokenID="NotesToken"
        TaskName="_default">
        <TemplateFlip>
          <SmallImageURI
            IsRelative="true"
            IsResource="1">ApplicationIcon.png</SmallImageURI>
          <Count>0</Count>
          <BackgroundImageURI
            IsRelative="true"
            IsResource="true">Images/Tile.jpg</BackgroundImageURI>
          <Title>Notes</Title>
          <BackContent>Notes</BackContent>
          <BackBackgroundImageURI
            IsRelative="1"
            IsResource="false">Assets\ApplicationIcon.png</BackBackgroundImageURI>
          <LargeBackContent>Notes</LargeBackContent>
          <LargeBackBackgroundImageURI
            IsRelative="true"
            IsResource="false">ApplicationIcon.png</LargeBackBackgroundImageURI>
        </TemplateFlip>
        <!--]]> - -->
      </PrimaryToken>
    </Tokens>
    <Extensions>
      <Extension
        ExtensionName="Photos_Extra_Hub"
        ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}"
        TaskID="_default"
        ExtraFile="Extensions\\Extras.xml" />
    </Extensions>
    <ActivatableClasses>
      <ProxyStub
        ClassId="{B3daDbc9-eAe0-BBd9-53b6-dBa5a8fBC94B}">
        <Path>Game.exe</Path>
        <Interface
          Name="Native.Renderer"
          InterfaceId="{1370a8a5-1ef2-4220-2e76-41e805ee259e}" />
      </ProxyStub>
      <ProxyStub
        ClassId="{cd6d4da0-9775-00ed-d314-a8504e44912a}">
        <Path>Rrpam.exe</Path>
      </ProxyStub>
      <ProxyStub
        ClassId="{b953a197-fe26-ea1c-9c34-e4db80bc90ac}">
        <Path>Game.exe</Path>
        <Interface
          Name="Player.AudioPlayer"
          InterfaceId="{87c757ce-3571-aa83-39a1-052935f6673b}" />
      </ProxyStub>
    </ActivatableClasses>
    <ScreenResolutions>
      <ScreenResolution
        Name="ID_RESOLUTION_WVGA" />
      <!--]]> - -->
    </ScreenResolutions>
    <Requirements>
      <Requirement
        Name="ID_REQ_MEMORY_90" />
      <Requirement
        Name="ID_REQ_FRONTCAMERA" />
      <!-- a comment -->
    </Requirements>
  </App>
  <!-- <unclosed attribute='x' & -->
</Deployment>
