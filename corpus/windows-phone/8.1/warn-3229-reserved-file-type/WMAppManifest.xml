<Deployment
    xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment"
    AppPlatformVersion="8.1">
    <DefaultLanguage
        xmlns=""
        code="en-US" />
    <AppExtra xmlns="">
        <Extra Name="SDOptOut" />
    </AppExtra>
    <App
        xmlns=""
        ProductID="{d6731ef2-7f8f-b4ce-555a-04904bb61965}"
        Title="PhoneApp1"
        RuntimeType="Silverlight"
        Version="1.1.0.0"
        Genre="apps.normal"
        Author="Radio"
        Description="Sample description"
        Publisher="Example Software"
        PublisherID="{8b5b514c-58a7-73d6-368f-839fa3589936}">
        <IconPath
            IsRelative="true"
            IsResource="false">Assets\ApplicationIcon.png</IconPath>
        <Capabilities>
            <Capability Name="ID_CAP_WALLET_PAYMENTINSTRUMENTS" />
            <Capability Name="ID_CAP_MAP" />
            <Capability Name="ID_CAP_MEDIALIB_PHOTO" />
        </Capabilities>
        <Tasks>
            <DefaultTask
                Name="_default"
                NavigationPage="Views/MainPage.xaml" />
            <ExtendedTask Name="BackgroundTask">
                <BackgroundServiceAgent
                    Specifier="VoIPForegroundLifetimeAgent"
                    Name="PlaybackAgent"
                    Source="Radio"
                    Type="Notes.Agents.ScheduledAgent" />
            </ExtendedTask>
        </Tasks>
        <Tokens>
            <PrimaryToken
                TokenID="PhoneApp1Token"
                TaskName="_default">
                <TemplateFlip>
                    <SmallImageURI
                        IsRelative="true"
                        IsResource="false">Assets\ApplicationIcon.png</SmallImageURI>
                    <Count>0</Count>
                    <BackgroundImageURI
                        IsRelative="true"
                        IsResource="false">Images/Tile.jpg</BackgroundImageURI>
                    <Title>Notes</Title>
                    <LargeBackgroundImageURI
                        IsRelative="true"
                        IsResource="false">Assets\Tiles\Medium.png</LargeBackgroundImageURI>
                    <LargeBackBackgroundImageURI
                        IsRelative="false"
                        IsResource="false" />
                </TemplateFlip>
            </PrimaryToken>
        </Tokens>
        <Extensions>
            <Extension
                ExtensionName="Photos_Extra_Viewer"
                ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}"
                TaskID="_default"
                ExtraFile="Extensions\\Extras.xml" />
            <Extension
                ExtensionName="Photos_Extra_Share"
                ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}" />
            <FileTypeAssociation
                Name="tracks"
                NavUriFragment="fileToken=%s"
                TaskID="_default">
                <Logos>
                    <Logo Size="medium">Assets\Tiles\Medium.png</Logo>
                    <Logo
                        Size="medium"
                        IsRelative="false">Assets\ApplicationIcon.png</Logo>
                </Logos>
                <SupportedFileTypes>
                    <FileType>.aac</FileType>
                </SupportedFileTypes>
            </FileTypeAssociation>
            <FileTypeAssociation
                Name="tracks"
                NavUriFragment="fileToken=%s"
                TaskID="_default">
                <SupportedFileTypes>
                    <FileType ContentType="application/x-notes">.gpx</FileType>
                </SupportedFileTypes>
            </FileTypeAssociation>
        </Extensions>
        <ActivatableClasses>
            <ProxyStub ClassId="{77aeac12-0396-5f39-f2eb-270499895544}">
                <Path>Game.exe</Path>
            </ProxyStub>
            <ProxyStub ClassId="{e3f965f5-d1bb-e9c0-a88e-54e06bfa49b4}">
                <Path>Notes.dll</Path>
            </ProxyStub>
            <ProxyStub ClassId="{0688b11c-9cf5-7e20-5d00-84de81caebc1}">
                <Path>Game.exe</Path>
                <Interface
                    Name="Cguruhal.Agdgvdu"
                    InterfaceId="{3fd9ee28-cd29-cb7b-1f7f-63c72782990d}" />
                <Interface
                    Name="Ahl.Mldarhyf.Cldwet"
                    InterfaceId="{c5a93645-2735-c4f5-e136-e43ae47ff7c5}" />
                <Interface
                    Name="Native.Renderer"
                    InterfaceId="{35ebb21c-52bf-94e9-c78a-c0ce8fdf52a8}" />
            </ProxyStub>
        </ActivatableClasses>
        <ScreenResolutions>
            <ScreenResolution Name="ID_RESOLUTION_WVGA" />
            <ScreenResolution Name="ID_RESOLUTION_WXGA" />
            <ScreenResolution Name="ID_RESOLUTION_HD720P" />
        </ScreenResolutions>
    </App>
</Deployment>
