<?xml version="1.0" encoding="UTF-8"?>
<Deployment
    xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment"
    AppPlatformVersion="8.1">
    <DefaultLanguage
        xmlns=""
        code="ru-RU" />
    <App
        xmlns=""
        ProductID="{1D13BC0E-49bC-a6fD-E86E-d587F8A1acBe}"
        Title="Weather"
        RuntimeType="Silverlight"
        Version="1.1.0.0"
        Genre="Apps.Game"
        Author="Example"
        Description="Sample description"
        PublisherID="{f42e590e-d3d2-005f-5e80-69da622fc810}"
        BackUpOptOut="false">
        <IconPath
            IsRelative="true"
            IsResource="false">Assets\Tiles\Medium.png</IconPath>
        <Capabilities>
            <Capability Name="ID_CAP_VOIP" />
        </Capabilities>
        <Tasks>
            <DefaultTask
                Name="sample"
                NavigationPage="MainPage.xaml"
                ImageParams="" />
        </Tasks>
        <Tokens>
            <PrimaryToken
                TokenID="Radio"
                TaskName="sample">
                <TemplateFlip>
                    <SmallImageURI
                        IsRelative="true"
                        IsResource="false" />
                    <Count>0</Count>
                    <BackgroundImageURI
                        IsRelative="true"
                        IsResource="false">Images/Tile.jpg</BackgroundImageURI>
                    <Title>Bus Times</Title>
                </TemplateFlip>
            </PrimaryToken>
        </Tokens>
        <ScreenResolutions>
            <ScreenResolution Name="ID_RESOLUTION_WVGA" />
        </ScreenResolutions>
    </App>
</Deployment>