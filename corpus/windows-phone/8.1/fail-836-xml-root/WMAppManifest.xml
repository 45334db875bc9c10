<?xml version="1.0" encoding="UTF-8"?>
<Deployment
	xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment"
	AppPlatformVersion="8.1">
	<DefaultLanguage
		xmlns=""
		code="fr" />
	<App
		xmlns=""
		ProductID="{3DfeB517-539e-CaD4-2cb0-Ae85BcEf7Bbd}"
		Title="Radio"
		RuntimeType="Silverlight"
		Version="1.1.0.0"
		Genre="apps.normal"
		Author="Example Software"
		Description="Sample description"
		Publisher="Example Software"
		PublisherID="{24f95bd2-2b72-d3fc-983a-2ef3b0ae9782}"
		HubType="1"
		BackUpOptOut="false">
		<IconPath
			IsRelative="true"
			IsResource="false">Assets\ApplicationIcon.png</IconPath>
		<Capabilities>
			<Capability Name="ID_CAP_ISV_CAMERA" />
		</Capabilities>
		<Tasks>
			<DefaultTask
				Name="Notes"
				NavigationPage="Views\Cirn.xaml" />
			<ExtendedTask Name="BackgroundTask">
				<BackgroundServiceAgent
					Specifier="VoIPCallInProgressAgent"
					Name="PlaybackAgent"
					Source="Notes.Agents"
					Type="Notes.Agents.ScheduledAgent" />
			</ExtendedTask>
			<ExtendedTask
				Name="item0"
				NavigationPage="/Pages/Start.xaml">
				<BackgroundServiceAgent
					Specifier="AudioPlayerAgent"
					Name="PlaybackAgent"
					Source="Notes.Agents"
					Type="Player.AudioPlayer" />
			</ExtendedTask>
		</Tasks>
		<Tokens>
			<PrimaryToken
				TokenID="PhoneApp1Token"
				TaskName="BackgroundTask">
				<TemplateCycle>
					<SmallImageURI
						IsRelative="true"
						IsResource="false">Images/Tile.jpg</SmallImageURI>
					<Title>Weather</Title>
					<Photo01ImageURI
						IsRelative="true"
						IsResource="false">ApplicationIcon.png</Photo01ImageURI>
					<Photo07ImageURI
						IsRelative="true"
						IsResource="false" />
					<Photo09ImageURI
						IsRelative="true"
						IsResource="false">Background.png</Photo09ImageURI>
					<Count>0</Count>
				</TemplateCycle>
			</PrimaryToken>
		</Tokens>
		<ScreenResolutions>
			<ScreenResolution Name="ID_RESOLUTION_WVGA" />
			<ScreenResolution Name="ID_RESOLUTION_WXGA" />
			<ScreenResolution Name="ID_RESOLUTION_HD720P" />
		</ScreenResolutions>
		<Requirements>
			<Requirement Name="ID_REQ_MAGNETOMETER" />
		</Requirements>
	</App>
</Deployment><Deployment
	xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment"
	AppPlatformVersion="8.1">
	<DefaultLanguage
		xmlns=""
		code="fr" />
	<App
		xmlns=""
		ProductID="{3DfeB517-539e-CaD4-2cb0-Ae85BcEf7Bbd}"
		Title="Radio"
		RuntimeType="Silverlight"
		Version="1.1.0.0"
		Genre="apps.normal"
		Author="Example Software"
		Description="Sample description"
		Publisher="Example Software"
		PublisherID="{24f95bd2-2b72-d3fc-983a-2ef3b0ae9782}"
		HubType="1"
		BackUpOptOut="false">
		<IconPath
			IsRelative="true"
			IsResource="false">Assets\ApplicationIcon.png</IconPath>
		<Capabilities>
			<Capability Name="ID_CAP_ISV_CAMERA" />
		</Capabilities>
		<Tasks>
			<DefaultTask
				Name="Notes"
				NavigationPage="Views\Cirn.xaml" />
			<ExtendedTask Name="BackgroundTask">
				<BackgroundServiceAgent
					Specifier="VoIPCallInProgressAgent"
					Name="PlaybackAgent"
					Source="Notes.Agents"
					Type="Notes.Agents.ScheduledAgent" />
			</ExtendedTask>
			<ExtendedTask
				Name="item0"
				NavigationPage="/Pages/Start.xaml">
				<BackgroundServiceAgent
					Specifier="AudioPlayerAgent"
					Name="PlaybackAgent"
					Source="Notes.Agents"
					Type="Player.AudioPlayer" />
			</ExtendedTask>
		</Tasks>
		<Tokens>
			<PrimaryToken
				TokenID="PhoneApp1Token"
				TaskName="BackgroundTask">
				<TemplateCycle>
					<SmallImageURI
						IsRelative="true"
						IsResource="false">Images/Tile.jpg</SmallImageURI>
					<Title>Weather</Title>
					<Photo01ImageURI
						IsRelative="true"
						IsResource="false">ApplicationIcon.png</Photo01ImageURI>
					<Photo07ImageURI
						IsRelative="true"
						IsResource="false" />
					<Photo09ImageURI
						IsRelative="true"
						IsResource="false">Background.png</Photo09ImageURI>
					<Count>0</Count>
				</TemplateCycle>
			</PrimaryToken>
		</Tokens>
		<ScreenResolutions>
			<ScreenResolution Name="ID_RESOLUTION_WVGA" />
			<ScreenResolution Name="ID_RESOLUTION_WXGA" />
			<ScreenResolution Name="ID_RESOLUTION_HD720P" />
		</ScreenResolutions>
		<Requirements>
			<Requirement Name="ID_REQ_MAGNETOMETER" />
		</Requirements>
	</App>
</Deployment>