<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment" AppPlatformVersion="8.1">
	<DefaultLanguage xmlns="" code="fr"/>
	<App xmlns="" ProductID="{6705cd6e-654a-1026-7797-19dbcf72f497}" Title="Weather" RuntimeType="Silverlight" Version="1.0.0.0" Genre="apps.normal" Author="Example" Description="Takes notes" Publisher="Example Software" PublisherID="{5899bc18-b751-f4b6-6d2f-5206456da823}" BitsPerPixel="32">
		<IconPath IsRelative="true" IsResource="false">ApplicationIcon.png</IconPath>
		<Capabilities>
			<Capability Name="ID_CAP_MEDIALIB_PHOTO_FULL"/>
		</Capabilities>
		<Tasks>
			<DefaultTask Name="_default" NavigationPage="Views/MainPage.xaml"/>
		</Tasks>
		<Tokens>
			<PrimaryToken TokenID="PhoneApp1Token" TaskName="_default">
				<TemplateIconic>
					<SmallImageURI IsRelative="true" IsResource="false">Assets\ApplicationIcon.png</SmallImageURI>
					<Count>0</Count>
					<IconImageURI IsRelative="true" IsResource="false">Assets\ApplicationIcon.png</IconImageURI>
					<Title>PhoneApp1</Title>
				</TemplateIconic>
			</PrimaryToken>
		</Tokens>
		<ScreenResolutions>
			<ScreenResolution Name="ID_RESOLUTION_WXGA"/>
		</ScreenResolutions>
	</App>
</Deployment>
