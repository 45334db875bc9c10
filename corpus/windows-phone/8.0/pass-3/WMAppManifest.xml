<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment" AppPlatformVersion="8.0">
	<DefaultLanguage xmlns="" code="en" />
	<App xmlns="" ProductID="{2340e955-21ff-b37e-f083-700c5f40136c}" Title="Weather" RuntimeType="Silverlight" Version="1.1.0.0" Genre="apps.normal" Author="Notes author" Description="Sample description" Publisher="Example" PublisherID="{6139a8c6-ad73-383b-1a74-41d760d90753}" SingleInstanceHost="true">
		<IconPath IsRelative="true" IsResource="false">Assets/Gs.png</IconPath>
		<Capabilities>
			<Capability Name="ID_CAP_MAP" />
		</Capabilities>
		<Tasks>
			<DefaultTask Name="_default" NavigationPage="MainPage.xaml" ImageParams="" />
		</Tasks>
		<Tokens>
			<PrimaryToken TokenID="Notes" TaskName="_default">
				<TemplateCycle>
					<!--]]> - -->
					<SmallImageURI IsRelative="false" IsResource="false">Images/Tile.jpg</SmallImageURI>
					<Title>Radio</Title>
					<Photo01ImageURI IsRelative="true" IsResource="false">Assets\Tiles\Medium.png</Photo01ImageURI>
					<Count>0</Count>
				</TemplateCycle>
			</PrimaryToken>
		</Tokens>
		<ScreenResolutions>
			<ScreenResolution Name="ID_RESOLUTION_HD720P" />
			<!-- <unclosed attribute='x' & -->
		</ScreenResolutions>
		<FunctionalCapabilities>
			<FunctionalCapability Name="ID_FUNCCAP_EXTEND_MEM" />
		</FunctionalCapabilities>
	</App>
</Deployment>
