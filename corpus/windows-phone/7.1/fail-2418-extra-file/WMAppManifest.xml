<?xml version="1.0" encoding="utf-8"?>
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2009/deployment" AppPlatformVersion="7.1">
	<App xmlns="" ProductID="{eab1cd6e-6f7f-1249-0451-6796ac29cef6}" Title="notes]]&gt;a🙂z" RuntimeType="Silverlight" Version="1.1.0.0" Genre="apps.normal" Author="Example Software" Description="Takes notes" Publisher="Example" HasSettings="true" SingleInstanceHost="true">
		<IconPath IsRelative="true" IsResource="false">Assets\Cf.jpg</IconPath>
		<Capabilities>
			<Capability Name="ID_CAP_SENSORS" />
		</Capabilities>
		<Tasks>
			<DefaultTask Name="a🙂z&#10;مرحبا&quot;sample" NavigationPage="/Pages/Start.xaml" />
			<ExtendedTask Name="BackgroundTask">
				<BackgroundServiceAgent Specifier="AudioStreamingAgent" Name="PlaybackAgent" Source="Player.Agents" Type="Notes.Agents.ScheduledAgent" />
			</ExtendedTask>
			<ExtendedTask Name="item0">
				<BackgroundServiceAgent Specifier="AudioStreamingAgent" Name="NotesAgent" Source="Player.Agents" Type="Vjymnhms.Ql.Snwlzug.Zlo" />
			</ExtendedTask>
		</Tasks>
		<Tokens>
			<PrimaryToken TokenID="WeatherToken" TaskName="BackgroundTask">
				<TemplateType5>
					<BackgroundImageURI IsRelative="true" IsResource="false">ApplicationIcon.png</BackgroundImageURI>
					<Count>0</Count>
					<Title>@AppResLib.dll,-100</Title>
				</TemplateType5>
			</PrimaryToken>
		</Tokens>
		<Extensions>
			<Extension ExtensionName="Photos_Extra_Share" ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}" ExtraFile="Assets\Extras.xml" />
		</Extensions>
	</App>
</Deployment>
