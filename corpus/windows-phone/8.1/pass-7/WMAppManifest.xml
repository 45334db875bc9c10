<?xml version="1.0" encoding="UTF-8"?>
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment" AppPlatformVersion="8.1">
	<DefaultLanguage xmlns="" code="fr" />
	<AppExtra xmlns=""><!--]]> - --></AppExtra>
	<App xmlns="" ProductID="{e29ecae3-2e15-e4b7-7ec9-0304a8ba3e14}" Title="Weather" RuntimeType="Silverlight" Version="2.3.1.0" Genre="apps.normal" Author="Notes author" Description="Größe]]&gt;設定" Publisher="Notes author" PublisherID="{2Ec0d319-9A00-e6DD-cd6A-13D71e49B88a}" HasSettings="false" HubType="1" IsBeta="true">
		<IconPath IsRelative="0" IsResource="false">Loiiuhpm.png</IconPath>
		<Capabilities>
			<Capability Name="ID_CAP_LOCATION" />
		</Capabilities>
		<Tasks>
			<DefaultTask Name="_default" NavigationPage="MainPage.xaml" />
			<ExtendedTask Name="BackgroundTask" NavigationPage="Views\Ll.xaml?tab=3&amp;new">
				<BackgroundServiceAgent Specifier="AudioStreamingAgent" Name="PlaybackAgent" Source="Notes.Agents" Type="Player.AudioPlayer" />
			</ExtendedTask>
			<ExtendedTask Name="item0">
				<BackgroundServiceAgent Specifier="AudioPlayerAgent" Name="NotesAgent" Source="Notes.Agents" Type="Player.AudioPlayer" />
			</ExtendedTask>
		</Tasks>
		<Tokens>
			<PrimaryToken TokenID="PhoneApp1Token" TaskName="_default">
				<TemplateFlip>
					<SmallImageURI IsRelative="true" IsResource="false">Background.png</SmallImageURI>
					<Count>0</Count>
					<BackgroundImageURI IsRelative="true" IsResource="false">Background.png</BackgroundImageURI>
					<Title>Bus Times</Title>
					<BackBackgroundImageURI IsRelative="true" IsResource="false">Assets\ApplicationIcon.png</BackBackgroundImageURI>
					<BackTitle>Weather</BackTitle>
					<LargeBackContent>example</LargeBackContent>
				</TemplateFlip>
			</PrimaryToken>
		</Tokens>
		<Extensions>
			<Extension ExtensionName="Bing_Products_La" ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5661}" TaskID="_default" ExtraFile="Extensions\Extras.xml" />
			<Extension ExtensionName="Photos_Extra_Share" ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}" TaskID="_default" />
			<Protocol Name="mfxtx" NavUriFragment="encodedLaunchUri=%s" TaskID="_default" />
		</Extensions>
		<ActivatableClasses>
			<ProxyStub ClassId="{82e27164-273c-cb39-5db8-3cbccba4375c}">
				<!-- <unclosed attribute='x' & -->
				<Path>Game.exe</Path>
			</ProxyStub>
		</ActivatableClasses>
		<ScreenResolutions>
			<ScreenResolution Name="ID_RESOLUTION_WXGA" />
		</ScreenResolutions>
	</App>
</Deployment>