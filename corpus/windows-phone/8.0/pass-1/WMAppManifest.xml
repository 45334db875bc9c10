<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment" AppPlatformVersion="8.0">
	<DefaultLanguage xmlns="" code="fr"/>
	<App xmlns="" ProductID="{6705cd6e-654a-1026-7797-19dbcf72f497}" Title="Weather" RuntimeType="Silverlight" Version="1.0.0.0" Genre="apps.normal" Author="Example" Description="Takes notes" Publisher="Example Software" PublisherID="{5899bc18-b751-f4b6-6d2f-5206456da823}">
		<IconPath IsRelative="true" IsResource="false">Assets\ApplicationIcon.png</IconPath>
		<Capabilities>
			<Capability Name="ID_CAP_MEDIALIB_VIDEO"/>
		</Capabilities>
		<Tasks>
			<DefaultTask Name="_default" NavigationPage="Views/MainPage.xaml"/>
		</Tasks>
		<Tokens>
			<PrimaryToken TokenID="NotesToken" TaskName="_default">
				<TemplateFlip>
					<SmallImageURI IsRelative="true" IsResource="false">Assets\Tiles\Medium.png</SmallImageURI>
					<BackgroundImageURI IsRelative="true" IsResource="false">Background.png</BackgroundImageURI>
					<!-- two
lines -->
					<Title>PhoneApp1</Title>
					<BackTitle>Weather</BackTitle>
				</TemplateFlip>
			</PrimaryToken>
		</Tokens>
		<ScreenResolutions>
			<ScreenResolution Name="ID_RESOLUTION_WXGA"/>
			<ScreenResolution Name="ID_RESOLUTION_HD720P"/>
			<ScreenResolution Name="ID_RESOLUTION_WVGA"/>
		</ScreenResolutions>
	</App>
</Deployment>
