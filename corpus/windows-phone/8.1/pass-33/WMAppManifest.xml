<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment" AppPlatformVersion="8.1">
  <DefaultLanguage xmlns="" code="ru-RU" />
  <Languages xmlns="">
    <Language code="fr" />
    <Language code="ji-PW" />
    <Language code="en" />
  </Languages>
  <AppExtra xmlns="">
    <Extra Name="SDOptOut" />
    <Extra Name="Tiles" />
  </AppExtra>
  <App xmlns="" ProductID="{fec0d451-cf19-8dc6-0da4-e81a5b982374}" Title="Bus Times" RuntimeType="Silverlight" Version="2.3.1.0" Genre="apps.normal" Author="Example Software" Description="Sample description" Publisher="sample" PublisherID="{a7a3bcd7-e67a-cf5a-967e-8fc82adef2ad}">
    <IconPath IsRelative="true" IsResource="false">Background.png</IconPath>
    <Capabilities>
      <Capability Name="ID_CAP_PHONEDIALER" />
      <Capability Name="ID_CAP_MAP" />
    </Capabilities>
    <Tasks>
      <DefaultTask Name="_default" NavigationPage="/Pages/Start.xaml" ActivationPolicy="Resume" ImagePath="Game.exe">
        <BackgroundExecution>
          <ExecutionType Name="LocationTracking" />
        </BackgroundExecution>
      </DefaultTask>
    </Tasks>
    <Tokens>
      <PrimaryToken TokenID="Notes" TaskName="_default">
        <TemplateCycle>
          <SmallImageURI IsRelative="true" IsResource="false">Assets\ApplicationIcon.png</SmallImageURI>
          <Title>@AppResLib.dll,-100</Title>
          <Photo01ImageURI IsRelative="true" IsResource="true">Images/Tile.jpg</Photo01ImageURI>
          <Photo02ImageURI IsRelative="false" IsResource="false">Assets\Tiles\Medium.png</Photo02ImageURI>
          <Photo04ImageURI IsRelative="true">Assets\ApplicationIcon.png</Photo04ImageURI>
          <Photo08ImageURI IsRelative="1" IsResource="false">ApplicationIcon.png</Photo08ImageURI>
          <Photo09ImageURI IsRelative="false" IsResource="false">Assets/Lhwlwg.png</Photo09ImageURI>
          <Count>0</Count>
          <DeviceLockImageURI IsRelative="true" IsResource="false">Assets\ApplicationIcon.png</DeviceLockImageURI>
        </TemplateCycle>
      </PrimaryToken>
    </Tokens>
    <Extensions>
      <FileTypeAssociation Name="notes" NavUriFragment="fileToken=%s" TaskID="_default">
        <Logos>
          <Logo Size="small" IsRelative="false">Me.png</Logo>
        </Logos>
        <SupportedFileTypes>
          <FileType ContentType="image/svg+xml">.gpx</FileType>
        </SupportedFileTypes>
      </FileTypeAssociation>
      <FileTypeAssociation Name="tracks" NavUriFragment="fileToken=%s" TaskID="_default">
        <Logos>
          <Logo Size="small" />
          <Logo Size="large" IsRelative="0">Assets\Tiles\Medium.png</Logo>
          <Logo Size="large">Assets\Tiles\Medium.png</Logo>
        </Logos>
        <SupportedFileTypes>
          <FileType ContentType="application/x-notes">.note</FileType>
        </SupportedFileTypes>
      </FileTypeAssociation>
      <FileTypeAssociation Name="notes" NavUriFragment="fileToken=%s" TaskID="_default">
        <SupportedFileTypes>
          <FileType ContentType="application/x-notes">.nr</FileType>
        </SupportedFileTypes>
      </FileTypeAssociation>
    </Extensions>
    <ScreenResolutions>
      <ScreenResolution Name="ID_RESOLUTION_WXGA" />
    </ScreenResolutions>
    <Requirements>
      <Requirement Name="ID_REQ_MEMORY_300" />
    </Requirements>
  </App>
</Deployment>
