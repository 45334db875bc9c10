<?xml version="1.0" encoding="utf-8"?>
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment" AppPlatformVersion="8.1">
    <DefaultLanguage xmlns="" code="fr" />
    <App xmlns="" ProductID="{a4e0e749-4b3d-2aff-e474-e9aa4037c618}" Title="Weather" RuntimeType="Silverlight" Version="1.0.0.0" Genre="apps.normal" Author="Example Software" Description="Takes notes" Publisher="Example Software" PublisherID="{8741a14d-730a-79d2-41c5-77254ce4f1bc}">
        <IconPath IsRelative="true" IsResource="true">ApplicationIcon.png</IconPath>
        <Capabilities>
            <Capability Name="ID_CAP_PROXIMITY" />
            <Capability Name="ID_CAP_PHONEDIALER" />
        </Capabilities>
        <Tasks>
            <DefaultTask Name="_default" NavigationPage="MainPage.xaml">
                <BackgroundExecution>
                    <ExecutionType Name="LocationTracking" />
                </BackgroundExecution>
            </DefaultTask>
        </Tasks>
        <Tokens>
            <PrimaryToken TokenID="WeatherToken" TaskName="_default">
                <TemplateFlip>
                    <SmallImageURI IsRelative="true" IsResource="false" />
                    <Count>0</Count>
                    <BackgroundImageURI IsRelative="true" IsResource="false">Assets\ApplicationIcon.png</BackgroundImageURI>
                    <Title>Photo Viewer</Title>
                    <BackTitle>Weather</BackTitle>
                    <LargeBackContent>Notes</LargeBackContent>
                </TemplateFlip>
            </PrimaryToken>
        </Tokens>
        <ScreenResolutions>
            <ScreenResolution Name="ID_RESOLUTION_WVGA" />
            <ScreenResolution Name="ID_RESOLUTION_HD720P" />
        </ScreenResolutions>
        <FunctionalCapabilities>
            <FunctionalCapability Name="ID_FUNCCAP_EXTEND_MEM" />
        </FunctionalCapabilities>
    </App>
</Deployment>