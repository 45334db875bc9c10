<m:Deployment
  xmlns:m="http://schemas.microsoft.com/windowsphone/2009/deployment"
  AppPlatformVersion="7.1">
  <App
    ProductID="{ba309b23-aeca-664e-31a8-092325fdcfc4}"
    Title=""
    RuntimeType="XNA"
    Version="2.3.1.0"
    Genre="apps.normal"
    Author="Notes author"
    Description="Takes notes"
    Publisher="sample">
    <IconPath
      IsRelative="1"
      IsResource="false">Background.png</IconPath>
    <Capabilities>
      <Capability Name="ID_CAP_CONTACTS"/>
    </Capabilities>
    <Tasks>
      <DefaultTask
        Name="_default"
        NavigationPage="/Pages/Start.xaml"/>
    </Tasks>
    <Tokens>
      <PrimaryToken
        TokenID="WeatherToken"
        TaskName="_default">
        <TemplateType5>
          <BackgroundImageURI
            IsRelative="true"
            IsResource="false">ApplicationIcon.png</BackgroundImageURI>
          <Count>0</Count>
          <Title>PhoneApp1</Title>
        </TemplateType5>
      </PrimaryToken>
    </Tokens>
  </App>
</m:Deployment>
