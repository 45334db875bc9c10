<?xml version="1.0" encoding="UTF-8"?>
<Deployment
	xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment"
	AppPlatformVersion="unlisted">
	<DefaultLanguage
		xmlns=""
		code="en-US"/>
	<App
		xmlns=""
		ProductID="{Bf1EDcF9-05C0-da45-eDd4-f3856d707D39}"
		Title="PhoneApp1"
		RuntimeType="Silverlight"
		Version="2.3.1.0"
		Genre="apps.normal"
		Author="Example Software"
		Description="Sample description"
		Publisher="Example Software"
		PublisherID="{452cc28b-2583-e157-9788-5657b5fde046}">
		<IconPath
			IsRelative="true"
			IsResource="true">Images/Tile.jpg</IconPath>
		<Capabilities>
			<Capability Name="ID_CAP_WALLET_PAYMENTINSTRUMENTS"/>
		</Capabilities>
		<Tasks>
			<DefaultTask
				Name="_default"
				NavigationPage="Views/MainPage.xaml"/>
		</Tasks>
		<Tokens>
			<PrimaryToken
				TokenID="PhoneApp1Token"
				TaskName="_default">
				<TemplateFlip>
					<SmallImageURI
						IsRelative="true"
						IsResource="false">Ud.jpg</SmallImageURI>
					<Count/>
					<BackgroundImageURI
						IsRelative="true"
						IsResource="false">Tulwpe.png</BackgroundImageURI>
					<Title>Weather</Title>
					<BackTitle/>
					<LargeBackBackgroundImageURI
						IsRelative="true"
						IsResource="false">Assets\ApplicationIcon.png</LargeBackBackgroundImageURI>
				</TemplateFlip>
			</PrimaryToken>
		</Tokens>
		<ScreenResolutions>
			<ScreenResolution Name="ID_RESOLUTION_WVGA"/>
			<ScreenResolution Name="ID_RESOLUTION_HD720P"/>
			<ScreenResolution Name="ID_RESOLUTION_WXGA"/>
		</ScreenResolutions>
		<FunctionalCapabilities>
			<FunctionalCapability Name="ID_FUNCCAP_EXTEND_MEM"/>
		</FunctionalCapabilities>
	</App>
</Deployment>
