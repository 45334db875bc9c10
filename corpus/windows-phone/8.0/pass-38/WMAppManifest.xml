<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment" AppPlatformVersion="8.0">
	<DefaultLanguage xmlns="" code="fr"/>
	<Languages xmlns="">
		<Language code="zh-Hans"/>
	</Languages>
	<App xmlns="" ProductID="{9fac991d-4a50-98bd-053d-b219161b434b}" Title="Weather" RuntimeType="Silverlight" Version="2.3.1.0" Genre="apps.normal" Author="Example Software" Description="Sample description" Publisher="Notes author" PublisherID="{d8645efe-42a8-9175-6f22-4cd592b27982}" IsBeta="true">
		<IconPath IsRelative="true" IsResource="false">Images/Tile.jpg</IconPath>
		<Capabilities>
			<Capability Name="ID_CAP_MEDIALIB_AUDIO"/>
		</Capabilities>
		<Tasks>
			<DefaultTask Name="_default" NavigationPage="/Pages/Start.xaml" ImagePath="Game.exe" ImageParams="sample">
				<BackgroundExecution>
					<ExecutionType Name="LocationTracking"/>
				</BackgroundExecution>
			</DefaultTask>
			<ExtendedTask Name="BackgroundTask" NavigationPage="MainPage.xaml">
				<BackgroundServiceAgent Specifier="VoIPForegroundLifetimeAgent" Name="PlaybackAgent" Source="Notes.Agents" Type="Native.Renderer"/>
			</ExtendedTask>
			<ExtendedTask Name="item0" NavigationPage="Views/MainPage.xaml">
				<BackgroundServiceAgent Specifier="AudioStreamingAgent" Name="مرحبا" Source="Notes.Agents" Type="Notes.Agents.ScheduledAgent"/>
			</ExtendedTask>
		</Tasks>
		<Tokens>
			<PrimaryToken TokenID="WeatherToken" TaskName="_default">
				<TemplateIconic>
					<SmallImageURI IsRelative="true" IsResource="false">Assets\ApplicationIcon.png</SmallImageURI>
					<IconImageURI IsResource="false">Assets\Qezwiacdb.png</IconImageURI>
					<BackgroundColor>#FF1BA1E2</BackgroundColor>
					<HasLarge>false</HasLarge>
				</TemplateIconic>
			</PrimaryToken>
		</Tokens>
		<Extensions>
			<Extension ExtensionName="Photos_Extra_Hub" ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}" TaskID="_default" ExtraFile="Extensions\\Extras.xml"/>
			<Extension ExtensionName="Photos_Extra_Share" ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}" TaskID="_default" ExtraFile="Extensions/Extras.xml"/>
			<FileTypeAssociation Name="tracks" NavUriFragment="fileToken=%s" TaskID="_default">
				<SupportedFileTypes>
					<FileType>.epub</FileType>
				</SupportedFileTypes>
			</FileTypeAssociation>
		</Extensions>
		<ScreenResolutions>
			<ScreenResolution Name="ID_RESOLUTION_HD720P"/>
		</ScreenResolutions>
	</App>
</Deployment>