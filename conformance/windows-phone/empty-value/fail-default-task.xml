<?xml version="1.0" encoding="utf-8"?>
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2009/deployment" AppPlatformVersion="7.1">
  <App xmlns="" ProductID="{3f2a9c1e-7b4d-4e8a-9c06-5d1b2a7e8f90}" Title="Notes" RuntimeType="Silverlight" Version="1.0.0.0" Genre="apps.normal" Author="Example" Description="Notes" Publisher="Example">
    <IconPath>Icon.png</IconPath>
    <Capabilities/>
    <Tasks>
      <DefaultTask Name="" NavigationPage="MainPage.xaml"/>
    </Tasks>
    <Tokens>
      <PrimaryToken TokenID="NotesToken" TaskName="">
        <TemplateType5>
          <Title>Notes</Title>
        </TemplateType5>
      </PrimaryToken>
    </Tokens>
  </App>
</Deployment>
