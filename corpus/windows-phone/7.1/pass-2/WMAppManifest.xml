<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2009/deployment" AppPlatformVersion="7.1">
  <AppExtra xmlns="">
    <Extra Name="Tiles"/>
  </AppExtra>
  <App
    xmlns=""
    ProductID="{d0be9794-a421-7e1e-fb2f-55f92f4cfdd6}"
    Title="Weather"
    RuntimeType="Silverlight"
    Version="1.1.0.0"
    Genre="apps.normal"
    Author="Example Software"
    Description="Photo Viewer"
    Publisher="Example"
    IsBeta="false">
    <IconPath IsRelative="true" IsResource="false">Assets\ApplicationIcon.png</IconPath>
    <Capabilities>
      <Capability Name="ID_CAP_NETWORKING"/>
    </Capabilities>
    <Tasks>
      <DefaultTask Name="_default" NavigationPage="Views/MainPage.xaml"/>
    </Tasks>
    <Tokens>
      <PrimaryToken TokenID="WeatherToken" TaskName="_default">
        <TemplateType5>
          <BackgroundImageURI IsRelative="true" IsResource="false"/>
          <Count>0</Count>
          <Title>Weather</Title>
        </TemplateType5>
      </PrimaryToken>
    </Tokens>
    <Extensions>
      <Extension
        ExtensionName="Photos_Extra_Share"
        ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}"
        TaskID="_default"/>
    </Extensions>
  </App>
</Deployment>
