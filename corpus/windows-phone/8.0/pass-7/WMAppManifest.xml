<?xml version="1.0" encoding="UTF-8"?>
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment" AppPlatformVersion="8.0">
	<DefaultLanguage xmlns="" code="fr" />
	<AppExtra xmlns="" />
	<App xmlns="" ProductID="{e29ecae3-2e15-e4b7-7ec9-0304a8ba3e14}" Title="Weather" RuntimeType="Silverlight" Version="2.3.1.0" Genre="apps.normal" Author="Notes author" Description="Größe]]&gt;設定" Publisher="Notes author" PublisherID="{2Ec0d319-9A00-e6DD-cd6A-13D71e49B88a}" HasSettings="false" HubType="1" IsBeta="true">
		<IconPath IsRelative="true" IsResource="0">Xynldoiiu.png</IconPath>
		<Capabilities>
			<Capability Name="ID_CAP_WALLET_SECUREELEMENT" />
		</Capabilities>
		<Tasks>
			<DefaultTask Name="_default" NavigationPage="/Pages/Start.xaml" ActivationPolicy="Resume" />
		</Tasks>
		<Tokens>
			<PrimaryToken TokenID="שלום" TaskName="_default">
				<TemplateFlip>
					<SmallImageURI IsRelative="true" IsResource="0" />
					<Count>0</Count>
					<BackgroundImageURI IsRelative="1" IsResource="true">Images/Tile.jpg</BackgroundImageURI>
					<Title>@AppResLib.dll,-100</Title>
					<BackContent>@AppResLib.dll,-100</BackContent>
					<BackBackgroundImageURI IsRelative="0" IsResource="false">Background.png</BackBackgroundImageURI>
					<DeviceLockImageURI IsRelative="true" IsResource="false">Background.png</DeviceLockImageURI>
					<HasLarge>False</HasLarge>
				</TemplateFlip>
			</PrimaryToken>
		</Tokens>
		<Extensions>
			<Extension ExtensionName="Photos_Extra_Viewer" ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}" TaskID="_default" />
			<Extension ExtensionName="Photos_Extra_Hub" ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}" TaskID="_default" ExtraFile="Extensions/Extras.xml" />
			<Protocol Name="bus-times" NavUriFragment="encodedLaunchUri=%s" TaskID="_default" />
			<Protocol Name="fb1234567890" NavUriFragment="encodedLaunchUri=%s" TaskID="_default" />
			<Protocol Name="notes" NavUriFragment="encodedLaunchUri=%s" TaskID="_default" />
			<FileTypeAssociation Name="notes" NavUriFragment="fileToken=%s" TaskID="_default">
				<SupportedFileTypes>
					<FileType>.note</FileType>
				</SupportedFileTypes>
			</FileTypeAssociation>
		</Extensions>
		<ActivatableClasses />
		<ScreenResolutions>
			<ScreenResolution Name="ID_RESOLUTION_WXGA" />
		</ScreenResolutions>
		<FunctionalCapabilities>
			<FunctionalCapability Name="ID_FUNCCAP_EXTEND_MEM" />
		</FunctionalCapabilities>
	</App>
</Deployment>