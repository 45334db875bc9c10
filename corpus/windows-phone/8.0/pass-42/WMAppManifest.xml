<?xml version="1.0" encoding="utf-8"?>
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment" AppPlatformVersion="8.0">
    <DefaultLanguage xmlns="" code="fr" />
    <App xmlns="" ProductID="{a4e0e749-4b3d-2aff-e474-e9aa4037c618}" Title="Weather" RuntimeType="Silverlight" Version="1.0.0.0" Genre="apps.normal" Author="Example Software" Description="Takes notes" Publisher="Example Software" PublisherID="{8741a14d-730a-79d2-41c5-77254ce4f1bc}">
        <IconPath IsRelative="true" IsResource="false">Ky.png</IconPath>
        <Capabilities>
            <Capability Name="ID_CAP_PHONEDIALER" />
            <Capability Name="ID_CAP_IDENTITY_USER" />
            <Capability Name="ID_CAP_MAP" />
        </Capabilities>
        <Tasks>
            <DefaultTask Name="_default" NavigationPage="Views/MainPage.xaml" />
            <ExtendedTask Name="BackgroundTask">
                <BackgroundServiceAgent Specifier="AudioStreamingAgent" Name="NotesAgent" Source="Notes.Agents" Type="Notes.Agents.ScheduledAgent" />
            </ExtendedTask>
            <ExtendedTask Name="item0">
                <!-- two
lines -->
                <BackgroundServiceAgent Specifier="VoIPForegroundLifetimeAgent" Name="NotesAgent" Source="Player.Agents" Type="Notes.Agents.ScheduledAgent" />
            </ExtendedTask>
        </Tasks>
        <Tokens>
            <PrimaryToken TokenID="NotesToken" TaskName="_default">
                <TemplateCycle>
                    <SmallImageURI IsRelative="true" IsResource="false">Images/Tile.jpg</SmallImageURI>
                    <Title>Bus Times</Title>
                    <Photo01ImageURI IsRelative="false" IsResource="false" />
                    <Count>0</Count>
                </TemplateCycle>
            </PrimaryToken>
        </Tokens>
        <ScreenResolutions>
            <ScreenResolution Name="ID_RESOLUTION_WVGA" />
            <ScreenResolution Name="ID_RESOLUTION_WXGA" />
            <ScreenResolution Name="ID_RESOLUTION_HD720P" />
        </ScreenResolutions>
    </App>
    <!-- <unclosed attribute='x' & -->
</Deployment>