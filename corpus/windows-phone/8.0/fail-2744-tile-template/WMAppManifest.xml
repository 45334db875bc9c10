<?xml version="1.0" encoding="UTF-8"?>
<Deployment
    xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment"
    AppPlatformVersion="8.0">
    <DefaultLanguage
        xmlns=""
        code="njd-Hans" />
    <AppExtra
        xmlns=""
        AppPlatformVersion="8.0">
        <Extra
            Name="SDOptOut" />
        <Extra
            Name="Tiles" />
    </AppExtra>
    <App
        xmlns=""
        ProductID="{4f579b89-4258-51da-2c14-05aa4a2590cf}"
        Title="@AppResLib.dll,-100"
        RuntimeType="Silverlight"
        Version="1.1.0.0"
        Genre="apps.games"
        Author="Example Software"
        Description="example"
        Publisher="Example Software"
        PublisherID="{8780b402-7236-a66d-d0bd-e033275eec18}"
        HasSettings="false"
        HubType="1">
        <!-- <unclosed attribute='x' & -->
        <IconPath
            IsRelative="true"
            IsResource="false">Assets\Tiles\Medium.png</IconPath>
        <Capabilities>
            <Capability
                Name="ID_CAP_MEDIALIB_PLAYBACK" />
        </Capabilities>
        <Tasks>
            <DefaultTask
                Name="_default"
                NavigationPage="Views/MainPage.xaml"
                ImageParams="">
                <BackgroundExecution>
                    <ExecutionType
                        Name="LocationTracking" />
                </BackgroundExecution>
                <!-- two
lines -->
            </DefaultTask>
            <ExtendedTask
                Name="BackgroundTask"
                NavigationPage="/Pages/Start.xaml">
                <BackgroundServiceAgent
                    Specifier="VoIPCallInProgressAgent"
                    Name="PlaybackAgent"
                    Source="Player.Agents"
                    Type="Native.Renderer" />
            </ExtendedTask>
            <ExtendedTask
                Name="item0">
                <BackgroundServiceAgent
                    Specifier="AudioPlayerAgent"
                    Name="NotesAgent"
                    Source="Player.Agents"
                    Type="Player.AudioPlayer" />
            </ExtendedTask>
        </Tasks>
        <Tokens>
            <PrimaryToken
                TokenID="WeatherToken"
                TaskName="_default"><!-- two
lines --></PrimaryToken>
        </Tokens>
        <Extensions>
            <Extension
                ExtensionName="Bing_Movies"
                ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5661}"
                TaskID="_default" />
            <!-- <unclosed attribute='x' & -->
        </Extensions>
        <ScreenResolutions>
            <ScreenResolution
                Name="ID_RESOLUTION_WVGA" />
            <ScreenResolution
                Name="ID_RESOLUTION_HD720P" />
        </ScreenResolutions>
        <Requirements>
            <Requirement
                Name="ID_REQ_REARCAMERA" />
            <Requirement
                Name="ID_REQ_MEMORY_90" />
            <Requirement
                Name="ID_REQ_NFC" />
        </Requirements>
    </App>
</Deployment>