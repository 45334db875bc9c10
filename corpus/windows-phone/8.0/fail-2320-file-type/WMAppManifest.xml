<Deployment
  xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment"
  AppPlatformVersion="8.0">
  <DefaultLanguage
    xmlns=""
    code="fr" />
  <App
    xmlns=""
    ProductID="{345dfc9b-c201-a63a-51b9-fad98c98f639}"
    Title="PhoneApp1"
    RuntimeType="Silverlight"
    Version="1.0.0.0"
    Genre="apps.normal"
    Author="Example Software"
    Description="Takes notes"
    Publisher="Example"
    PublisherID="{FA5Fcb06-5C13-58ed-Ddee-C57Fa3ea5Cfa}"
    BitsPerPixel="32"
    SingleInstanceHost="false">
    <IconPath
      IsRelative="true"
      IsResource="false">Assets\ApplicationIcon.png</IconPath>
    <Capabilities>
      <Capability
        Name="ID_CAP_IDENTITY_DEVICE" />
    </Capabilities>
    <Tasks>
      <DefaultTask
        Name="_default"
        NavigationPage="Views/MainPage.xaml"
        ActivationPolicy="Resume"
        ImageParams="Radio&#10;Radio नमस्ते">
        <BackgroundExecution>
          <ExecutionType
            Name="LocationTracking" />
        </BackgroundExecution>
      </DefaultTask>
    </Tasks>
    <Tokens>
      <PrimaryToken
        TokenID="PhoneApp1Token"
        TaskName="_default">
        <TemplateFlip>
          <SmallImageURI
            IsRelative="true"
            IsResource="false">ApplicationIcon.png</SmallImageURI>
          <Count>0</Count>
          <BackgroundImageURI
            IsRelative="true"
            IsResource="false">Images/Tile.jpg</BackgroundImageURI>
          <Title>Notes</Title>
          <LargeBackgroundImageURI
            IsRelative="true"
            IsResource="false">Background.png</LargeBackgroundImageURI>
        </TemplateFlip>
      </PrimaryToken>
    </Tokens>
    <Extensions>
      <FileTypeAssociation
        Name="notes"
        NavUriFragment="fileToken=%s"
        TaskID="_default">
        <SupportedFileTypes>
          <FileType>gpx</FileType>
        </SupportedFileTypes>
      </FileTypeAssociation>
    </Extensions>
    <ActivatableClasses>
      <ProxyStub
        ClassId="{b023637b-05cb-cdba-d690-8a0ada1ec5dc}">
        <Path>Ec.dll</Path>
        <Interface
          Name="Native.Renderer"
          InterfaceId="{b58d86f3-3988-1ca5-fb52-29cc50a58fad}" />
      </ProxyStub>
    </ActivatableClasses>
    <ScreenResolutions>
      <ScreenResolution
        Name="ID_RESOLUTION_HD720P" />
      <ScreenResolution
        Name="ID_RESOLUTION_WXGA" />
    </ScreenResolutions>
    <Requirements>
      <Requirement
        Name="ID_REQ_GYROSCOPE" />
      <Requirement
        Name="ID_REQ_MEMORY_90" />
      <Requirement
        Name="ID_REQ_FRONTCAMERA" />
    </Requirements>
  </App>
</Deployment>
