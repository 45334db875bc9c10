<?xml version="1.0" encoding="utf-8"?>
<Deployment
xmlns = "http://schemas.microsoft.com/windowsphone/2012/deployment"
AppPlatformVersion = "8.0">
<DefaultLanguage
xmlns = ""
code = "ru-RU"></DefaultLanguage>
<App
xmlns = ""
ProductID = "{a1ba9582-6b9e-4eb5-39b4-3231593352ca}"
Title = "Weather"
RuntimeType = "Silverlight"
Version = "1.0.0.0"
Genre = "apps.normal"
Author = "Notes author"
Description = "Sample description"
PublisherID = "{e7e88000-9b68-e1a0-595e-5cea66bf9a1a}">
<IconPath>ApplicationIcon.png</IconPath>
<Capabilities></Capabilities>
<Tasks>
<DefaultTask
Name = "_default"
NavigationPage = "MainPage.xaml"></DefaultTask>
</Tasks>
<Tokens>
<PrimaryToken
TokenID = "PhoneApp1Token"
TaskName = "_default">
<TemplateFlip></TemplateFlip>
</PrimaryToken>
</Tokens>
<ScreenResolutions>
<ScreenResolution
Name = "ID_RESOLUTION_WVGA"></ScreenResolution>
</ScreenResolutions>
</App>
</Deployment>