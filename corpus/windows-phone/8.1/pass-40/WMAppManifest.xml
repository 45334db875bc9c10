<?xml version='1.0' encoding='WINDOWS-1252'?>
<Deployment xmlns='http://schemas.microsoft.com/windowsphone/2014/deployment' AppPlatformVersion='8.1'>
<DefaultLanguage xmlns='' code='en'></DefaultLanguage>
<App xmlns='' ProductID='{f0a0d98f-d9db-ae3c-15b8-2b8c7c1ad823}' Title='PhoneApp1' RuntimeType='Silverlight' Version='1.1.0.0' Genre='apps.normal' Author='Example Software' Description='Sample description' Publisher='Example Software' PublisherID='{bbeea6c3-d7ce-b3d6-c302-52490e34ac6e}' BitsPerPixel='16' HasSettings='true' IsBeta='true' SingleInstanceHost='false' NotificationService='MPN'>
<IconPath IsRelative='true' IsResource='false'>ApplicationIcon.png</IconPath>
<Capabilities>
<Capability Name='ID_CAP_LOCATION'></Capability>
<Capability Name='ID_CAP_MEDIALIB_PHOTO'></Capability>
</Capabilities>
<Tasks>
<DefaultTask Name='_default' NavigationPage='/Pages/Start.xaml' ActivationPolicy='Resume' ImagePath='Game.exe' ImageParams=''>
<BackgroundExecution>
<ExecutionType Name='LocationTracking'></ExecutionType>
</BackgroundExecution>
</DefaultTask>
<ExtendedTask Name='BackgroundTask'>
<BackgroundServiceAgent Specifier='ScheduledTaskAgent' Name='NotesAgent' Source='Notes.Agents' Type='Player.AudioPlayer'></BackgroundServiceAgent>
</ExtendedTask>
</Tasks>
<Tokens>
<PrimaryToken TokenID='WeatherToken' TaskName='_default'>
<TemplateCycle>
<SmallImageURI IsRelative='true' IsResource='false'>Assets\Tiles\Medium.png</SmallImageURI>
<Title>&#1605;&#1585;&#1581;&#1576;&#1575;</Title>
<Photo01ImageURI>ApplicationIcon.png</Photo01ImageURI>
<Photo03ImageURI IsRelative='true' IsResource='false'>Background.png</Photo03ImageURI>
<Photo08ImageURI IsRelative='true' IsResource='false'>Images/Tile.jpg</Photo08ImageURI>
<Count>0</Count>
</TemplateCycle>
</PrimaryToken>
</Tokens>
<Extensions>
<Extension ExtensionName='Bing_Movies' ConsumerID='{5B04B775-356B-4AA0-AAF8-6491FFEA5661}' TaskID='_default'></Extension>
<Extension ExtensionName='Photos_Extra_Share' ConsumerID='{5B04B775-356B-4AA0-AAF8-6491FFEA5632}' TaskID='_default'></Extension>
<Extension ExtensionName='Bing_Movies' ConsumerID='{5B04B775-356B-4AA0-AAF8-6491FFEA5661}' TaskID='_default'></Extension>
</Extensions>
<ScreenResolutions>
<ScreenResolution Name='ID_RESOLUTION_HD720P'></ScreenResolution>
<ScreenResolution Name='ID_RESOLUTION_WVGA'></ScreenResolution>
<ScreenResolution Name='ID_RESOLUTION_WXGA'></ScreenResolution>
</ScreenResolutions>
</App>
</Deployment>