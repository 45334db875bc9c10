<m:Deployment xmlns:m="http://schemas.microsoft.com/windowsphone/2012/deployment" AppPlatformVersion="8.0">
  <DefaultLanguage code="ru-RU"/>
  <Languages>
    <Language code="de-DE"/>
  </Languages>
  <AppExtra AppPlatformVersion="8.0">
    <Extra Name="Tiles"/>
  </AppExtra>
  <App
    ProductID="{a42127e1-fb2f-55f9-f4cf-d6d47c3edb97}"
    Title="PhoneApp1"
    RuntimeType="Silverlight"
    Version="1.0.0.0"
    Genre="apps.normal"
    Author="Notes author"
    Description="Takes notes"
    Publisher="Photo Viewer"
    PublisherID="{fbd57a6d-40c4-d0c1-2b8e-1cbf11d98463}"
    SingleInstanceHost="false">
    <IconPath IsRelative="true" IsResource="false">Images/Tile.jpg</IconPath>
    <Capabilities>
      <Capability Name="ID_CAP_SPEECH_RECOGNITION"/>
      <Capability Name="ID_CAP_IDENTITY_DEVICE"/>
    </Capabilities>
    <Tasks>
      <DefaultTask
        Name="_default"
        NavigationPage="MainPage.xaml"
        ActivationPolicy="Replace"
        ImagePath="Game.exe"/>
    </Tasks>
    <Tokens>
      <PrimaryToken TokenID="PhoneApp1Token" TaskName="_default">
        <TemplateCycle>
          <SmallImageURI IsRelative="true" IsResource="false">Assets\ApplicationIcon.png</SmallImageURI>
          <Title>Bus Times</Title>
          <Photo01ImageURI IsRelative="true" IsResource="false">Images/Tile.jpg</Photo01ImageURI>
          <Photo03ImageURI IsRelative="true" IsResource="false">ApplicationIcon.png</Photo03ImageURI>
          <Photo04ImageURI IsRelative="true" IsResource="false">Assets\Tiles\Medium.png</Photo04ImageURI>
          <Photo05ImageURI IsRelative="true" IsResource="false">Background.png</Photo05ImageURI>
          <Photo06ImageURI IsRelative="true" IsResource="false">ApplicationIcon.png</Photo06ImageURI>
          <Photo07ImageURI IsRelative="true" IsResource="false">Assets\Pnibyktde.png</Photo07ImageURI>
          <Count>19</Count>
          <HasLarge>True</HasLarge>
        </TemplateCycle>
      </PrimaryToken>
    </Tokens>
    <ScreenResolutions>
      <ScreenResolution Name="ID_RESOLUTION_WVGA"/>
    </ScreenResolutions>
    <FunctionalCapabilities>
      <FunctionalCapability Name="ID_FUNCCAP_EXTEND_MEM"/>
    </FunctionalCapabilities>
  </App>
</m:Deployment>
