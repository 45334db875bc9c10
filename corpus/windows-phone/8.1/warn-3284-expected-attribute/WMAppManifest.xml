<?xml version="1.0" encoding="UTF-8"?>
<Deployment
	xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment"
	AppPlatformVersion="8.1">
	<DefaultLanguage
		xmlns=""
		code="rj-QD" />
	<Languages
		xmlns="">
		<Language
			code="en-US" />
		<Language
			code="zh-Hans" />
	</Languages>
	<AppExtra
		xmlns="">
		<Extra
			Name="SDOptOut" />
	</AppExtra>
	<App
		xmlns=""
		ProductID="{b51deb75-c531-42ad-3bfe-9a363ace5f5f}"
		Title="@AppResLib.dll,-100"
		RuntimeType="Silverlight"
		Version="95.704.4.9845"
		Genre="apps.normal"
		Author="Example"
		Publisher="Example"
		PublisherID="{4e92222c-a548-e45c-159b-4ae535ceb4fd}"
		HasSettings="false"
		IsBeta="1"
		SingleInstanceHost="false"
		BackUpOptOut="false"
		NotificationService="WNS">
		<IconPath
			IsRelative="true"
			IsResource="false">Background.png</IconPath>
		<Capabilities>
			<Capability
				Name="ID_CAP_SPEECH_RECOGNITION" />
			<Capability
				Name="ID_CAP_PUSH_NOTIFICATION" />
			<Capability
				Name="ID_CAP_APPOINTMENTS" />
		</Capabilities>
		<Tasks>
			<DefaultTask
				Name="_default"
				NavigationPage="Views/MainPage.xaml"
				ImagePath="Notes.dll"
				ImageParams="" />
		</Tasks>
		<Tokens>
			<PrimaryToken
				TokenID="PhoneApp1Token"
				TaskName="_default">
				<TemplateCycle>
					<SmallImageURI
						IsRelative="true"
						IsResource="false">Budrzf.jpg</SmallImageURI>
					<Title />
					<Photo01ImageURI
						IsRelative="true"
						IsResource="false">Assets\ApplicationIcon.png</Photo01ImageURI>
					<Photo02ImageURI
						IsRelative="true"
						IsResource="false">ApplicationIcon.png</Photo02ImageURI>
					<Photo03ImageURI
						IsRelative="true"
						IsResource="false" />
					<Photo04ImageURI
						IsRelative="true"
						IsResource="false">Muff.png</Photo04ImageURI>
					<Photo08ImageURI
						IsRelative="true"
						IsResource="false">Assets/Dcjrzl.jpg</Photo08ImageURI>
					<Count>0</Count>
					<DeviceLockImageURI
						IsRelative="true"
						IsResource="false">Images/Tile.jpg</DeviceLockImageURI>
				</TemplateCycle>
			</PrimaryToken>
		</Tokens>
		<ActivatableClasses>
			<InProcessServer>
				<Path>Game.exe</Path>
				<ActivatableClass
					ActivatableClassId="Player.AudioPlayer"
					ThreadingModel="STA" />
				<ActivatableClass
					ActivatableClassId="Native.Renderer" />
			</InProcessServer>
			<InProcessServer>
				<Path>Game.exe</Path>
			</InProcessServer>
			<OutOfProcessServer
				ServerName="Notes.Server">
				<Path>Znakxpiwg.exe</Path>
				<Instancing>multipleInstances</Instancing>
				<ActivatableClass
					ActivatableClassId="Player.AudioPlayer"
					ThreadingModel="both" />
			</OutOfProcessServer>
			<ProxyStub
				ClassId="{a598e7fd-d386-8704-dc45-5ae58ced47e8}">
				<Path>Notes.dll</Path>
				<Interface
					Name="Native.Renderer"
					InterfaceId="{1440ea33-0900-d1af-b198-69c98fafa964}" />
			</ProxyStub>
			<ProxyStub
				ClassId="{8aec0012-960b-e17b-bd73-aa5ec4178265}">
				<Path>Rwrhsfo.exe</Path>
			</ProxyStub>
		</ActivatableClasses>
		<ScreenResolutions>
			<ScreenResolution
				Name="ID_RESOLUTION_HD720P" />
		</ScreenResolutions>
		<Requirements>
			<Requirement
				Name="ID_REQ_REARCAMERA" />
			<Requirement
				Name="ID_REQ_MAGNETOMETER" />
			<Requirement
				Name="ID_REQ_NFC" />
		</Requirements>
	</App>
</Deployment>