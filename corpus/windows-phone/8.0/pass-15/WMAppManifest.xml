<?xml version="1.0" encoding="UTF-8"?>
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment" AppPlatformVersion="8.0">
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
    BitsPerPixel="16"
    IsBeta="true">
    <IconPath IsRelative="true" IsResource="false">Images/Tile.jpg</IconPath>
    <Capabilities>
      <Capability Name="ID_CAP_MAP"/>
    </Capabilities>
    <Tasks>
      <DefaultTask
        Name="_default"
        NavigationPage="/Pages/Start.xaml"
        ImageParams="">
        <BackgroundExecution>
          <ExecutionType Name="LocationTracking"/>
        </BackgroundExecution>
      </DefaultTask>
      <ExtendedTask Name="BackgroundTask">
        <BackgroundServiceAgent
          Specifier="AudioPlayerAgent"
          Name="Notes"
          Source="Notes.Agents"
          Type="Native.Renderer"/>
      </ExtendedTask>
    </Tasks>
    <Tokens>
      <PrimaryToken TokenID="WeatherToken" TaskName="_default">
        <TemplateFlip>
          <SmallImageURI IsRelative="true" IsResource="false">Assets\Tiles\Medium.png</SmallImageURI>
          <Count>0</Count>
          <BackgroundImageURI IsRelative="true" IsResource="false"/>
          <Title>Notes</Title>
          <HasLarge>False</HasLarge>
        </TemplateFlip>
      </PrimaryToken>
    </Tokens>
    <ActivatableClasses>
      <InProcessServer>
        <Path>Notes.dll</Path>
      </InProcessServer>
      <OutOfProcessServer ServerName="Photo Viewer">
        <Path>Game.exe</Path>
        <Instancing>multipleInstances</Instancing>
      </OutOfProcessServer>
      <OutOfProcessServer ServerName="Notes.Server">
        <Path>Bbaafz.exe</Path>
      </OutOfProcessServer>
      <ProxyStub ClassId="{ed256111-4aae-32e9-3200-f34ec5decdbe}">
        <Path>Notes.dll</Path>
        <Interface Name="Player.AudioPlayer" InterfaceId="{0887546f-a1f6-839b-095e-0fa8214b022b}"/>
        <Interface Name="Player.AudioPlayer" InterfaceId="{8248d86a-3cce-743d-f267-9e9786bd01d9}"/>
      </ProxyStub>
      <ProxyStub ClassId="{cdeb4e04-2a60-bc58-3837-e1c5146d12d5}">
        <Path>Ptbwuiuce.dll</Path>
        <Interface Name="Native.Renderer" InterfaceId="{7af86363-e289-dff8-444a-4d58e5b1e2b8}"/>
      </ProxyStub>
      <ProxyStub ClassId="{b49bfb18-1de8-18aa-ca3a-3c90900240b8}">
        <Path>Notes.dll</Path>
      </ProxyStub>
    </ActivatableClasses>
    <ScreenResolutions>
      <ScreenResolution Name="ID_RESOLUTION_WVGA"/>
      <ScreenResolution Name="ID_RESOLUTION_WXGA"/>
    </ScreenResolutions>
    <Requirements>
      <Requirement Name="ID_REQ_NFC"/>
    </Requirements>
    <FunctionalCapabilities>
      <FunctionalCapability Name="ID_FUNCCAP_EXTEND_MEM"/>
    </FunctionalCapabilities>
  </App>
</Deployment>
