<?xml version="1.0" encoding="UTF-8"?>
<Deployment
    xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment"
    AppPlatformVersion="8.1">
    <DefaultLanguage
        xmlns=""
        code="en-US"/>
    <App
        xmlns=""
        ProductID="{8e098624-d6dd-9bfe-0ad8-f4d39dad4387}"
        Title="PhoneApp1"
        RuntimeType="Silverlight"
        Version="15.45.006.4"
        Genre="apps.games"
        Author="Notes author"
        Description="Sample description"
        PublisherID="{ddce9bcc-33c4-cd04-630f-e738ac111599}"
        NotificationService="MPN">
        <IconPath
            IsRelative="true"
            IsResource="false">Assets\ApplicationIcon.png</IconPath>
        <Capabilities>
            <Capability
                Name="ID_CAP_WEBBROWSERCOMPONENT"/>
            <Capability
                Name="ID_CAP_IDENTITY_USER"/>
        </Capabilities>
        <Tasks>
            <DefaultTask
                Name="_default"
                NavigationPage="MainPage.xaml"><!-- <unclosed attribute='x' & --></DefaultTask>
        </Tasks>
        <Tokens>
            <PrimaryToken
                TokenID="NotesToken"
                TaskName="_default">
                <!-- a comment -->
                <TemplateFlip>
                    <SmallImageURI
                        IsRelative="true"
                        IsResource="1">Assets/Iydf.jpg</SmallImageURI>
                    <Count>0</Count>
                    <BackgroundImageURI
                        IsRelative="true"
                        IsResource="false">Images/Tile.jpg</BackgroundImageURI>
                    <Title>Radio</Title>
                </TemplateFlip>
            </PrimaryToken>
        </Tokens>
        <ScreenResolutions>
            <ScreenResolution
                Name="ID_RESOLUTION_WVGA"/>
        </ScreenResolutions>
    </App>
</Deployment>
