<?xml version="1.0" encoding="utf-8"?>
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment" AppPlatformVersion="8.0">
    <DefaultLanguage xmlns="" code="fr"/>
    <App xmlns="" ProductID="{8e401bbd-8ce8-914a-1dc3-1776cf9e9f22}" Title="Weather" RuntimeType="Silverlight" Version="1.1.0.0" Genre="Apps.Normal" Author="Example" Description="Sample description" Publisher="Notes author" PublisherID="{902001e4-e41e-7e8e-52bd-ff2e100cf69c}">
        <IconPath IsRelative="true" IsResource="false">Assets\ApplicationIcon.png</IconPath>
        <Capabilities>
            <Capability Name="ID_CAP_WALLET_SECUREELEMENT"/>
            <Capability Name="ID_CAP_PROXIMITY"/>
            <Capability Name="ID_CAP_APPOINTMENTS"/>
        </Capabilities>
        <Tasks>
            <DefaultTask Name="_default" NavigationPage="Views/MainPage.xaml" ImageParams=""/>
            <ExtendedTask Name="BackgroundTask">
                <BackgroundServiceAgent Specifier="ScheduledTaskAgentx" Name="example" Source="Player.Agents" Type="Gcw.Lhnydnro.Tceci"/>
            </ExtendedTask>
        </Tasks>
        <Tokens>
            <PrimaryToken TokenID="PhoneApp1Token" TaskName="_default">
                <TemplateFlip>
                    <SmallImageURI IsRelative="true" IsResource="false">ApplicationIcon.png</SmallImageURI>
                    <Count>23</Count>
                    <BackgroundImageURI IsRelative="true" IsResource="false">Assets/Kiwwdyv.jpg</BackgroundImageURI>
                    <Title>Notes</Title>
                </TemplateFlip>
            </PrimaryToken>
        </Tokens>
        <ScreenResolutions>
            <ScreenResolution Name="ID_RESOLUTION_HD720P"/>
            <ScreenResolution Name="ID_RESOLUTION_WVGA"/>
        </ScreenResolutions>
    </App>
</Deployment>
