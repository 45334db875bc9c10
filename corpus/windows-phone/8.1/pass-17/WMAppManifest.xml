<?xml version="1.0" encoding="utf-8"?>
<m:Deployment
  xmlns:m="http://schemas.microsoft.com/windowsphone/2014/deployment"
  AppPlatformVersion="8.1">
  <DefaultLanguage code="qne-BF"/>
  <Languages>
    <Language code="ru-RU"/>
  </Languages>
  <App
    ProductID="{f51b0d82-7ff4-fcc7-d302-56fa03a99c48}"
    Title="PhoneApp1"
    RuntimeType="Silverlight"
    Version="1.0.0.0"
    Genre="apps.normal"
    Author="Example"
    Description="Sample description"
    Publisher="Example"
    PublisherID="{12bce047-7b36-483a-7761-225d71be4387}"
    BitsPerPixel="32"
    IsBeta="true"
    SDOptOut="true">
    <IconPath
      IsRelative="true"
      IsResource="false">Assets/Pguft.png</IconPath>
    <Capabilities>
      <Capability Name="ID_CAP_MAP"/>
      <Capability Name="ID_CAP_MICROPHONE"/>
    </Capabilities>
    <Tasks>
      <DefaultTask
        Name="Notes"
        NavigationPage="MainPage.xaml"
        ActivationPolicy="Resume"
        ImageParams="">
        <BackgroundExecution>
          <ExecutionType Name="LocationTracking"/>
        </BackgroundExecution>
      </DefaultTask>
    </Tasks>
    <Tokens>
      <PrimaryToken
        TokenID="WeatherToken"
        TaskName="Notes">
        <TemplateCycle>
          <SmallImageURI
            IsRelative="true"
            IsResource="false">Images/Tile.jpg</SmallImageURI>
          <Title>Привет: Größe &lt; 設定</Title>
          <Photo01ImageURI
            IsRelative="true"
            IsResource="false">Background.png</Photo01ImageURI>
          <Photo02ImageURI
            IsRelative="true"
            IsResource="false">ApplicationIcon.png</Photo02ImageURI>
          <Photo03ImageURI
            IsRelative="0"
            IsResource="false">Images/Tile.jpg</Photo03ImageURI>
          <Photo06ImageURI
            IsRelative="true"
            IsResource="false">ApplicationIcon.png</Photo06ImageURI>
          <Photo07ImageURI
            IsRelative="true"
            IsResource="false">Assets\ApplicationIcon.png</Photo07ImageURI>
          <Photo08ImageURI
            IsRelative="true"
            IsResource="false">Assets\Tiles\Medium.png</Photo08ImageURI>
          <Count>0</Count>
          <HasLarge>False</HasLarge>
        </TemplateCycle>
      </PrimaryToken>
    </Tokens>
    <Extensions>
      <Extension
        ExtensionName="Photos_Extra_Share"
        ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}"
        TaskID="Notes"/>
      <Extension
        ExtensionName="Photos_Extra_Share"
        ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}"
        ExtraFile="Extensions\Extras.xml"/>
      <Extension
        ExtensionName="Bing_Movies"
        ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5661}"
        TaskID="Notes"
        ExtraFile="Extensions\Extras.xml"/>
    </Extensions>
    <ScreenResolutions>
      <ScreenResolution Name="ID_RESOLUTION_HD720P"/>
      <ScreenResolution Name="ID_RESOLUTION_WXGA"/>
    </ScreenResolutions>
    <FunctionalCapabilities>
      <FunctionalCapability Name="ID_FUNCCAP_EXTEND_MEM"/>
    </FunctionalCapabilities>
  </App>
</m:Deployment>