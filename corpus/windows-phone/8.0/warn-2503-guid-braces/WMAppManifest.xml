<?xml version="1.0" encoding="utf-8"?>
<m:Deployment
	xmlns:m="http://schemas.microsoft.com/windowsphone/2012/deployment"
	AppPlatformVersion="8.0">
	<DefaultLanguage
		code="fr" />
	<AppExtra
		AppPlatformVersion="8.0">
		<Extra
			Name="SDOptOut" />
	</AppExtra>
	<App
		ProductID="{152d1d98-440e-2101-c4d2-e88ffbe1a7b3}"
		Title="Bus Times"
		RuntimeType="Silverlight"
		Version="1.0.0.0"
		Genre="apps.normal"
		Author="Notes author"
		Description="Привет &lt; नमस्ते: नमस्ते"
		Publisher="Notes author"
		PublisherID="3f2a9c1e-7b4d-4e8a-9c06-5d1b2a7e8f90"
		BitsPerPixel="16"
		HubType="1"
		SingleInstanceHost="false">
		<IconPath
			IsRelative="true"
			IsResource="false">ApplicationIcon.png</IconPath>
		<Capabilities>
			<Capability
				Name="ID_CAP_MEDIALIB_AUDIO" />
		</Capabilities>
		<Tasks>
			<DefaultTask
				Name="_default"
				NavigationPage="Views/MainPage.xaml"
				ActivationPolicy="Replace"
				ImageParams="" />
		</Tasks>
		<Tokens>
			<PrimaryToken
				TokenID="example"
				TaskName="_default">
				<TemplateIconic>
					<SmallImageURI
						IsRelative="true"
						IsResource="false">ApplicationIcon.png</SmallImageURI>
					<Count>0</Count>
					<IconImageURI
						IsRelative="true"
						IsResource="false">Background.png</IconImageURI>
					<Title>Bus Times</Title>
					<HasLarge>True</HasLarge>
					<LargeContent2>Weather</LargeContent2>
					<LargeContent3>Weather</LargeContent3>
				</TemplateIconic>
			</PrimaryToken>
		</Tokens>
		<ScreenResolutions>
			<ScreenResolution
				Name="ID_RESOLUTION_HD720P" />
			<ScreenResolution
				Name="ID_RESOLUTION_WVGA" />
			<ScreenResolution
				Name="ID_RESOLUTION_WXGA" />
		</ScreenResolutions>
		<Requirements>
			<Requirement
				Name="ID_REQ_MEMORY_300" />
		</Requirements>
		<FunctionalCapabilities>
			<FunctionalCapability
				Name="ID_FUNCCAP_EXTEND_MEM" />
		</FunctionalCapabilities>
	</App>
</m:Deployment>
