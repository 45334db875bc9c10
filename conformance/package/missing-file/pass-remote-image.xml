<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2009/deployment" AppPlatformVersion="7.1">
  <App xmlns="" ProductID="{6b1f0c52-3d7e-4a19-9c44-e2a8d05b7f31}" Title="Notes" RuntimeType="Silverlight"
       Version="1.2.0.0" Genre="apps.normal" Author="Example" Description="Keeps notes" Publisher="Example">
    <IconPath IsRelative="true" IsResource="false">Icon.png</IconPath>
    <Capabilities>
      <Capability Name="ID_CAP_NETWORKING"/>
    </Capabilities>
    <Tasks>
      <DefaultTask Name="_default" NavigationPage="MainPage.xaml"/>
      <ExtendedTask Name="BackgroundTask">
        <BackgroundServiceAgent Specifier="ScheduledTaskAgent" Name="Sync" Source="Sync" Type="Sync.Agent"/>
      </ExtendedTask>
    </Tasks>
    <Tokens>
      <PrimaryToken TokenID="NotesToken" TaskName="_default">
        <TemplateType5>
          <BackgroundImageURI IsRelative="false" IsResource="false">http://example.com/Tile.png</BackgroundImageURI>
          <Count>0</Count>
          <Title>Notes</Title>
        </TemplateType5>
      </PrimaryToken>
    </Tokens>
  </App>
</Deployment>
