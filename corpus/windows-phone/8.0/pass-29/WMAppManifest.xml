<m:Deployment xmlns:m="http://schemas.microsoft.com/windowsphone/2012/deployment" AppPlatformVersion="8.0">
	<DefaultLanguage code="en-US" />
	<Languages>
		<Language code="fr" />
	</Languages>
	<AppExtra>
		<Extra Name="Tiles" />
	</AppExtra>
	<App
		ProductID="{7effcaef-1e8d-1fc6-d52b-3cf4ebad3687}"
		Title="Notes"
		RuntimeType="Silverlight"
		Version="1.0.0.0"
		Genre="apps.normal"
		Author="Photo Viewer"
		Description="Takes notes"
		Publisher="Example"
		PublisherID="{Ca9F7A79-beC6-b0C0-b365-1FBCdCA573dE}"
		BitsPerPixel="32"
		HasSettings="true"
		SingleInstanceHost="true">
		<IconPath IsRelative="true" IsResource="false" />
		<Capabilities>
			<Capability Name="ID_CAP_MAP" />
			<Capability Name="ID_CAP_MEDIALIB_VIDEO" />
		</Capabilities>
		<Tasks>
			<DefaultTask
				Name="_default"
				NavigationPage="/Pages/Start.xaml"
				ActivationPolicy="Replace"
				ImagePath="Game.exe"
				ImageParams="">
				<BackgroundExecution>
					<ExecutionType Name="LocationTracking" />
				</BackgroundExecution>
			</DefaultTask>
		</Tasks>
		<Tokens>
			<PrimaryToken TokenID="WeatherToken" TaskName="_default">
				<TemplateCycle>
					<SmallImageURI IsRelative="true" IsResource="false">Images/Tile.jpg</SmallImageURI>
					<Title>Bus Times</Title>
					<Photo01ImageURI IsRelative="true" IsResource="false">ApplicationIcon.png</Photo01ImageURI>
					<Photo02ImageURI IsRelative="true" IsResource="false">Background.png</Photo02ImageURI>
					<Photo03ImageURI IsRelative="true" IsResource="false">Background.png</Photo03ImageURI>
					<Photo05ImageURI IsRelative="true" IsResource="true">Assets\ApplicationIcon.png</Photo05ImageURI>
					<Photo09ImageURI IsRelative="true" IsResource="0">Images/Tile.jpg</Photo09ImageURI>
					<Count>0</Count>
				</TemplateCycle>
			</PrimaryToken>
		</Tokens>
		<Extensions>
			<Extension
				ExtensionName="Photos_Extra_Share"
				ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}"
				TaskID="_default" />
			<Extension
				ExtensionName="Photos_Extra_Share"
				ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}"
				TaskID="_default" />
		</Extensions>
		<ScreenResolutions>
			<ScreenResolution Name="ID_RESOLUTION_WVGA" />
		</ScreenResolutions>
		<Requirements>
			<Requirement Name="ID_REQ_FRONTCAMERA" />
			<Requirement Name="ID_REQ_MEMORY_90" />
			<Requirement Name="ID_REQ_GYROSCOPE" />
		</Requirements>
		<FunctionalCapabilities>
			<FunctionalCapability Name="ID_FUNCCAP_EXTEND_MEM" />
		</FunctionalCapabilities>
	</App>
</m:Deployment>
