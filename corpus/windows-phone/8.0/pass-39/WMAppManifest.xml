<?xml version="1.0" encoding="utf-8"?>
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment" AppPlatformVersion="8.0">
    <DefaultLanguage xmlns="" code="pnj" />
    <App xmlns="" ProductID="{42feab65-e170-9288-217c-2a3d8ebc3281}" Title="Photo Viewer" RuntimeType="Silverlight" Version="8.34.096.88" Genre="apps.normal" Author="Example Software" Description="Takes notes" Publisher="Notes author" PublisherID="{c87cacb9-a341-77de-2eda-9d616a83a851}">
        <IconPath IsRelative="true" IsResource="false">Background.png</IconPath>
        <Capabilities>
            <Capability Name="ID_CAP_SPEECH_RECOGNITION" />
            <Capability Name="ID_CAP_WALLET_SECUREELEMENT" />
        </Capabilities>
        <Tasks>
            <DefaultTask Name="_default" NavigationPage="Ick.xaml" ActivationPolicy="Replace" />
        </Tasks>
        <Tokens>
            <PrimaryToken TokenID="Notes" TaskName="_default">
                <TemplateCycle>
                    <SmallImageURI IsRelative="1" IsResource="0">Images/Tile.jpg</SmallImageURI>
                    <Title>Weather</Title>
                    <Photo01ImageURI IsRelative="true" IsResource="false">Images/Tile.jpg</Photo01ImageURI>
                    <Count>0</Count>
                </TemplateCycle>
            </PrimaryToken>
        </Tokens>
        <ScreenResolutions>
            <ScreenResolution Name="ID_RESOLUTION_WXGA" />
        </ScreenResolutions>
    </App>
</Deployment>
<!-- two
lines -->
