<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment" AppPlatformVersion="8.0">
	<DefaultLanguage xmlns="" code="zh-Hans"/>
	<AppExtra xmlns="">
		<!-- a comment -->
		<Extra Name="SDOptOut"/>
	</AppExtra>
	<App
		xmlns=""
		ProductID="{67b6f37c-6ac6-1a7c-118c-d62984c5fd07}"
		Title="@AppResLib.dll,-100"
		RuntimeType="Silverlight"
		Version="1.1.0.0"
		Genre="apps.normal"
		Author="example"
		Description="Sample description"
		Publisher="Example Software"
		PublisherID="{0547a070-b8d8-1092-5999-da718eaad6fb}"
		BitsPerPixel="16"
		HasSettings="1"
		HubType="1"
		IsBeta="false"
		SingleInstanceHost="true">
		<!-- a comment -->
		<IconPath IsRelative="true" IsResource="false">Images/Tile.jpg</IconPath>
		<Capabilities/>
		<Tasks>
			<DefaultTask
				Name="_default"
				NavigationPage="Views/MainPage.xaml"
				ActivationPolicy="Resume"
				ImagePath="Notes.dll">
				<BackgroundExecution>
					<!-- a comment -->
					<ExecutionType Name="LocationTracking"/>
				</BackgroundExecution>
			</DefaultTask>
		</Tasks>
		<Tokens>
			<PrimaryToken TokenID="PhoneApp1Token" TaskName="_default">
				<TemplateCycle>
					<SmallImageURI IsRelative="1" IsResource="false">Images/Tile.jpg</SmallImageURI>
					<Title>Weather</Title>
					<Photo01ImageURI IsResource="false">Assets/Yhtpa.jpg</Photo01ImageURI>
					<Photo02ImageURI IsRelative="true" IsResource="false"/>
					<Photo03ImageURI IsRelative="true" IsResource="false">Images/Tile.jpg</Photo03ImageURI>
					<Photo05ImageURI IsRelative="true">Assets\Dqqpotfu.jpg</Photo05ImageURI>
					<Photo07ImageURI IsRelative="true" IsResource="false">Background.png</Photo07ImageURI>
					<Photo08ImageURI IsRelative="true" IsResource="false">Assets\Tiles\Medium.png</Photo08ImageURI>
					<HasLarge>true</HasLarge>
				</TemplateCycle>
			</PrimaryToken>
		</Tokens>
		<Extensions>
			<Extension
				ExtensionName="Photos_Extra_Share"
				ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}"
				TaskID="_default"
				ExtraFile="Extensions\\Extras.xml"/>
			<Extension
				ExtensionName="Notes_Ixqg"
				ConsumerID="{AF0cdD31-1FaF-022f-bdDD-46AaaAB8C14E}"
				TaskID="_default"/>
			<Extension
				ExtensionName="Photos_Extra_Viewer"
				ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}"
				TaskID="_default"/>
			<FileTypeAssociation
				Name="notes"
				NavUriFragment="fileToken=%s"
				TaskID="_default">
				<Logos>
					<Logo Size="medium" IsRelative="true">Background.png</Logo>
					<Logo Size="small">Assets\ApplicationIcon.png</Logo>
				</Logos>
				<SupportedFileTypes>
					<FileType ContentType="application/x-notes">.note</FileType>
				</SupportedFileTypes>
			</FileTypeAssociation>
		</Extensions>
		<ActivatableClasses>
			<InProcessServer>
				<Path>Notes.dll</Path>
				<!-- two
lines -->
			</InProcessServer>
			<OutOfProcessServer ServerName="Notes.Server">
				<Path>Notes.dll</Path>
				<ActivatableClass ActivatableClassId="Notes.Agents.ScheduledAgent"/>
				<ActivatableClass ActivatableClassId="Notes.Agents.ScheduledAgent" ThreadingModel="both"/>
				<ActivatableClass ActivatableClassId="Player.AudioPlayer"/>
			</OutOfProcessServer>
			<OutOfProcessServer ServerName="example">
				<Path>Notes.dll</Path>
				<ActivatableClass ActivatableClassId="Notes.Agents.ScheduledAgent" ThreadingModel="both"/>
			</OutOfProcessServer>
			<ProxyStub ClassId="{17da6e15-ec4a-077c-602e-3a67154a0bd9}">
				<Path>Notes.dll</Path>
			</ProxyStub>
		</ActivatableClasses>
		<ScreenResolutions>
			<ScreenResolution Name="ID_RESOLUTION_WVGA"/>
			<ScreenResolution Name="ID_RESOLUTION_HD720P"/>
			<ScreenResolution Name="ID_RESOLUTION_WXGA"/>
		</ScreenResolutions>
	</App>
</Deployment>
