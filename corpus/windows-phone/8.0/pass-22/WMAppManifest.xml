<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment" AppPlatformVersion="8.0">
	<DefaultLanguage xmlns="" code="de-DE" />
	<App xmlns="" ProductID="{97078e9c-2de3-c61c-0650-5118d40b995e}" Title="@AppResLib.dll,-100" RuntimeType="Silverlight" Version="1.1.0.0" Genre="apps.normal" Author="Example Software" Description="Sample description" PublisherID="{301f133e-23fd-93ae-89be-5ed4822f39d3}">
		<IconPath IsRelative="false" IsResource="false">ApplicationIcon.png</IconPath>
		<Capabilities>
			<Capability Name="ID_CAP_MEDIALIB_PLAYBACK" />
			<Capability Name="ID_CAP_MAP" />
			<Capability Name="ID_CAP_GAMERSERVICES" />
		</Capabilities>
		<Tasks>
			<DefaultTask Name="Notes" NavigationPage="/Pages/Start.xaml" ActivationPolicy="Resume" />
			<ExtendedTask Name="BackgroundTask" NavigationPage="Views/MainPage.xaml">
				<BackgroundServiceAgent Specifier="AudioPlayerAgent" Name="PlaybackAgent" Source="Player.Agents" Type="Player.AudioPlayer" />
				<!-- a comment -->
			</ExtendedTask>
		</Tasks>
		<Tokens>
			<PrimaryToken TokenID="NotesToken" TaskName="Notes">
				<TemplateFlip>
					<SmallImageURI IsRelative="true" IsResource="false">Images/Tile.jpg</SmallImageURI>
					<Count>0</Count>
					<!--]]> - -->
					<Title />
					<LargeBackgroundImageURI IsRelative="true">Background.png</LargeBackgroundImageURI>
				</TemplateFlip>
				<!--]]> - -->
			</PrimaryToken>
		</Tokens>
		<ScreenResolutions>
			<ScreenResolution Name="ID_RESOLUTION_HD720P" />
			<ScreenResolution Name="ID_RESOLUTION_WXGA" />
		</ScreenResolutions>
	</App>
</Deployment>
<!-- a comment -->
