<?xml version="1.0" encoding="utf-8"?>
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment" AppPlatformVersion="8.0">
    <DefaultLanguage xmlns="" code="de-DE" />
    <App xmlns="" ProductID="{04ea9e94-96ba-a7f3-a16a-813d04d48d14}" Title="PhoneApp1" RuntimeType="Silverlight" Version="2.3.1.0" Genre="apps.games" Author="Example Software" Description="Takes notes" Publisher="Example Software" PublisherID="{e5665c2b-ff64-985d-5141-966e3646448d}" BitsPerPixel="16" HubType="1">
        <IconPath IsRelative="true" IsResource="false" />
        <Capabilities>
            <Capability Name="ID_CAP_MAP" />
            <Capability Name="ID_CAP_SPEECH_RECOGNITION" />
            <Capability Name="ID_CAP_APPOINTMENTS" />
        </Capabilities>
        <Tasks>
            <DefaultTask Name="_default" NavigationPage="MainPage.xaml" ActivationPolicy="Replace" ImagePath="Notes.dll" ImageParams="" />
            <ExtendedTask Name="BackgroundTask">
                <BackgroundServiceAgent Specifier="VoIPForegroundLifetimeAgent" Name="PlaybackAgent" Source="Player.Agents" Type="Player.AudioPlayer" />
                <BackgroundServiceAgent Specifier="VoIPCallInProgressAgent" Name="NotesAgent" Source="Player.Agents" Type="Notes.Agents.ScheduledAgent" />
                <BackgroundServiceAgent Specifier="ScheduledTaskAgent" Name="x &amp; café&amp;amp;مرحبا" Source="Notes.Agents" Type="Player.AudioPlayer" />
            </ExtendedTask>
        </Tasks>
        <Tokens>
            <PrimaryToken TokenID="PhoneApp1Token" TaskName="_default">
                <TemplateCycle>
                    <SmallImageURI IsRelative="true" IsResource="false">Assets\Tiles\Medium.png</SmallImageURI>
                    <Title>Weather</Title>
                    <Photo01ImageURI IsRelative="true" IsResource="false">Images/Tile.jpg</Photo01ImageURI>
                    <Photo03ImageURI IsRelative="true" IsResource="false">ApplicationIcon.png</Photo03ImageURI>
                    <Photo05ImageURI IsRelative="true">Assets\ApplicationIcon.png</Photo05ImageURI>
                    <Photo06ImageURI IsRelative="true" IsResource="false">Assets\ApplicationIcon.png</Photo06ImageURI>
                    <Count>0</Count>
                    <DeviceLockImageURI IsRelative="true" IsResource="0">Background.png</DeviceLockImageURI>
                </TemplateCycle>
            </PrimaryToken>
        </Tokens>
        <Extensions>
            <Extension ExtensionName="Bing_Products_Books" ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5661}" TaskID="_default" />
            <Extension ExtensionName="Photos_Extra_Viewer" ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}" TaskID="_default" />
        </Extensions>
        <ScreenResolutions>
            <ScreenResolution Name="ID_RESOLUTION_HD720P" />
            <ScreenResolution Name="ID_RESOLUTION_WXGA" />
            <ScreenResolution Name="ID_RESOLUTION_WVGA" />
        </ScreenResolutions>
        <FunctionalCapabilities>
            <FunctionalCapability Name="ID_FUNCCAP_EXTEND_MEM" />
        </FunctionalCapabilities>
    </App>
</Deployment>
