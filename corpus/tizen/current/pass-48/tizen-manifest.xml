<?xml version="1.0" encoding="UTF-8"?>
<manifest
    xmlns="http://tizen.org/ns/packages"
    package="org.tizen.radio"
    version="0.1.7"
    api-version="6">
    <livebox />
    <ui-application
        appid="org.example.steps"
        exec="Runner.dll"
        type="dotnet"
        multiple="false"
        nodisplay="false"
        taskmanage="true">
        <label>Step Counter</label>
        <icon>icon.png</icon>
        <app-control>
            <operation
                name="http://tizen.org/appcontrol/operation/pick" />
            <mime
                name="application/pdf" />
            <mime
                name="text/vcard" />
        </app-control>
        <application-service>
            <operation
                name="http://tizen.org/appcontrol/operation/edit" />
            <operation
                name="http://tizen.org/appcontrol/operation/add" />
            <uri
                name="tel" />
            <uri
                name="main" />
            <mime
                name="*/*" />
        </application-service>
    </ui-application>
    <ime />
    <ime />
    <ime />
    <metadata
        key="http://tizen.org/metadata/prefer_dotnet_aot"
        value="dark" />
    <privileges>
        <privilege>http://tizen.org/privilege/notification</privilege>
        <privilege>http://tizen.org/privilege/internet</privilege>
        <privilege>http://tizen.org/privilege/widget.viewer</privilege>
    </privileges>
    <profile
        name="common" />
    <feature
        name="http://tizen.org/feature/sensor.barometer">true</feature>
    <ui-application
        appid="com.example.notes"
        exec="steps"
        type="dotnet"
        multiple="false"
        nodisplay="false"
        taskmanage="true"
        process-pool="true">
        <label>Radio</label>
        <icon>notes_large.png</icon>
        <app-control>
            <operation
                name="http://tizen.org/appcontrol/operation/dial" />
            <operation
                name="http://tizen.org/appcontrol/operation/compose" />
            <mime
                name="image/png" />
            <privilege>http://tizen.org/privilege/location</privilege>
            <privilege>http://tizen.org/privilege/contact.write</privilege>
        </app-control>
    </ui-application>
    <livebox />
</manifest>
