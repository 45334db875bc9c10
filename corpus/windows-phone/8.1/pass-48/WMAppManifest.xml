<?xml version="1.0" encoding="UTF-8"?>
<Deployment
    xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment"
    AppPlatformVersion="8.1">
    <DefaultLanguage
        xmlns=""
        code="en-US" />
    <App
        xmlns=""
        ProductID="{1ba21a24-9423-6b34-e434-3a2eadc0c505}"
        Title="PhoneApp1"
        RuntimeType="Silverlight"
        Version="1.1.0.0"
        Genre="apps.normal"
        Author="example"
        Description="Sample description"
        Publisher="Example"
        PublisherID="{db5cc7f7-dfee-a8cf-8770-e6f0445b3910}"
        HubType="1">
        <IconPath
            IsRelative="1"
            IsResource="false">Assets\ApplicationIcon.png</IconPath>
        <Capabilities />
        <Tasks>
            <DefaultTask
                Name="_default"
                NavigationPage="Views/MainPage.xaml"
                ImageParams="">
                <BackgroundExecution>
                    <ExecutionType
                        Name="LocationTracking" />
                </BackgroundExecution>
            </DefaultTask>
        </Tasks>
        <Tokens>
            <!-- <unclosed attribute='x' & -->
            <PrimaryToken
                TokenID="WeatherToken"
                TaskName="_default">
                <TemplateCycle>
                    <SmallImageURI
                        IsRelative="true"
                        IsResource="false">Images/Tile.jpg</SmallImageURI>
                    <Title>@AppResLib.dll,-100</Title>
                    <Photo01ImageURI
                        IsRelative="true"
                        IsResource="false">Images/Tile.jpg</Photo01ImageURI>
                    <Count>0</Count>
                    <!-- <unclosed attribute='x' & -->
                </TemplateCycle>
            </PrimaryToken>
        </Tokens>
        <ScreenResolutions>
            <ScreenResolution
                Name="ID_RESOLUTION_HD720P" />
            <!-- two
lines -->
        </ScreenResolutions>
    </App>
</Deployment>
