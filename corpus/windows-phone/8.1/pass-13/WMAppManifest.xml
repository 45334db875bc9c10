<Deployment
	xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment"
	AppPlatformVersion="8.1">
	<DefaultLanguage
		xmlns=""
		code="en" />
	<App
		xmlns=""
		ProductID="{8925168e-f1d1-907a-0c6d-5f3f33c3890a}"
		Title="Notes"
		RuntimeType="Silverlight"
		Version="1.1.0.0"
		Genre="apps.normal"
		Author="Notes"
		Description="Sample description"
		Publisher="Notes author"
		PublisherID="{8df745ff-266f-93e1-6441-80299d965f28}"
		IsBeta="false">
		<IconPath
			IsRelative="true"
			IsResource="false">Background.png</IconPath>
		<Capabilities>
			<Capability
				Name="ID_CAP_MEDIALIB_PHOTO" />
			<Capability
				Name="ID_CAP_GAMERSERVICES" />
		</Capabilities>
		<Tasks>
			<DefaultTask
				Name="_default"
				NavigationPage="MainPage.xaml"
				ActivationPolicy="Replace"
				ImagePath="Notes.dll"
				ImageParams="" />
			<ExtendedTask
				Name="BackgroundTask"
				NavigationPage="/Pages/Start.xaml">
				<BackgroundServiceAgent
					Specifier="VoIPCallInProgressAgent"
					Name="NotesAgent"
					Source="Notes.Agents"
					Type="Xggq.Nlhicfid" />
			</ExtendedTask>
		</Tasks>
		<Tokens>
			<PrimaryToken
				TokenID="WeatherToken"
				TaskName="_default">
				<TemplateCycle>
					<SmallImageURI
						IsRelative="false"
						IsResource="false">Ab.png</SmallImageURI>
					<Title>PhoneApp1</Title>
					<Photo01ImageURI
						IsRelative="true"
						IsResource="true">Assets\ApplicationIcon.png</Photo01ImageURI>
					<Photo02ImageURI
						IsRelative="true"
						IsResource="false">ApplicationIcon.png</Photo02ImageURI>
					<Photo04ImageURI
						IsRelative="true"
						IsResource="false">Assets\ApplicationIcon.png</Photo04ImageURI>
					<Photo05ImageURI
						IsRelative="true"
						IsResource="false">Background.png</Photo05ImageURI>
					<Photo07ImageURI
						IsResource="false">Assets\Tiles\Medium.png</Photo07ImageURI>
					<Photo08ImageURI
						IsRelative="true"
						IsResource="false">Background.png</Photo08ImageURI>
					<Count>0</Count>
					<DeviceLockImageURI
						IsRelative="true"
						IsResource="false">Background.png</DeviceLockImageURI>
				</TemplateCycle>
			</PrimaryToken>
		</Tokens>
		<Extensions>
			<Extension
				ExtensionName="Bing_Movies"
				ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5661}"
				TaskID="_default" />
		</Extensions>
		<ScreenResolutions>
			<!--]]> - -->
			<ScreenResolution
				Name="ID_RESOLUTION_WXGA" />
		</ScreenResolutions>
		<Requirements>
			<Requirement
				Name="ID_REQ_MAGNETOMETER" />
			<Requirement
				Name="ID_REQ_MEMORY_90" />
		</Requirements>
	</App>
</Deployment>
