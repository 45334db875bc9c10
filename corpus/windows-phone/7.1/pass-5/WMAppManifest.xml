<?xml version="1.0" encoding="UTF-8"?>
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2009/deployment" AppPlatformVersion="7.0">
	<App xmlns="" ProductID="{1E41CDfe-5A44-ac2a-b1e6-929A1e16aFAB}" Title="Weather" RuntimeType="Silverlight" Version="2.3.1.0" Genre="apps.games" Author="Notes author" Description="Takes notes">
		<IconPath>Assets\Tiles\Medium.png</IconPath>
		<Capabilities><!-- a comment --></Capabilities>
		<Tasks>
			<DefaultTask Name="example" NavigationPage="Views/MainPage.xaml" />
		</Tasks>
		<Tokens>
			<PrimaryToken TokenID="WeatherToken" TaskName="example">
				<TemplateType5 />
			</PrimaryToken>
		</Tokens>
	</App>
</Deployment>
