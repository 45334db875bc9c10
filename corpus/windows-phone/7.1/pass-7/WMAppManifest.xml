<?xml version="1.0" encoding="UTF-8"?>
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2009/deployment" AppPlatformVersion="7.1">
	<AppExtra xmlns="" AppPlatformVersion="8.0">
		<Extra Name="SDOptOut" />
		<Extra Name="Tiles" />
	</AppExtra>
	<App xmlns="" ProductID="{29ecae34-e154-4b72-ec97-304a8ba3e147}" Title="Notes" RuntimeType="Silverlight" Version="1.1.0.0" Genre="apps.normal" Author="Größe]]&gt;設定" Description="example" Publisher="Example Software" SingleInstanceHost="false">
		<IconPath IsRelative="true" IsResource="false">Images/Tile.jpg</IconPath>
		<Capabilities>
			<Capability Name="ID_CAP_ISV_CAMERA" />
		</Capabilities>
		<Tasks>
			<DefaultTask Name="_default" NavigationPage="/Pages/Start.xaml" />
		</Tasks>
		<Tokens>
			<PrimaryToken TokenID="NotesToken" TaskName="_default">
				<TemplateType5>
					<BackgroundImageURI IsRelative="true" IsResource="false">Background.png</BackgroundImageURI>
					<Count>13</Count>
					<Title>Bus Times</Title>
				</TemplateType5>
			</PrimaryToken>
		</Tokens>
		<Extensions>
			<Extension ExtensionName="Photos_Extra_Hub" ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}" TaskID="_default" />
			<Extension ExtensionName="Photos_Extra_Hub" ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}" TaskID="_default" ExtraFile="Extensions/Extras.xml" />
			<Extension ExtensionName="Photos_Extra_Share" ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}" TaskID="_default" />
		</Extensions>
	</App>
</Deployment>