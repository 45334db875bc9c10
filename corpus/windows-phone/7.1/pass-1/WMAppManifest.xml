<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2009/deployment" AppPlatformVersion="7.1">
	<App xmlns="" ProductID="{fec46705-6eff-54a7-026e-797619dbcf72}" Title="PhoneApp1" RuntimeType="XNA" Version="2.3.1.0" Genre="apps.normal" Author="Example" Description="Sample description" Publisher="Example">
		<IconPath IsRelative="false" IsResource="true">Background.png</IconPath>
		<Capabilities>
			<Capability Name="ID_CAP_MEDIALIB"/>
		</Capabilities>
		<Tasks>
			<DefaultTask Name="_default" NavigationPage="MainPage.xaml"/>
		</Tasks>
		<Tokens>
			<PrimaryToken TokenID="PhoneApp1Token" TaskName="_default">
				<TemplateType5>
					<BackgroundImageURI IsRelative="true" IsResource="false">Assets/漢wcc.png</BackgroundImageURI>
					<Count>0</Count>
					<Title>sample</Title>
				</TemplateType5>
			</PrimaryToken>
		</Tokens>
	</App>
</Deployment>
