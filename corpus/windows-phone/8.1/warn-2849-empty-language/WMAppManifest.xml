<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment" AppPlatformVersion="8.1">
	<DefaultLanguage xmlns="" code="" />
	<App xmlns="" ProductID="{1A8DDde3-df15-dad4-a091-1f9C1cecefAB}" Title="Notes" RuntimeType="Silverlight" Version="2.3.1.0" Genre="Apps.Normal" Author="Example Software" Description="Sample description" Publisher="Notes author" PublisherID="{1602d00f-2f34-ed3e-8588-3ff2c40767aa}" SingleInstanceHost="true">
		<IconPath IsRelative="true" IsResource="false">Assets\ApplicationIcon.png</IconPath>
		<Capabilities />
		<Tasks>
			<DefaultTask Name="_default" NavigationPage="MainPage.xaml" />
		</Tasks>
		<Tokens>
			<PrimaryToken TokenID="WeatherToken" TaskName="_default">
				<TemplateCycle>
					<SmallImageURI IsRelative="true" IsResource="false">Images/Tile.jpg</SmallImageURI>
					<Title>Weather</Title>
					<Photo01ImageURI IsResource="1">Assets\ApplicationIcon.png</Photo01ImageURI>
					<Count>0</Count>
				</TemplateCycle>
			</PrimaryToken>
		</Tokens>
		<ScreenResolutions>
			<ScreenResolution Name="ID_RESOLUTION_HD720P" />
		</ScreenResolutions>
	</App>
</Deployment>
