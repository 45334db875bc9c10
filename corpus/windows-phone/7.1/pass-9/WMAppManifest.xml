<?xml version='1.0' encoding='UTF-8'?>
<Deployment xmlns='http://schemas.microsoft.com/windowsphone/2009/deployment' AppPlatformVersion='7.1'>
<AppExtra xmlns='' AppPlatformVersion='8.0'>
<Extra Name='SDOptOut' />
<Extra Name='Tiles' />
</AppExtra>
<App
xmlns=''
ProductID='{a561253a-7b4c-f825-af31-4293db99e5f1}'
Title='@AppResLib.dll,-100'
RuntimeType='Silverlight'
Version='1.1.0.0'
Genre='apps.normal'
Author='Example'
Description='Takes notes'
Publisher='Example'
HasSettings='false'
SingleInstanceHost='false'>
<IconPath IsRelative='true' IsResource='false'>Assets\Tiles\Medium.png</IconPath>
<Capabilities>
<Capability Name='ID_CAP_IDENTITY_USER' />
<Capability Name='ID_CAP_ISV_CAMERA' />
</Capabilities>
<Tasks>
<DefaultTask Name='_default' NavigationPage='Views/MainPage.xaml' />
</Tasks>
<Tokens>
<PrimaryToken TokenID='NotesToken' TaskName='_default'>
<TemplateType5>
<BackgroundImageURI IsRelative='true' IsResource='false' />
<Count>0</Count>
<Title>@AppResLib.dll,-100</Title>
</TemplateType5>
</PrimaryToken>
</Tokens>
</App>
</Deployment>