<Deployment
  xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment"
  AppPlatformVersion="8.0">
  <DefaultLanguage
    xmlns=""
    code="en-US"/>
  <App
    xmlns=""
    ProductID="{19a91889-b005-ee35-0aa1-6393a3454a57}"
    Title="PhoneApp1"
    RuntimeType="Silverlight"
    Version="1.0"
    Genre="apps.normal"
    Author="Notes author"
    Description="Sample description"
    Publisher="Notes author"
    PublisherID="{7669fd60-f5c8-39ae-e487-4871af0a6761}">
    <IconPath
      IsRelative="true"
      IsResource="false">Background.png</IconPath>
    <!-- a comment -->
    <Capabilities>
      <Capability Name="ID_CAP_MAP"/>
      <Capability Name="ID_CAP_PUSH_NOTIFICATION"/>
    </Capabilities>
    <Tasks>
      <DefaultTask
        Name="_default"
        NavigationPage="MainPage.xaml"/>
    </Tasks>
    <Tokens>
      <!--]]> - -->
      <PrimaryToken
        TokenID="NotesToken"
        TaskName="_default">
        <TemplateFlip>
          <SmallImageURI
            IsRelative="false"
            IsResource="false">ApplicationIcon.png</SmallImageURI>
          <Count>0</Count>
          <BackgroundImageURI
            IsRelative="true"
            IsResource="0">Background.png</BackgroundImageURI>
          <Title>Notes</Title>
        </TemplateFlip>
        <!--]]> - -->
      </PrimaryToken>
    </Tokens>
    <ScreenResolutions>
      <ScreenResolution Name="ID_RESOLUTION_HD720P"/>
      <ScreenResolution Name="ID_RESOLUTION_WVGA"/>
    </ScreenResolutions>
  </App>
</Deployment>
