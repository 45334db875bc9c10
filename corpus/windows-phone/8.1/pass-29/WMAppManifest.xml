<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment" AppPlatformVersion="8.1">
	<DefaultLanguage xmlns="" code="en-US" />
	<Languages xmlns="">
		<Language code="fr" />
	</Languages>
	<AppExtra xmlns="">
		<Extra Name="Tiles" />
	</AppExtra>
	<App
		xmlns=""
		ProductID="{7effcaef-1e8d-1fc6-d52b-3cf4ebad3687}"
		Title="Notes"
		RuntimeType="Silverlight"
		Version="1.0.0.0"
		Genre="apps.normal"
		Author="Photo Viewer"
		Description="Takes notes"
		Publisher="Example"
		PublisherID="{Ca9F7A79-beC6-b0C0-b365-1FBCdCA573dE}"
		HasSettings="true"
		BackUpOptOut="true">
		<IconPath IsRelative="true" IsResource="false">Background.png</IconPath>
		<Capabilities>
			<Capability Name="ID_CAP_IDENTITY_USER" />
		</Capabilities>
		<Tasks>
			<DefaultTask
				Name="_default"
				NavigationPage="MainPage.xaml"
				ActivationPolicy="Replace"
				ImageParams="" />
			<ExtendedTask Name="BackgroundTask" NavigationPage="Views/MainPage.xaml">
				<BackgroundServiceAgent
					Specifier="ScheduledTaskAgent"
					Name="NotesAgent"
					Source="Notes.Agents"
					Type="Native.Renderer" />
			</ExtendedTask>
			<ExtendedTask Name="Radio">
				<BackgroundServiceAgent
					Specifier="VoIPForegroundLifetimeAgent"
					Name="NotesAgent"
					Source="Player.Agents"
					Type="Native.Renderer" />
			</ExtendedTask>
			<ExtendedTask Name="item0">
				<BackgroundServiceAgent
					Specifier="ScheduledTaskAgent"
					Name="PlaybackAgent"
					Source="Player.Agents"
					Type="Player.AudioPlayer" />
				<BackgroundServiceAgent
					Specifier="AudioStreamingAgent"
					Name="NotesAgent"
					Source="Notes.Agents"
					Type="Native.Renderer" />
			</ExtendedTask>
		</Tasks>
		<Tokens>
			<PrimaryToken TokenID="WeatherToken" TaskName="_default">
				<TemplateIconic>
					<SmallImageURI IsRelative="true" IsResource="false">ApplicationIcon.png</SmallImageURI>
					<Count>0</Count>
					<IconImageURI IsRelative="true" IsResource="false">Assets\ApplicationIcon.png</IconImageURI>
					<Title>@AppResLib.dll,-100</Title>
					<Message>Bus Times</Message>
					<LargeContent3>Notes</LargeContent3>
					<DeviceLockImageURI IsRelative="false" IsResource="false">Assets\Kxi.jpg</DeviceLockImageURI>
				</TemplateIconic>
			</PrimaryToken>
		</Tokens>
		<ScreenResolutions>
			<ScreenResolution Name="ID_RESOLUTION_WXGA" />
			<ScreenResolution Name="ID_RESOLUTION_HD720P" />
			<ScreenResolution Name="ID_RESOLUTION_WVGA" />
		</ScreenResolutions>
		<Requirements>
			<Requirement Name="ID_REQ_NFC" />
			<Requirement Name="ID_REQ_MEMORY_300" />
			<Requirement Name="ID_REQ_FRONTCAMERA" />
		</Requirements>
	</App>
</Deployment>
