<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment" AppPlatformVersion="8.1">
	<DefaultLanguage xmlns="" code="en" />
	<App xmlns="" ProductID="{2340e955-21ff-b37e-f083-700c5f40136c}" Title="Weather" RuntimeType="Silverlight" Version="1.1.0.0" Genre="apps.normal" Author="Notes author" Description="Sample description" Publisher="Example" PublisherID="{6139a8c6-ad73-383b-1a74-41d760d90753}">
		<IconPath IsRelative="true" IsResource="false" />
		<Capabilities>
			<Capability Name="ID_CAP_WALLET" />
		</Capabilities>
		<Tasks>
			<DefaultTask Name="_default" NavigationPage="/Pages/Start.xaml" />
		</Tasks>
		<Tokens>
			<PrimaryToken TokenID="NotesToken" TaskName="_default">
				<TemplateFlip>
					<SmallImageURI IsRelative="true" IsResource="1">Images/Tile.jpg</SmallImageURI>
					<Count>0</Count>
					<BackgroundImageURI IsRelative="true" IsResource="true">Assets\Indikdjbr.jpg</BackgroundImageURI>
					<Title>Weather</Title>
					<DeviceLockImageURI IsRelative="true" IsResource="false">Background.png</DeviceLockImageURI>
				</TemplateFlip>
			</PrimaryToken>
		</Tokens>
		<ScreenResolutions>
			<ScreenResolution Name="ID_RESOLUTION_WXGA" />
			<ScreenResolution Name="ID_RESOLUTION_WVGA" />
		</ScreenResolutions>
	</App>
</Deployment>
