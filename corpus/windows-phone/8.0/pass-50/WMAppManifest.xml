<Deployment
	xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment"
	AppPlatformVersion="8.0">
	<DefaultLanguage
		xmlns=""
		code="fr"/>
	<App
		xmlns=""
		ProductID="{a9b1a9F9-f4A1-8bEe-EA91-864DF8ad9B24}"
		Title="PhoneApp1"
		RuntimeType="Silverlight"
		Version="2.3.1.0"
		Genre="apps.normal"
		Author="Photo Viewer"
		Description="Takes notes"
		Publisher="Example Software"
		PublisherID="{fa4bda36-ae76-41f7-67bf-c938048c34d6}">
		<IconPath IsResource="1"/>
		<Capabilities>
			<Capability Name="ID_CAP_MEDIALIB_PHOTO"/>
		</Capabilities>
		<Tasks>
			<DefaultTask
				Name="_default"
				NavigationPage="/Pages/Start.xaml"
				ImagePath="Game.exe">
				<BackgroundExecution>
					<ExecutionType Name="LocationTracking"/>
				</BackgroundExecution>
			</DefaultTask>
			<ExtendedTask Name="BackgroundTask">
				<BackgroundServiceAgent
					Specifier="AudioPlayerAgent"
					Name="NotesAgent"
					Source="example"
					Type="Player.AudioPlayer"/>
			</ExtendedTask>
			<ExtendedTask
				Name="item0"
				NavigationPage="Views/MainPage.xaml">
				<BackgroundServiceAgent
					Specifier="AudioStreamingAgent"
					Name="PlaybackAgent"
					Source="Player.Agents"
					Type="Notes.Agents.ScheduledAgent"/>
			</ExtendedTask>
		</Tasks>
		<Tokens>
			<PrimaryToken
				TokenID="PhoneApp1Token"
				TaskName="item0">
				<TemplateIconic>
					<SmallImageURI
						IsRelative="true"
						IsResource="false">Assets\ApplicationIcon.png</SmallImageURI>
					<Count>0</Count>
					<IconImageURI
						IsRelative="true"
						IsResource="true">Assets\ApplicationIcon.png</IconImageURI>
					<Message>Notes</Message>
					<HasLarge>True</HasLarge>
					<LargeContent1>Weather</LargeContent1>
					<LargeContent2>Bus Times</LargeContent2>
					<LargeContent3>Notes</LargeContent3>
					<DeviceLockImageURI
						IsRelative="true"
						IsResource="false">Images/Tile.jpg</DeviceLockImageURI>
				</TemplateIconic>
			</PrimaryToken>
		</Tokens>
		<ActivatableClasses>
			<InProcessServer>
				<Path>Game.exe</Path>
				<ActivatableClass ActivatableClassId="Native.Renderer"/>
			</InProcessServer>
			<InProcessServer>
				<Path>Eed.exe</Path>
				<ActivatableClass
					ActivatableClassId="Notes.Agents.ScheduledAgent"
					ThreadingModel="STA"/>
			</InProcessServer>
			<OutOfProcessServer ServerName="Notes.Server">
				<Path>Game.exe</Path>
				<Instancing>multipleInstances</Instancing>
			</OutOfProcessServer>
			<OutOfProcessServer ServerName="Notes.Server">
				<Path>Game.exe</Path>
				<Instancing>multipleInstances</Instancing>
				<ActivatableClass
					ActivatableClassId="Player.AudioPlayer"
					ThreadingModel="STA"/>
			</OutOfProcessServer>
			<OutOfProcessServer ServerName="Notes.Server">
				<Path>Notes.dll</Path>
				<Instancing>singleInstance</Instancing>
			</OutOfProcessServer>
		</ActivatableClasses>
		<ScreenResolutions>
			<ScreenResolution Name="ID_RESOLUTION_HD720P"/>
		</ScreenResolutions>
		<Requirements>
			<Requirement Name="ID_REQ_GYROSCOPE"/>
			<Requirement Name="ID_REQ_REARCAMERA"/>
			<Requirement Name="ID_REQ_MAGNETOMETER"/>
		</Requirements>
		<FunctionalCapabilities>
			<FunctionalCapability Name="ID_FUNCCAP_EXTEND_MEM"/>
		</FunctionalCapabilities>
	</App>
</Deployment>
