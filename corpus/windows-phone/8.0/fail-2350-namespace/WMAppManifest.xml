<?xml version="1.0" encoding="UTF-8"?>
<Deployment
    xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment"
    AppPlatformVersion="8.0">
    <DefaultLanguage
        xmlns=""
        code="ru-RU" />
    <Languages xmlns="">
        <Language code="de-DE" />
        <Language code="zh-Hans" />
    </Languages>
    <AppExtra
        xmlns=""
        AppPlatformVersion="8.0">
        <Extra Name="Tiles" />
        <Extra Name="SDOptOut" />
    </AppExtra>
    <App
        xmlns=""
        ProductID="{45525c55-2224-89aa-a378-a924fe8b146a}"
        Title="Photo Viewer"
        RuntimeType="Silverlight"
        Version="2.3.1.0"
        Genre="apps.normal"
        Author="Example"
        Description="Sample description"
        Publisher="Example"
        PublisherID="{4d06bfb7-913f-95b0-7294-fefef967b2c6}">
        <IconPath
            IsRelative="true"
            IsResource="false">Assets\ApplicationIcon.png</IconPath>
        <Capabilities>
            <Capability Name="ID_CAP_MAP" />
            <Capability Name="ID_CAP_WALLET" />
        </Capabilities>
        <Tasks>
            <DefaultTask
                Name="sample"
                NavigationPage="Views/MainPage.xaml"
                ActivationPolicy="Replace"
                ImagePath="Notes.dll"><!--]]> - --></DefaultTask>
        </Tasks>
        <Tokens>
            <PrimaryToken
                TokenID="NotesToken"
                TaskName="sample">
                <TemplateFlip>
                    <SmallImageURI
                        IsRelative="true"
                        IsResource="false">ApplicationIcon.png</SmallImageURI>
                    <!--]]> - -->
                    <Count>0</Count>
                    <BackgroundImageURI
                        IsRelative="true"
                        IsResource="false" />
                    <BackBackgroundImageURI
                        IsRelative="true"
                        IsResource="false">Background.png</BackBackgroundImageURI>
                    <BackTitle>a🙂z</BackTitle>
                    <LargeBackgroundImageURI
                        IsRelative="true"
                        IsResource="false" />
                    <LargeBackBackgroundImageURI
                        IsRelative="true"
                        IsResource="false">Assets\ApplicationIcon.png</LargeBackBackgroundImageURI>
                    <DeviceLockImageURI
                        IsRelative="true"
                        IsResource="false" />
                    <HasLarge>true</HasLarge>
                </TemplateFlip>
            </PrimaryToken>
        </Tokens>
        <ScreenResolutions xmlns="urn:example:wrong">
            <ScreenResolution Name="ID_RESOLUTION_HD720P" />
            <ScreenResolution Name="ID_RESOLUTION_WVGA" />
        </ScreenResolutions>
    </App>
</Deployment>