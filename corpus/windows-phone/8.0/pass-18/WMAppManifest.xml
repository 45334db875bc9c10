<?xml version="1.0" encoding="utf-8"?>
<Deployment
	xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment"
	AppPlatformVersion="8.0">
	<DefaultLanguage
		xmlns=""
		code="ru-RU" />
	<App
		xmlns=""
		ProductID="{37038acf-fab6-4224-3811-2d377d37f32a}"
		Title="Notes"
		RuntimeType="Silverlight"
		Version="2.3.1.0"
		Genre="apps.normal"
		Author="Example Software"
		Description="Takes notes"
		Publisher="Example"
		PublisherID="{f857b201-1060-d369-7f7c-ff986c3727ee}">
		<IconPath
			IsRelative="true"
			IsResource="true">Assets\Tiles\Medium.png</IconPath>
		<Capabilities>
			<Capability
				Name="ID_CAP_WALLET_PAYMENTINSTRUMENTS" />
		</Capabilities>
		<Tasks>
			<DefaultTask
				Name="_default"
				NavigationPage="Views/MainPage.xaml" />
		</Tasks>
		<Tokens>
			<PrimaryToken
				TokenID="NotesToken"
				TaskName="_default">
				<TemplateFlip>
					<SmallImageURI
						IsRelative="true"
						IsResource="true">Images/Tile.jpg</SmallImageURI>
					<Count>0</Count>
				</TemplateFlip>
			</PrimaryToken>
		</Tokens>
		<ScreenResolutions>
			<ScreenResolution
				Name="ID_RESOLUTION_WVGA" />
		</ScreenResolutions>
	</App>
</Deployment>
