<?xml version='1.0'?>
<Deployment xmlns = 'http://schemas.microsoft.com/windowsphone/2014/deployment' AppPlatformVersion = '8.1'>
<DefaultLanguage xmlns = '' code = 'de-DE'></DefaultLanguage>
<App xmlns = '' ProductID = '{a5ef9c03-5214-287f-8ce2-315435e35525}' Title = 'PhoneApp1' RuntimeType = 'Silverlight' Version = '1.1.0.0' Genre = 'Apps.Games' Author = 'x #café' Description = 'Sample description' Publisher = 'Notes author' PublisherID = '{ebcde738-64b8-8758-e777-1c57d79b0061}'>
<IconPath IsRelative = 'true' IsResource = 'false'><![CDATA[Assets\Tiles\Medium.png]]></IconPath>
<Capabilities>
<Capability Name = 'ID_CAP_MEDIALIB_AUDIO'></Capability>
<Capability Name = 'ID_CAP_GAMERSERVICES'></Capability>
<!--]]> - -->
</Capabilities>
<Tasks>
<DefaultTask Name = '_default' NavigationPage = 'Views/MainPage.xaml'></DefaultTask>
</Tasks>
<Tokens>
<PrimaryToken TokenID = 'WeatherToken' TaskName = '_default'>
<TemplateFlip>
<SmallImageURI IsRelative = 'true' IsResource = 'false'><![CDATA[Assets/Dhemo.png]]></SmallImageURI>
<Count><![CDATA[0]]></Count>
<BackgroundImageURI IsRelative = 'true' IsResource = 'false'><![CDATA[ApplicationIcon.png]]></BackgroundImageURI>
<Title><![CDATA[Bus Times]]></Title>
</TemplateFlip>
</PrimaryToken>
</Tokens>
<ActivatableClasses>
<OutOfProcessServer ServerName = 'Notes.Server'>
<Path><![CDATA[Notes.dll]]></Path>
<!--]]> - -->
</OutOfProcessServer>
<OutOfProcessServer ServerName = 'Notes.Server'>
<Path><![CDATA[Notes.dll]]></Path>
</OutOfProcessServer>
</ActivatableClasses>
<ScreenResolutions>
<ScreenResolution Name = 'ID_RESOLUTION_WXGA'></ScreenResolution>
<ScreenResolution Name = 'ID_RESOLUTION_WVGA'></ScreenResolution>
</ScreenResolutions>
</App>
</Deployment>