<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2009/deployment" AppPlatformVersion="7.1">
	<App xmlns="" ProductID="{d23b2340-556e-1ff9-37e6-0830700c5f40}" Title="Radio" RuntimeType="Silverlight" Version="1.1.0.0" Genre="apps.normal" Author="Example Software" Description="Sample description" Publisher="Example">
		<IconPath IsRelative="true" IsResource="false">Images/Tile.jpg</IconPath>
		<Capabilities>
			<Capability Name="ID_CAP_ISV_CAMERA" />
		</Capabilities>
		<Tasks>
			<DefaultTask Name="_default" NavigationPage="Ubtz.xaml" />
			<ExtendedTask Name="BackgroundTask">
				<BackgroundServiceAgent Specifier="AudioPlayerAgent" Name="PlaybackAgent" Source="Player.Agents" Type="Player.AudioPlayer" />
			</ExtendedTask>
		</Tasks>
		<Tokens>
			<PrimaryToken TokenID="WeatherToken" TaskName="_default">
				<TemplateType5>
					<BackgroundImageURI IsRelative="true" IsResource="false">ApplicationIcon.png</BackgroundImageURI>
					<Count />
					<Title>@AppResLib.dll,-100</Title>
				</TemplateType5>
			</PrimaryToken>
		</Tokens>
	</App>
</Deployment>
