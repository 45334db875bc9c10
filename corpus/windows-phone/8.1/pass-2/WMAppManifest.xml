<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment" AppPlatformVersion="8.1">
  <DefaultLanguage xmlns="" code="ru-RU"/>
  <Languages xmlns="">
    <Language code="de-DE"/>
  </Languages>
  <AppExtra xmlns="" AppPlatformVersion="8.0">
    <Extra Name="Tiles"/>
  </AppExtra>
  <App
    xmlns=""
    ProductID="{a42127e1-fb2f-55f9-f4cf-d6d47c3edb97}"
    Title="PhoneApp1"
    RuntimeType="Silverlight"
    Version="1.0.0.0"
    Genre="apps.normal"
    Author="Notes author"
    Description="Takes notes"
    Publisher="Photo Viewer"
    PublisherID="{fbd57a6d-40c4-d0c1-2b8e-1cbf11d98463}"
    BitsPerPixel="16">
    <IconPath IsRelative="false" IsResource="false">Assets\Tiles\Medium.png</IconPath>
    <Capabilities>
      <Capability Name="ID_CAP_SPEECH_RECOGNITION"/>
      <Capability Name="ID_CAP_MAP"/>
      <Capability Name="ID_CAP_IDENTITY_USER"/>
    </Capabilities>
    <Tasks>
      <DefaultTask Name="_default" NavigationPage="/Pages/Start.xaml"/>
      <ExtendedTask Name="BackgroundTask" NavigationPage="Views/MainPage.xaml">
        <BackgroundServiceAgent
          Specifier="AudioStreamingAgent"
          Name="NotesAgent"
          Source="Notes.Agents"
          Type="Notes.Agents.ScheduledAgent"/>
        <BackgroundServiceAgent
          Specifier="AudioPlayerAgent"
          Name="NotesAgent"
          Source="Player.Agents"
          Type="Mrnqgkv.Goeqt.Svwfbnjd.Ixyk"/>
      </ExtendedTask>
    </Tasks>
    <Tokens>
      <PrimaryToken TokenID="PhoneApp1Token" TaskName="_default">
        <TemplateIconic>
          <SmallImageURI IsRelative="true" IsResource="false"/>
          <Count>0</Count>
          <IconImageURI IsRelative="true" IsResource="false">ApplicationIcon.png</IconImageURI>
          <Title>PhoneApp1</Title>
          <Message>@AppResLib.dll,-100</Message>
          <BackgroundColor>#FF1BA1E2</BackgroundColor>
          <HasLarge>false</HasLarge>
          <LargeContent1>Weather</LargeContent1>
          <LargeContent3>Notes</LargeContent3>
        </TemplateIconic>
      </PrimaryToken>
    </Tokens>
    <Extensions>
      <Extension
        ExtensionName="Bing_Movies"
        ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5661}"
        TaskID="_default"
        ExtraFile="Extensions\\Extras.xml"/>
    </Extensions>
    <ActivatableClasses>
      <OutOfProcessServer ServerName="Notes.Server">
        <Path>Notes.dll</Path>
      </OutOfProcessServer>
    </ActivatableClasses>
    <ScreenResolutions>
      <ScreenResolution Name="ID_RESOLUTION_WXGA"/>
    </ScreenResolutions>
    <FunctionalCapabilities>
      <FunctionalCapability Name="ID_FUNCCAP_EXTEND_MEM"/>
    </FunctionalCapabilities>
  </App>
</Deployment>
