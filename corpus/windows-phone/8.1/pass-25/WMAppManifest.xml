<?xml version="1.0" encoding="utf-8"?>
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment" AppPlatformVersion="8.1">
    <DefaultLanguage xmlns="" code="de-DE" />
    <App xmlns="" ProductID="{04ea9e94-96ba-a7f3-a16a-813d04d48d14}" Title="PhoneApp1" RuntimeType="Silverlight" Version="2.3.1.0" Genre="apps.games" Author="Example Software" Description="Takes notes" Publisher="Example Software" PublisherID="{e5665c2b-ff64-985d-5141-966e3646448d}" BitsPerPixel="16" HubType="1" SDOptOut="1" BackUpOptOut="false">
        <IconPath IsRelative="true" IsResource="false">Background.png</IconPath>
        <Capabilities>
            <Capability Name="ID_CAP_MAP" />
        </Capabilities>
        <Tasks>
            <DefaultTask Name="_default" NavigationPage="MainPage.xaml" ActivationPolicy="Resume" ImageParams="">
                <BackgroundExecution>
                    <ExecutionType Name="LocationTracking" />
                </BackgroundExecution>
            </DefaultTask>
            <ExtendedTask Name="BackgroundTask">
                <BackgroundServiceAgent Specifier="VoIPForegroundLifetimeAgent" Name="NotesAgent" Source="Notes.Agents" Type="Notes.Agents.ScheduledAgent" />
            </ExtendedTask>
        </Tasks>
        <Tokens>
            <PrimaryToken TokenID="NotesToken" TaskName="_default">
                <TemplateIconic>
                    <SmallImageURI IsRelative="true" IsResource="1">Assets\ApplicationIcon.png</SmallImageURI>
                    <Count>0</Count>
                    <IconImageURI IsRelative="true" IsResource="false">ApplicationIcon.png</IconImageURI>
                    <Title>sample</Title>
                    <Message>Weather</Message>
                    <BackgroundColor>Photo Viewer</BackgroundColor>
                    <HasLarge>True</HasLarge>
                    <LargeContent3>Weather</LargeContent3>
                </TemplateIconic>
            </PrimaryToken>
        </Tokens>
        <ScreenResolutions>
            <ScreenResolution Name="ID_RESOLUTION_HD720P" />
            <ScreenResolution Name="ID_RESOLUTION_WVGA" />
        </ScreenResolutions>
        <FunctionalCapabilities>
            <FunctionalCapability Name="ID_FUNCCAP_EXTEND_MEM" />
        </FunctionalCapabilities>
    </App>
</Deployment>
