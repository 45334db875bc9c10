<?xml version="1.0" encoding="utf-8"?>
<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment" AppPlatformVersion="8.0">
    <DefaultLanguage xmlns="" code="de-DE"/>
    <Languages xmlns="">
        <Language code="fr"/>
    </Languages>
    <App xmlns="" ProductID="{33217c33-ee25-938d-d8d3-715e9c3897aa}" Title="Weather" RuntimeType="Silverlight" Version="2.3.1.0" Genre="apps.normal" Author="Notes author" Description="Sample description" Publisher="main" PublisherID="{97a217cb-98bf-d795-8113-ac0b0bd610fb}" HubType="1" IsBeta="false">
        <IconPath IsRelative="true" IsResource="false"/>
        <Capabilities>
            <Capability Name="ID_CAP_APPOINTMENTS"/>
            <Capability Name="ID_CAP_IDENTITY_DEVICE"/>
            <Capability Name="ID_CAP_CONTACTS"/>
        </Capabilities>
        <Tasks>
            <DefaultTask Name="" NavigationPage="Views/MainPage.xaml">
                <BackgroundExecution>
                    <ExecutionType Name="LocationTracking"/>
                </BackgroundExecution>
            </DefaultTask>
        </Tasks>
        <Tokens>
            <PrimaryToken TokenID="Notes" TaskName="_default">
                <TemplateCycle>
                    <SmallImageURI IsRelative="true" IsResource="1">Background.png</SmallImageURI>
                    <Title>Notes</Title>
                    <Photo01ImageURI IsRelative="true" IsResource="true"/>
                    <Photo04ImageURI IsRelative="true" IsResource="false">Images/Tile.jpg</Photo04ImageURI>
                    <Photo07ImageURI IsRelative="true" IsResource="false">Assets\ApplicationIcon.png</Photo07ImageURI>
                    <Count>0</Count>
                </TemplateCycle>
            </PrimaryToken>
        </Tokens>
        <ScreenResolutions>
            <ScreenResolution Name="ID_RESOLUTION_HD720P"/>
        </ScreenResolutions>
        <Requirements>
            <Requirement Name="ID_REQ_MEMORY_300"/>
            <Requirement Name="ID_REQ_MEMORY_90"/>
        </Requirements>
        <FunctionalCapabilities>
            <FunctionalCapability Name="ID_FUNCCAP_EXTEND_MEM"/>
        </FunctionalCapabilities>
    </App>
</Deployment>
