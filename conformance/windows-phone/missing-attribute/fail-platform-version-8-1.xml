<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment">
  <DefaultLanguage xmlns="" code="en-US"/>
  <App xmlns="" ProductID="{3f2a9c1e-7b4d-4e8a-9c06-5d1b2a7e8f90}" Title="Notes" RuntimeType="Silverlight" Version="1.0.0.0" Genre="apps.normal" Author="Example" Description="Notes" Publisher="Example" PublisherID="{8d0c5b72-1e39-4f6a-b2c4-90a7e3d5f618}">
    <IconPath>Icon.png</IconPath>
    <Capabilities/>
    <Tasks>
      <DefaultTask Name="_default" NavigationPage="MainPage.xaml"/>
    </Tasks>
    <Tokens>
      <PrimaryToken TokenID="NotesToken" TaskName="_default">
        <TemplateFlip>
          <Title>Notes</Title>
        </TemplateFlip>
      </PrimaryToken>
    </Tokens>
    <Extensions>
      <Extension ExtensionName="Photos_Extra_Hub" ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}" TaskID="_default"/>
    </Extensions>
    <ScreenResolutions>
      <ScreenResolution Name="ID_RESOLUTION_WVGA"/>
    </ScreenResolutions>
  </App>
</Deployment>
