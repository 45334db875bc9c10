<?xml version="1.0" encoding="utf-8"?>
<m:Deployment
  xmlns:m="http://schemas.microsoft.com/windowsphone/2014/deployment"
  AppPlatformVersion="8.1">
  <DefaultLanguage code="en" />
  <App
    ProductID="{fdf9f10b-f970-6b65-8d98-0a93ca0f4d2a}"
    Title="Radio"
    RuntimeType="Silverlight"
    Version="1.1.0.0"
    Genre="apps.normal"
    Author="Example Software"
    Description="Takes notes"
    Publisher="Example"
    PublisherID="{36c987bb-1e6d-e64b-3057-8db5d05b394f}">
    <IconPath
      IsRelative="1"
      IsResource="false">Background.png</IconPath>
    <Capabilities>
      <Capability Name="ID_CAP_MAP" />
    </Capabilities>
    <Tasks>
      <DefaultTask
        Name="_default"
        NavigationPage="/Pages/Start.xaml">
        <BackgroundExecution>
          <ExecutionType Name="LocationTracking" />
        </BackgroundExecution>
      </DefaultTask>
    </Tasks>
    <Tokens>
      <PrimaryToken
        TokenID="NotesToken"
        TaskName="_default">
        <TemplateCycle>
          <SmallImageURI
            IsRelative="true"
            IsResource="false">Assets\ApplicationIcon.png</SmallImageURI>
          <Title>Weather</Title>
          <Photo01ImageURI
            IsRelative="true"
            IsResource="false">ApplicationIcon.png</Photo01ImageURI>
          <Photo08ImageURI
            IsRelative="true"
            IsResource="false">Assets/Mybggk.png</Photo08ImageURI>
          <Count>25</Count>
        </TemplateCycle>
      </PrimaryToken>
    </Tokens>
    <ScreenResolutions>
      <ScreenResolution Name="ID_RESOLUTION_WXGA" />
      <ScreenResolution Name="ID_RESOLUTION_HD720P" />
    </ScreenResolutions>
  </App>
</m:Deployment>