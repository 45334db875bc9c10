<?xml version="1.0" encoding="UTF-8"?>
<Deployment
    xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment"
    AppPlatformVersion="8.1">
    <DefaultLanguage
        xmlns=""
        code="akt" />
    <App
        xmlns=""
        ProductID="{a6aa3dd1-a003-484b-77c0-52392a32a5e4}"
        Title="Weather"
        RuntimeType="Silverlight"
        Version="1.0.0.0"
        Genre="apps.normal"
        Author="main"
        Description="Takes notes"
        Publisher="Example"
        PublisherID="{f4f9ab3c-35a1-51b6-475b-c7d0dc47973a}">
        <IconPath
            IsRelative="true"
            IsResource="false">Assets/Pvbt.png</IconPath>
        <Capabilities>
            <Capability Name="ID_CAP_MAP" />
        </Capabilities>
        <Tasks>
            <DefaultTask
                Name="_default"
                NavigationPage="Views/MainPage.xaml" />
        </Tasks>
        <ScreenResolutions>
            <ScreenResolution Name="ID_RESOLUTION_WXGA" />
        </ScreenResolutions>
    </App>
</Deployment>
