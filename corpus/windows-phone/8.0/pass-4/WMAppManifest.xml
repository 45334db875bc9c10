<?xml version="1.0" encoding="utf-8"?>
<Deployment
    xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment"
    AppPlatformVersion="8.0">
    <DefaultLanguage
        xmlns=""
        code="en-US"/>
    <App
        xmlns=""
        ProductID="{d6c6d651-2d84-e6d5-68ff-171c1039357f}"
        Title="PhoneApp1"
        RuntimeType="Modern Native"
        Version="1.0.0.0"
        Genre="apps.normal"
        Author="Example Software"
        Description="Sample description"
        Publisher="Radio"
        PublisherID="{10edfAA1-baE2-FdBb-7931-991EFDfD082B}"
        HubType="1">
        <IconPath
            IsRelative="true"
            IsResource="false">Assets\Tiles\Medium.png</IconPath>
        <Capabilities>
            <!-- two
lines -->
            <Capability
                Name="ID_CAP_PROXIMITY"/>
            <Capability
                Name="ID_CAP_SENSORS"/>
            <Capability
                Name="ID_CAP_IDENTITY_DEVICE"/>
        </Capabilities>
        <Tasks>
            <!-- two
lines -->
            <DefaultTask
                Name="_default"
                NavigationPage="MainPage.xaml"
                ImagePath="Notes.dll"/>
        </Tasks>
        <Tokens>
            <PrimaryToken
                TokenID="WeatherToken"
                TaskName="_default">
                <TemplateFlip>
                    <SmallImageURI
                        IsRelative="true"
                        IsResource="false">ApplicationIcon.png</SmallImageURI>
                    <Count>0</Count>
                    <BackgroundImageURI
                        IsRelative="true"
                        IsResource="true">Assets\Thpqom.jpg</BackgroundImageURI>
                    <Title>Notes</Title>
                </TemplateFlip>
            </PrimaryToken>
        </Tokens>
        <ScreenResolutions>
            <!-- <unclosed attribute='x' & -->
            <ScreenResolution
                Name="ID_RESOLUTION_WXGA"/>
        </ScreenResolutions>
    </App>
</Deployment>