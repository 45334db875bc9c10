<?xml version="1.0" encoding="utf-8"?>
<Deployment
    xmlns="http://schemas.microsoft.com/windowsphone/2009/deployment"
    AppPlatformVersion="7.1">
    <App
        xmlns=""
        ProductID="{f4afd6c6-51b0-d847-6d59-8ff4171c1039}"
        Title="Weather"
        RuntimeType="Silverlight"
        Version="1.1.0.0"
        Genre="apps.normal"
        Author="main"
        Description="Sample description"
        Publisher="Example">
        <IconPath
            IsRelative="true"
            IsResource="false">ApplicationIcon.png</IconPath>
        <Capabilities>
            <Capability
                Name="ID_CAP_APPOINTMENTS"/>
            <!-- <unclosed attribute='x' & -->
            <Capability
                Name="ID_CAP_LOCATION"/>
        </Capabilities>
        <Tasks>
            <DefaultTask
                Name="_default"
                NavigationPage="Views/MainPage.xaml"/>
        </Tasks>
        <Tokens>
            <PrimaryToken
                TokenID="PhoneApp1Token"
                TaskName="_default">
                <TemplateType5>
                    <BackgroundImageURI
                        IsRelative="true"/>
                    <Count>0</Count>
                    <Title>PhoneApp1</Title>
                    <!-- a comment -->
                </TemplateType5>
            </PrimaryToken>
        </Tokens>
    </App>
</Deployment>