<m:Deployment
	xmlns:m="http://schemas.microsoft.com/windowsphone/2014/deployment"
	AppPlatformVersion="8.1">
	<DefaultLanguage code="fr"/>
	<App
		ProductID="{a9b1a9F9-f4A1-8bEe-EA91-864DF8ad9B24}"
		Title="PhoneApp1"
		RuntimeType="Silverlight"
		Version="2.3.1.0"
		Genre="apps.normal"
		Author="Photo Viewer"
		Description="Takes notes"
		Publisher="Example Software"
		PublisherID="{fa4bda36-ae76-41f7-67bf-c938048c34d6}"
		BitsPerPixel="32"
		NotificationService="WNS">
		<IconPath
			IsRelative="true"
			IsResource="false">Background.png</IconPath>
		<Capabilities>
			<Capability Name="ID_CAP_VOIP"/>
		</Capabilities>
		<Tasks>
			<DefaultTask
				Name="Radio: notes"
				NavigationPage="/Siptduh.xaml?tab=8&amp;new"
				ActivationPolicy="Resume">
				<BackgroundExecution>
					<ExecutionType Name="LocationTracking"/>
				</BackgroundExecution>
			</DefaultTask>
		</Tasks>
		<Tokens>
			<PrimaryToken
				TokenID="PhoneApp1Token"
				TaskName="Radio: notes">
				<TemplateIconic>
					<SmallImageURI
						IsRelative="true"
						IsResource="false">Assets\ApplicationIcon.png</SmallImageURI>
					<Count>0</Count>
					<IconImageURI
						IsRelative="true"
						IsResource="true">Assets\ApplicationIcon.png</IconImageURI>
					<Message>Notes</Message>
					<HasLarge>True</HasLarge>
					<LargeContent1>Weather</LargeContent1>
					<LargeContent2>Bus Times</LargeContent2>
					<LargeContent3>Notes</LargeContent3>
					<DeviceLockImageURI
						IsRelative="true"
						IsResource="false">Images/Tile.jpg</DeviceLockImageURI>
				</TemplateIconic>
			</PrimaryToken>
		</Tokens>
		<ActivatableClasses>
			<InProcessServer>
				<Path>Game.exe</Path>
				<ActivatableClass ActivatableClassId="Native.Renderer"/>
			</InProcessServer>
			<InProcessServer>
				<Path>Eed.exe</Path>
				<ActivatableClass
					ActivatableClassId="Notes.Agents.ScheduledAgent"
					ThreadingModel="STA"/>
			</InProcessServer>
			<OutOfProcessServer ServerName="Notes.Server">
				<Path>Game.exe</Path>
				<Instancing>multipleInstances</Instancing>
			</OutOfProcessServer>
			<OutOfProcessServer ServerName="Notes.Server">
				<Path>Game.exe</Path>
				<Instancing>multipleInstances</Instancing>
				<ActivatableClass
					ActivatableClassId="Player.AudioPlayer"
					ThreadingModel="STA"/>
			</OutOfProcessServer>
			<OutOfProcessServer ServerName="Notes.Server">
				<Path>Notes.dll</Path>
				<Instancing>singleInstance</Instancing>
			</OutOfProcessServer>
		</ActivatableClasses>
		<ScreenResolutions>
			<ScreenResolution Name="ID_RESOLUTION_HD720P"/>
		</ScreenResolutions>
		<Requirements>
			<Requirement Name="ID_REQ_GYROSCOPE"/>
			<Requirement Name="ID_REQ_REARCAMERA"/>
			<Requirement Name="ID_REQ_MAGNETOMETER"/>
		</Requirements>
		<FunctionalCapabilities>
			<FunctionalCapability Name="ID_FUNCCAP_EXTEND_MEM"/>
		</FunctionalCapabilities>
	</App>
</m:Deployment>
