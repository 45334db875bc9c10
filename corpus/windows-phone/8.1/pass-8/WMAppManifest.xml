<?xml version="1.0" encoding="UTF-8"?>
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment" AppPlatformVersion="8.1">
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
    PublisherID="{7522ce82-b9bb-1a90-5bab-76acf35f36ba}"
    HasSettings="true">
    <IconPath IsRelative="true" IsResource="0">ApplicationIcon.png</IconPath>
    <Capabilities>
      <Capability Name="ID_CAP_MEDIALIB_PHOTO_FULL"/>
    </Capabilities>
    <Tasks>
      <DefaultTask Name="_default" NavigationPage="Views/MainPage.xaml"/>
    </Tasks>
    <Tokens>
      <PrimaryToken TokenID="NotesToken" TaskName="_default">
        <TemplateFlip>
          <SmallImageURI IsRelative="true" IsResource="false">Images/Tile.jpg</SmallImageURI>
          <Count>0</Count>
          <BackgroundImageURI IsRelative="true" IsResource="false">Assets\Tiles\Medium.png</BackgroundImageURI>
          <Title/>
        </TemplateFlip>
      </PrimaryToken>
    </Tokens>
    <ScreenResolutions>
      <ScreenResolution Name="ID_RESOLUTION_HD720P"/>
    </ScreenResolutions>
  </App>
</Deployment>
