<?xml version='1.0' encoding='UTF-8'?>
<Deployment xmlns='http://schemas.microsoft.com/windowsphone/2014/deployment' AppPlatformVersion='8.1'>
<DefaultLanguage xmlns='' code='hgh-NC' />
<Languages xmlns=''>
<Language code='fr' />
</Languages>
<AppExtra xmlns='' AppPlatformVersion='8.0'>
<Extra Name='Tiles' />
<Extra Name='SDOptOut' />
</AppExtra>
<App
xmlns=''
ProductID='{f3174293-99e5-1f55-6e47-5230032b38ae}'
Title='Bus Times'
RuntimeType='Modern Native'
Version='2.3.1.0'
Genre='apps.normal'
Author='Example Software'
Description='Sample description'
Publisher='Notes author'
PublisherID='{82129b6e-2cdf-163d-f89c-591dc72af6e9}'
BitsPerPixel='16'
SingleInstanceHost='false'>
<IconPath IsRelative='true' IsResource='false' />
<Capabilities>
<Capability Name='ID_CAP_IDENTITY_USER' />
<Capability Name='ID_CAP_MEDIALIB_PHOTO_FULL' />
<Capability Name='ID_CAP_APPOINTMENTS' />
</Capabilities>
<Tasks>
<DefaultTask
Name='_default'
NavigationPage='/Pages/Start.xaml'
ActivationPolicy='Replace'
ImagePath='Hiacdbzll.dll'>
<BackgroundExecution>
<ExecutionType Name='LocationTracking' />
</BackgroundExecution>
</DefaultTask>
</Tasks>
<Tokens>
<PrimaryToken TokenID='NotesToken' TaskName='_default'>
<TemplateFlip>
<SmallImageURI IsRelative='true' IsResource='false'>Images/Tile.jpg</SmallImageURI>
<Count>0</Count>
<BackgroundImageURI IsRelative='true' IsResource='false'>ApplicationIcon.png</BackgroundImageURI>
<Title>PhoneApp1</Title>
<BackTitle>Bus Times</BackTitle>
<LargeBackgroundImageURI IsRelative='true' IsResource='false'>Images/Tile.jpg</LargeBackgroundImageURI>
<DeviceLockImageURI IsRelative='true' IsResource='false'>Assets\Tiles\Medium.png</DeviceLockImageURI>
</TemplateFlip>
</PrimaryToken>
</Tokens>
<ScreenResolutions>
<ScreenResolution Name='ID_RESOLUTION_HD720P' />
</ScreenResolutions>
</App>
</Deployment>