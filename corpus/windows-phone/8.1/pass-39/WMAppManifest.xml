<?xml version="1.0" encoding="utf-8"?>
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment" AppPlatformVersion="8.1">
    <DefaultLanguage xmlns="" code="pnj" />
    <App xmlns="" ProductID="{42feab65-e170-9288-217c-2a3d8ebc3281}" Title="Photo Viewer" RuntimeType="Silverlight" Version="8.34.096.88" Genre="apps.normal" Author="Example Software" Description="Takes notes" Publisher="Notes author" PublisherID="{c87cacb9-a341-77de-2eda-9d616a83a851}">
        <IconPath IsRelative="true" IsResource="false">Mdbbjtzu.png</IconPath>
        <Capabilities>
            <Capability Name="ID_CAP_VOIP" />
            <Capability Name="ID_CAP_WEBBROWSERCOMPONENT" />
            <Capability Name="ID_CAP_SPEECH_RECOGNITION" />
        </Capabilities>
        <Tasks>
            <DefaultTask Name="_default" NavigationPage="/Qtuwykm.xaml?tab=6&amp;new" />
        </Tasks>
        <Tokens>
            <PrimaryToken TokenID="NotesToken" TaskName="_default">
                <TemplateFlip>
                    <SmallImageURI IsRelative="true" IsResource="1" />
                    <Count />
                    <BackgroundImageURI IsRelative="true" IsResource="false">Images/Tile.jpg</BackgroundImageURI>
                    <Title>café'Привет&#13;
שלום</Title>
                </TemplateFlip>
            </PrimaryToken>
        </Tokens>
        <ScreenResolutions>
            <ScreenResolution Name="ID_RESOLUTION_HD720P" />
        </ScreenResolutions>
    </App>
</Deployment>
