<Deployment
    xmlns="http://schemas.microsoft.com/windowsphone/2009/deployment"
    AppPlatformVersion="7.1">
    <App
        xmlns=""
        ProductID="{b6441c4c-64af-a9f5-4d41-8d62177a2748}"
        Title="Notes"
        RuntimeType="Silverlight"
        Version="1.1.0.0"
        Genre="apps.normal"
        Author="Example Software"
        Description="Takes notes"
        Publisher="Notes author"
        HubType="1.5">
        <IconPath
            IsRelative="true"
            IsResource="true">Assets\Tiles\Medium.png</IconPath>
        <Capabilities>
            <Capability Name="ID_CAP_IDENTITY_USER" />
        </Capabilities>
        <Tasks>
            <DefaultTask
                Name="_default"
                NavigationPage="Views\Wo.xaml?tab=7&amp;new" />
        </Tasks>
        <Tokens>
            <PrimaryToken
                TokenID="WeatherToken"
                TaskName="_default">
                <TemplateType5>
                    <BackgroundImageURI
                        IsRelative="true"
                        IsResource="false">Assets\Gn.jpg</BackgroundImageURI>
                    <Count>0</Count>
                    <Title>Bus Times</Title>
                </TemplateType5>
            </PrimaryToken>
        </Tokens>
        <Extensions>
            <Extension
                ExtensionName="Photos_Extra_Viewer"
                ConsumerID="{5B04B775-356B-4AA0-AAF8-6491FFEA5632}"
                TaskID="_default" />
        </Extensions>
    </App>
</Deployment>