<?xml version="1.0" encoding="UTF-8"?>
<Deployment
	xmlns="http://schemas.microsoft.com/windowsphone/2009/deployment"
	AppPlatformVersion="7.1">
	<AppExtra
		xmlns=""
		AppPlatformVersion="8.0">
		<Extra Name="SDOptOut"/>
		<Extra Name="Tiles"/>
	</AppExtra>
	<App
		xmlns=""
		ProductID="{62FFfc58-E6Bb-BF85-164C-473F04Fc068f}"
		Title="Bus Times"
		RuntimeType="Silverlight"
		Version="1.1.0.0"
		Genre="Apps.Normal"
		Author="Example Software"
		Description="Sample description"
		Publisher="Example Software"
		IsBeta="true"
		SingleInstanceHost="false">
		<IconPath
			IsRelative="true"
			IsResource="truex">Assets\ApplicationIcon.png</IconPath>
		<Capabilities>
			<Capability Name="ID_CAP_CONTACTS"/>
		</Capabilities>
		<Tasks>
			<DefaultTask
				Name="_default"
				NavigationPage="MainPage.xaml"/>
			<ExtendedTask
				Name="BackgroundTask"
				NavigationPage="/Pages/Start.xaml">
				<BackgroundServiceAgent
					Specifier="ScheduledTaskAgent"
					Name="NotesAgent"
					Source="Notes.Agents"
					Type="Native.Renderer"/>
				<BackgroundServiceAgent
					Specifier="ScheduledTaskAgent"
					Name="Radio"
					Source="Player.Agents"
					Type="Notes.Agents.ScheduledAgent"/>
				<BackgroundServiceAgent
					Specifier="AudioStreamingAgent"
					Name="NotesAgent"
					Source="Player.Agents"
					Type="Gadzav.Haovft.Mo"/>
			</ExtendedTask>
			<ExtendedTask
				Name="item0"
				NavigationPage="/Pages/Start.xaml">
				<BackgroundServiceAgent
					Specifier="AudioPlayerAgent"
					Name="PlaybackAgent"
					Source="Notes.Agents"
					Type="Brel.De.Vtzkwaopu"/>
			</ExtendedTask>
		</Tasks>
		<Tokens>
			<PrimaryToken
				TokenID="PhoneApp1Token"
				TaskName="_default">
				<TemplateType5>
					<BackgroundImageURI
						IsRelative="true"
						IsResource="false">Assets/Zcrkwab.png</BackgroundImageURI>
					<Count>0</Count>
					<Title>Notes</Title>
				</TemplateType5>
			</PrimaryToken>
		</Tokens>
	</App>
</Deployment>
