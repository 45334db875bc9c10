<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment" AppPlatformVersion="8.0">
  <DefaultLanguage xmlns="" code="zh-Hans" />
  <App xmlns="" ProductID="{8bc691cc-9a6d-8a2c-e951-48b23bb111bf}" Title="Bus Times" RuntimeType="Modern Native" Version="2.3.1.0" Genre="apps.normal" Author="Example" Description="Sample description" Publisher="Example" PublisherID="{d7b18d32-38b3-2d6d-9b51-ec2b5f2e4a06}">
    <IconPath IsRelative="false" IsResource="true">Background.png</IconPath>
    <Capabilities>
      <Capability Name="ID_CAP_CONTACTS" />
      <Capability Name="ID_CAP_SPEECH_RECOGNITION" />
    </Capabilities>
    <Tasks>
      <DefaultTask Name="_default" NavigationPage="/Pages/Start.xaml" ImageParams="" ImagePath="Notes.dll" />
    </Tasks>
    <Tokens>
      <PrimaryToken TokenID="NotesToken" TaskName="_default">
        <TemplateCycle>
          <SmallImageURI IsRelative="0" IsResource="false">Assets\Tiles\Medium.png</SmallImageURI>
          <Title>PhoneApp1</Title>
          <Photo01ImageURI IsRelative="true" IsResource="false">Background.png</Photo01ImageURI>
          <Count>0</Count>
        </TemplateCycle>
      </PrimaryToken>
    </Tokens>
    <ScreenResolutions>
      <ScreenResolution Name="ID_RESOLUTION_WXGA" />
    </ScreenResolutions>
  </App>
</Deployment>
