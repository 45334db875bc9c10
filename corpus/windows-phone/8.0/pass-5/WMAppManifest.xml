<?xml version="1.0" encoding="UTF-8"?>
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment" AppPlatformVersion="8.0">
	<DefaultLanguage xmlns="" code="fr" />
	<App xmlns="" ProductID="{8901be03-0eca-40ad-a8e5-f6149241e5dd}" Title="Notes" RuntimeType="Silverlight" Version="2.813.91.4" Genre="apps.normal" Author="Example" Description="Takes notes" PublisherID="{5ed01fbf-de16-2649-e0d5-0845ef364006}">
		<IconPath>Images/Tile.jpg</IconPath>
		<Capabilities />
		<Tasks>
			<DefaultTask Name="_default" NavigationPage="/Pages/Start.xaml" />
		</Tasks>
		<Tokens>
			<PrimaryToken TokenID="NotesToken" TaskName="_default">
				<TemplateIconic />
			</PrimaryToken>
		</Tokens>
		<ScreenResolutions>
			<ScreenResolution Name="ID_RESOLUTION_WXGA" />
		</ScreenResolutions>
	</App>
</Deployment>
