<Deployment
	xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment"
	AppPlatformVersion="8.1">
	<DefaultLanguage
		xmlns=""
		code="aft-419" />
	<App
		xmlns=""
		ProductID="{9ca8f7d4-549e-74fc-ed74-5222745e0215}"
		Title="Weather"
		RuntimeType="Silverlight"
		Version="5.1286.49.9"
		Genre="apps.normal"
		Author="Example Software"
		Description="Takes notes"
		Publisher="Notes author"
		PublisherID="{dfcac150-0627-0d9a-dcc6-0c845b68bae4}">
		<IconPath
			IsRelative="true"
			IsResource="1">Background.png</IconPath>
		<Capabilities>
			<Capability Name="ID_CAP_MAP" />
		</Capabilities>
		<Tasks>
			<DefaultTask
				Name="_default"
				NavigationPage="/Puxluyuu.xaml" />
		</Tasks>
		<Tokens>
			<PrimaryToken
				TokenID="Notes"
				TaskName="_default">
				<TemplateFlip>
					<SmallImageURI
						IsRelative="true"
						IsResource="false">Assets\Gocqi.png</SmallImageURI>
					<Count>0</Count>
					<BackgroundImageURI
						IsRelative="true"
						IsResource="false">Images/Tile.jpg</BackgroundImageURI>
					<Title>@AppResLib.dll,-100</Title>
					<BackTitle>Bus Times</BackTitle>
					<LargeBackgroundImageURI
						IsRelative="true"
						IsResource="false">Assets\ApplicationIcon.png</LargeBackgroundImageURI>
				</TemplateFlip>
			</PrimaryToken>
		</Tokens>
		<ScreenResolutions>
			<ScreenResolution Name="ID_RESOLUTION_WXGA" />
		</ScreenResolutions>
	</App>
</Deployment>
<!-- a comment -->
