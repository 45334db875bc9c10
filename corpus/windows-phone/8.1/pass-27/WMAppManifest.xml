<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment" AppPlatformVersion="8.1">
	<DefaultLanguage xmlns="" code="zh-Hans"/>
	<AppExtra xmlns="">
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
		SingleInstanceHost="true"
		NotificationService="MPN">
		<IconPath IsResource="false">Assets\ApplicationIcon.png</IconPath>
		<Capabilities>
			<Capability Name="ID_CAP_ISV_CAMERA"/>
			<Capability Name="ID_CAP_APPOINTMENTS"/>
		</Capabilities>
		<Tasks>
			<DefaultTask
				Name="_default"
				NavigationPage="Views/MainPage.xaml"
				ActivationPolicy="Resume"
				ImageParams="">
				<BackgroundExecution>
					<ExecutionType Name="LocationTracking"/>
				</BackgroundExecution>
			</DefaultTask>
		</Tasks>
		<Tokens>
			<PrimaryToken TokenID="WeatherToken" TaskName="_default">
				<TemplateFlip>
					<SmallImageURI IsRelative="true" IsResource="false">Zhy&amp;sf.png</SmallImageURI>
					<Count>0</Count>
					<BackgroundImageURI IsRelative="true" IsResource="false">Assets/Mxcrtjyuf.jpg</BackgroundImageURI>
					<Title>Notes</Title>
					<BackBackgroundImageURI IsResource="false">Assets\Tiles\Medium.png</BackBackgroundImageURI>
					<BackTitle/>
					<LargeBackContent>Bus Times</LargeBackContent>
					<LargeBackBackgroundImageURI IsRelative="true" IsResource="false">Assets\Tdx.png</LargeBackBackgroundImageURI>
					<DeviceLockImageURI IsRelative="true" IsResource="false">Assets\Tiles\Medium.png</DeviceLockImageURI>
				</TemplateFlip>
			</PrimaryToken>
		</Tokens>
		<Extensions>
			<Extension
				ExtensionName="Bing_Products_Books"
				ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5661}"
				TaskID="_default"
				ExtraFile="Extensions\\Extras.xml"/>
			<Extension
				ExtensionName="Photos_Extra_Hub"
				ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}"
				TaskID="_default"
				ExtraFile="Extensions/Extras.xml"/>
			<Extension
				ExtensionName="Photos_Extra_Viewer"
				ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}"
				TaskID="_default"/>
			<Protocol
				Name="bus-times"
				NavUriFragment="encodedLaunchUri=%s"
				TaskID="_default"/>
			<Protocol
				Name="notes"
				NavUriFragment="encodedLaunchUri=%s"
				TaskID="_default"/>
			<FileTypeAssociation
				Name="sample"
				NavUriFragment="fileToken=%s"
				TaskID="_default">
				<SupportedFileTypes>
					<FileType>.epub</FileType>
				</SupportedFileTypes>
			</FileTypeAssociation>
		</Extensions>
		<ScreenResolutions>
			<ScreenResolution Name="ID_RESOLUTION_WXGA"/>
		</ScreenResolutions>
		<Requirements>
			<Requirement Name="ID_REQ_GYROSCOPE"/>
			<Requirement Name="ID_REQ_REARCAMERA"/>
		</Requirements>
		<FunctionalCapabilities>
			<FunctionalCapability Name="ID_FUNCCAP_EXTEND_MEM"/>
		</FunctionalCapabilities>
	</App>
</Deployment>
