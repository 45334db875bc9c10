<?xml version='1.0'?>
<Deployment xmlns = 'http://schemas.microsoft.com/windowsphone/2012/deployment' AppPlatformVersion = '8.0'>
<DefaultLanguage xmlns = '' code = 'de-DE'></DefaultLanguage>
<App xmlns = '' ProductID = '{a5ef9c03-5214-287f-8ce2-315435e35525}' Title = 'PhoneApp1' RuntimeType = 'Silverlight' Version = '1.1.0.0' Genre = 'Apps.Games' Author = 'x #café' Description = 'Sample description' Publisher = 'Notes author' PublisherID = '{ebcde738-64b8-8758-e777-1c57d79b0061}'>
<IconPath IsRelative = 'true' IsResource = 'false'><![CDATA[Assets\Tiles\Medium.png]]></IconPath>
<Capabilities>
<Capability Name = 'ID_CAP_MAP'></Capability>
</Capabilities>
<Tasks>
<DefaultTask Name = '_default' NavigationPage = '/Pages/Start.xaml'></DefaultTask>
<ExtendedTask Name = 'BackgroundTask'>
<BackgroundServiceAgent Specifier = 'AudioPlayerAgent' Name = 'NotesAgent' Source = 'Notes.Agents' Type = 'Player.AudioPlayer'></BackgroundServiceAgent>
</ExtendedTask>
</Tasks>
<Tokens>
<PrimaryToken TokenID = 'PhoneApp1Token' TaskName = 'BackgroundTask'>
<TemplateFlip>
<SmallImageURI IsRelative = 'true' IsResource = 'false'><![CDATA[Assets\ApplicationIcon.png]]></SmallImageURI>
<Count><![CDATA[24]]></Count>
<BackgroundImageURI IsRelative = 'true' IsResource = 'false'><![CDATA[Assets\Tiles\Medium.png]]></BackgroundImageURI>
<Title><![CDATA[example]]></Title>
</TemplateFlip>
</PrimaryToken>
</Tokens>
<ScreenResolutions>
<ScreenResolution Name = 'ID_RESOLUTION_WXGA'></ScreenResolution>
<ScreenResolution Name = 'ID_RESOLUTION_HD720P'></ScreenResolution>
</ScreenResolutions>
</App>
</Deployment>