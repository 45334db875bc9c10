<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment" AppPlatformVersion="8.1">
	<DefaultLanguage xmlns="" code="de-DE" />
	<!--]]> - -->
	<App xmlns="" ProductID="{97078e9c-2de3-c61c-0650-5118d40b995e}" Title="@AppResLib.dll,-100" RuntimeType="Silverlight" Version="1.1.0.0" Genre="apps.normal" Author="Example Software" Description="Sample description" PublisherID="{301f133e-23fd-93ae-89be-5ed4822f39d3}">
		<IconPath IsRelative="true" IsResource="false">Background.png</IconPath>
		<Capabilities>
			<Capability Name="ID_CAP_MAP" />
		</Capabilities>
		<Tasks>
			<DefaultTask Name="_default" NavigationPage="/Pkondkt.xaml" ImagePath="Game.exe" />
		</Tasks>
		<Tokens>
			<PrimaryToken TokenID="Notes" TaskName="_default">
				<TemplateFlip>
					<SmallImageURI IsRelative="true" IsResource="false">Images/Tile.jpg</SmallImageURI>
					<Count>0</Count>
					<BackgroundImageURI IsRelative="true">Jy.png</BackgroundImageURI>
				</TemplateFlip>
			</PrimaryToken>
		</Tokens>
		<ScreenResolutions>
			<ScreenResolution Name="ID_RESOLUTION_HD720P" />
			<ScreenResolution Name="ID_RESOLUTION_WXGA" />
		</ScreenResolutions>
	</App>
</Deployment>
