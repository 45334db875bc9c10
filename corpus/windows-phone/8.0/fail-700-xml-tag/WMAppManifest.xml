<?xml version="1.0" encoding="utf-8"?>
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment" AppPlatformVersion="8.0">
	<DefaultLanguage xmlns="" code="de-DE" />
	<AppExtra xmlns="">
		<Extra  Name="SDOptOut" />
		<Extra Name="Tiles" />
	</AppExtra>
	<App xmlns="" ProductID="{9e96ac08-a30b-8857-e37a-b26152b8c2b6}" Title="@AppResLib.dll,-100" RuntimeType="Silverlight" Version="1.1.0.0" Genre="apps.normal" Author="مرحبا" Description="Takes notes" Publisher="Example Software" PublisherID="{5e150715-790b-6979-20a6-43e2c0ffb87a}">
		<IconPath IsRelative="true" IsResource="false">ApplicationIcon.png</IconPath>
		<Capabilities>
			<Capability Name="ID_CAP_MAP" />
		</Capabilities>
		<Tasks>
			<DefaultTask Name="_default" NavigationPage="Views/MainPage.xaml" />
		</Tasks>
		<Tokens>
			<PrimaryToken TokenID="Photo Viewer" TaskName="_default">
				<TemplateFlip>
					<SmallImageURI IsRelative="true" IsResource="false">Images/Tile.jpg</SmallImageURI>
					<Count />
					<BackgroundImageURI IsRelative="1" IsResource="true">Assets\ApplicationIcon.png</BackgroundImageURI>
					<Title>@AppResLib.dll,-100</Title>
				</TemplateFlip>
			</PrimaryToken>
		</Tokens>
		<ScreenResolutions>
			<ScreenResolution Name="ID_RESOLUTION_WVGA" />
			<ScreenResolution Name="ID_RESOLUTION_HD720P" />
		</ScreenResolutions>
	</App>
</Deployment>
