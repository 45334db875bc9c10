<?xml version="1.0" encoding="UTF-8"?>
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment" AppPlatformVersion="8.0">
  <DefaultLanguage xmlns="" code="ru-RU"/>
  <App
    xmlns=""
    ProductID="{46b5a3b7-8612-b8a8-68c4-4d84ed171412}"
    Title="PhoneApp1"
    RuntimeType="Silverlight"
    Version="1.0.0.0"
    Genre="Apps.Games"
    Author="Example Software"
    Description="Sample description"
    Publisher="Example"
    PublisherID="{7522ce82-b9bb-1a90-5bab-76acf35f36ba}">
    <IconPath IsRelative="true" IsResource="false">ApplicationIcon.png</IconPath>
    <Capabilities>
      <Capability Name="ID_CAP_WEBBROWSERCOMPONENT"/>
      <Capability Name="ID_CAP_APPOINTMENTS"/>
    </Capabilities>
    <Tasks>
      <DefaultTask
        Name="設定&#9;a🙂z sample"
        NavigationPage="MainPage.xaml"
        ImagePath="Game.exe"/>
    </Tasks>
    <Tokens>
      <PrimaryToken TokenID="NotesToken" TaskName="設定&#9;a🙂z sample">
        <TemplateIconic>
          <SmallImageURI IsRelative="true" IsResource="false">ApplicationIcon.png</SmallImageURI>
          <Count>0</Count>
          <IconImageURI IsRelative="true" IsResource="false">Images/Tile.jpg</IconImageURI>
          <Title>Weather</Title>
        </TemplateIconic>
      </PrimaryToken>
    </Tokens>
    <ScreenResolutions>
      <ScreenResolution Name="ID_RESOLUTION_WXGA"/>
      <ScreenResolution Name="ID_RESOLUTION_HD720P"/>
    </ScreenResolutions>
    <FunctionalCapabilities>
      <FunctionalCapability Name="ID_FUNCCAP_EXTEND_MEM"/>
    </FunctionalCapabilities>
  </App>
</Deployment>
