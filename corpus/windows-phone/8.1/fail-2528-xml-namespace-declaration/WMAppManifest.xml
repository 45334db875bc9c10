<?xml version="1.0" encoding="UTF-8"?>
<Deployment
	xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment"
	AppPlatformVersion="8.1">
	<DefaultLanguage
		xmlns=""
		code="en-US" />
	<App
		xmlns=""
		ProductID="{0760f677-5002-2f79-4e8b-959845a01443}"
		Title="PhoneApp1"
		RuntimeType="Silverlight"
		Version="1.1.0.0"
		Genre="apps.normal"
		Author="Example"
		Description="Takes notes"
		Publisher="Example Software"
		PublisherID="{7d89df2e-c845-e98a-2322-5c2b53e40f39}"
		BitsPerPixel="16"
		HasSettings="false"
		HubType="1"
		IsBeta="true"
		SDOptOut="false"
		BackUpOptOut="true">
		<IconPath
			IsRelative="false"
			IsResource="false">Assets\Tiles\Medium.png</IconPath>
		<Capabilities />
		<Tasks>
			<DefaultTask
				Name="_default"
				NavigationPage="/Pages/Start.xaml"
				ActivationPolicy="Resume"
				ImagePath="Notes.dll"
				ImageParams="">
				<BackgroundExecution>
					<ExecutionType Name="LocationTracking" />
				</BackgroundExecution>
			</DefaultTask>
			<ExtendedTask Name="BackgroundTask">
				<BackgroundServiceAgent
					Specifier="VoIPForegroundLifetimeAgent"
					Name="NotesAgent"
					Source="Notes.Agents"
					Type="Player.AudioPlayer" />
			</ExtendedTask>
			<ExtendedTask Name="item0">
				<BackgroundServiceAgent
					Specifier="VoIPForegroundLifetimeAgent"
					Name="PlaybackAgent"
					Source="notes"
					Type="Notes.Agents.ScheduledAgent" />
				<BackgroundServiceAgent
					Specifier="ScheduledTaskAgent"
					Name="PlaybackAgent"
					Source="Notes.Agents"
					Type="Native.Renderer" />
			</ExtendedTask>
		</Tasks>
		<Tokens>
			<PrimaryToken
				TokenID="WeatherToken"
				TaskName="_default">
				<TemplateFlip>
					<SmallImageURI IsRelative="true">Assets\Tiles\Medium.png</SmallImageURI>
					<Count />
					<BackgroundImageURI
						IsRelative="true"
						IsResource="false">Images/Tile.jpg</BackgroundImageURI>
					<Title>@AppResLib.dll,-100</Title>
					<BackContent>Weather</BackContent>
					<BackBackgroundImageURI
						IsRelative="true"
						IsResource="0">Background.png</BackBackgroundImageURI>
					<BackTitle>Bus Times</BackTitle>
					<LargeBackBackgroundImageURI
						IsRelative="0"
						IsResource="false">ApplicationIcon.png</LargeBackBackgroundImageURI>
					<HasLarge />
				</TemplateFlip>
			</PrimaryToken>
		</Tokens>
		<Extensions>
			<Extension
				ExtensionName="Photos_Extra_Hub"
				ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}"
				TaskID="_default" />
			<Extension
				ExtensionName="Bing_Movies"
				ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5661}"
				TaskID="_default" />
			<FileTypeAssociation
				Name="tracks"
				NavUriFragment="fileToken=%s"
				TaskID="item0">
				<SupportedFileTypes>
					<FileType>.epub</FileType>
				</SupportedFileTypes>
			</FileTypeAssociation>
		</Extensions>
		<ActivatableClasses>
			<InProcessServer>
				<Path>Game.exe</Path>
				<ActivatableClass
					ActivatableClassId="Notes.Agents.ScheduledAgent"
					ThreadingModel="STA" />
			</InProcessServer>
			<ProxyStub xmlns:spare="http://www.w3.org/2000/xmlns/" ClassId="{d22c346a-6536-7cef-8421-7c29baa2a52e}">
				<Path>Notes.dll</Path>
			</ProxyStub>
		</ActivatableClasses>
		<ScreenResolutions>
			<ScreenResolution Name="ID_RESOLUTION_WXGA" />
		</ScreenResolutions>
	</App>
</Deployment>