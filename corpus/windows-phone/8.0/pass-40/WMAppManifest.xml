<?xml version='1.0' encoding='WINDOWS-1252'?>
<Deployment xmlns='http://schemas.microsoft.com/windowsphone/2012/deployment' AppPlatformVersion='8.0'>
<DefaultLanguage xmlns='' code='en'></DefaultLanguage>
<App xmlns='' ProductID='{f0a0d98f-d9db-ae3c-15b8-2b8c7c1ad823}' Title='PhoneApp1' RuntimeType='Silverlight' Version='1.1.0.0' Genre='apps.normal' Author='Example Software' Description='Sample description' Publisher='Example Software' PublisherID='{bbeea6c3-d7ce-b3d6-c302-52490e34ac6e}' HubType='1'>
<IconPath IsRelative='false' IsResource='false'>Assets\ApplicationIcon.png</IconPath>
<Capabilities>
<Capability Name='ID_CAP_WALLET_PAYMENTINSTRUMENTS'></Capability>
<Capability Name='ID_CAP_MAP'></Capability>
<Capability Name='ID_CAP_GAMERSERVICES'></Capability>
</Capabilities>
<Tasks>
<DefaultTask Name='_default' NavigationPage='MainPage.xaml' ImagePath='Pkh.dll' ImageParams=''>
<BackgroundExecution>
<ExecutionType Name='LocationTracking'></ExecutionType>
</BackgroundExecution>
</DefaultTask>
<ExtendedTask Name='BackgroundTask' NavigationPage='/Pages/Start.xaml'>
<BackgroundServiceAgent Specifier='AudioPlayerAgent' Name='NotesAgent' Source='Notes.Agents' Type='Player.AudioPlayer'></BackgroundServiceAgent>
</ExtendedTask>
</Tasks>
<Tokens>
<PrimaryToken TokenID='PhoneApp1Token' TaskName='_default'>
<TemplateFlip>
<SmallImageURI IsRelative='true' IsResource='false'>Assets\ApplicationIcon.png</SmallImageURI>
<Count>0</Count>
<BackgroundImageURI IsRelative='true' IsResource='false'>ApplicationIcon.png</BackgroundImageURI>
<Title>Notes</Title>
<BackBackgroundImageURI IsRelative='true' IsResource='false'>Images/Tile.jpg</BackBackgroundImageURI>
<LargeBackContent>@AppResLib.dll,-100</LargeBackContent>
<HasLarge>false</HasLarge>
</TemplateFlip>
</PrimaryToken>
</Tokens>
<Extensions>
<Extension ExtensionName='Bing_Movies' ConsumerID='{5B04B775-356B-4AA0-AAF8-6491FFEA5661}' TaskID='_default'></Extension>
<Extension ExtensionName='Photos_Extra_Hub' ConsumerID='{5B04B775-356B-4AA0-AAF8-6491FFEA5632}' TaskID='_default' ExtraFile='Extensions\Extras.xml'></Extension>
<Extension ExtensionName='Bing_Movies' ConsumerID='{5B04B775-356B-4AA0-AAF8-6491FFEA5661}' TaskID='_default'></Extension>
<FileTypeAssociation Name='tracks' NavUriFragment='fileToken=%s' TaskID='_default'>
<Logos>
<Logo Size='medium' IsRelative='1'>Assets\ApplicationIcon.png</Logo>
<Logo Size='small' IsRelative='false'>Background.png</Logo>
</Logos>
<SupportedFileTypes>
<FileType ContentType='image/svg+xml'>.note</FileType>
</SupportedFileTypes>
</FileTypeAssociation>
<FileTypeAssociation Name='notes' NavUriFragment='fileToken=%s' TaskID='_default'>
<Logos>
<Logo Size='medium'>Images/Tile.jpg</Logo>
<Logo Size='small'>Assets/Oiqi.png</Logo>
</Logos>
<SupportedFileTypes>
<FileType>.note</FileType>
</SupportedFileTypes>
</FileTypeAssociation>
</Extensions>
<ActivatableClasses>
<InProcessServer>
<Path>Notes.dll</Path>
<ActivatableClass ActivatableClassId='Player.AudioPlayer'></ActivatableClass>
</InProcessServer>
<ProxyStub ClassId='{03887e0d-0b3e-3b0e-a852-7af862cb6888}'>
<Path>Notes.dll</Path>
<Interface Name='Native.Renderer' InterfaceId='{c156f830-4a86-47e3-ded7-7bc8e6a6e13f}'></Interface>
</ProxyStub>
</ActivatableClasses>
<ScreenResolutions>
<ScreenResolution Name='ID_RESOLUTION_HD720P'></ScreenResolution>
</ScreenResolutions>
</App>
</Deployment>