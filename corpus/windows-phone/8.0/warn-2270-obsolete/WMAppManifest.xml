<?xml version='1.0' encoding='iso-8859-1'?>
<Deployment xmlns='http://schemas.microsoft.com/windowsphone/2012/deployment' AppPlatformVersion='8.0'>
<DefaultLanguage xmlns='' code='fr' />
<App
xmlns=''
ProductID='{264f36b8-eaba-f082-c568-1d919807b5df}'
Title='Notes'
RuntimeType='Silverlight'
Version='1.1.0.0'
Genre='Apps.Normal'
Author='&#1513;&#1500;&#1493;&#1501; &gt; &#35373;&#23450;'
Description='Sample description'
Publisher='Notes author'
PublisherID='{1b1b9340-a664-86a2-7bad-a461b0da13e4}'>
<IconPath IsRelative='true' IsResource='false'><![CDATA[Assets/Xvbpmkzjg.jpg]]></IconPath>
<Capabilities>
<Capability Name='ID_CAP_MEDIALIB' />
</Capabilities>
<Tasks>
<DefaultTask Name='_default' NavigationPage='Views/MainPage.xaml' />
</Tasks>
<Tokens>
<PrimaryToken TokenID='NotesToken' TaskName='_default'>
<TemplateFlip>
<SmallImageURI IsRelative='true' IsResource='false' />
<Count><![CDATA[0]]></Count>
<BackgroundImageURI IsRelative='true' IsResource='false'><![CDATA[Xcugbsyvm.png]]></BackgroundImageURI>
<Title><![CDATA[Bus Times]]></Title>
</TemplateFlip>
</PrimaryToken>
</Tokens>
<ScreenResolutions>
<ScreenResolution Name='ID_RESOLUTION_WVGA' />
<ScreenResolution Name='ID_RESOLUTION_WXGA' />
</ScreenResolutions>
</App>
</Deployment>
