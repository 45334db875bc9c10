<?xml version="1.0"?>
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment" AppPlatformVersion="8.0">
<App
xmlns=""
ProductID="{49ffd099-ec76-d457-0a77-1010ef43c0ae}"
Title="Bus Times"
RuntimeType="Silverlight"
Version="1.1.0.0"
Genre="apps.normal"
Author="Example"
Description="Sample description"
Publisher="café مرحبا"
PublisherID="{27ff99f4-19dc-5a32-37d5-057d6173c4ea}"
BitsPerPixel="16"
IsBeta="false"
SingleInstanceHost="false">
<IconPath IsRelative="true" IsResource="false"></IconPath>
<Capabilities>
<Capability Name="ID_CAP_VOIP"></Capability>
<Capability Name="ID_CAP_PUSH_NOTIFICATION"></Capability>
</Capabilities>
<Tasks>
<DefaultTask
Name="_default"
NavigationPage="Views/MainPage.xaml"
ActivationPolicy="Resume"></DefaultTask>
</Tasks>
<Tokens>
<PrimaryToken TokenID="WeatherToken" TaskName="_default">
<TemplateIconic>
<SmallImageURI IsRelative="true" IsResource="false">Assets\Tiles\Medium.png</SmallImageURI>
<Count>0</Count>
<IconImageURI IsRelative="true" IsResource="false">ApplicationIcon.png</IconImageURI>
<Title>@AppResLib.dll,-100</Title>
<BackgroundColor>#FF1BA1E2</BackgroundColor>
<LargeContent1>@AppResLib.dll,-100</LargeContent1>
<LargeContent2>Bus Times</LargeContent2>
<LargeContent3>example</LargeContent3>
<DeviceLockImageURI IsRelative="true" IsResource="false">ApplicationIcon.png</DeviceLockImageURI>
</TemplateIconic>
<!-- <unclosed attribute='x' & -->
</PrimaryToken>
</Tokens>
<ScreenResolutions>
<ScreenResolution Name="ID_RESOLUTION_HD720P"></ScreenResolution>
<ScreenResolution Name="ID_RESOLUTION_WXGA"></ScreenResolution>
<ScreenResolution Name="ID_RESOLUTION_WVGA"></ScreenResolution>
</ScreenResolutions>
<FunctionalCapabilities>
<FunctionalCapability Name="ID_FUNCCAP_EXTEND_MEM"></FunctionalCapability>
</FunctionalCapabilities>
</App>
<DefaultLanguage xmlns="" code="de-DE"></DefaultLanguage>
</Deployment>