<?xml version="1.0" encoding="utf-8"?>
<!--]]> - -->
<manifest
    xmlns="http://tizen.org/ns/packages"
    package="org.example.gallery"
    version="1.3.6"
    preload="false"
    api-version="4">
    <profile
        name="iot-headed"/>
    <ui-application
        appid="org.tizen.notes.tile"
        exec="weather"
        type="dotnet"
        multiple="false"
        nodisplay="false"
        taskmanage="true">
        <label>Step Counter</label>
        <icon>notes_large.png</icon>
        <app-control>
            <operation
                name="http://tizen.org/appcontrol/operation/share_text"/>
            <operation
                name="app:ok"/>
            <mime
                name="image/png"/>
        </app-control>
    </ui-application>
    <privileges>
        <privilege>http://tizen.org/privilege/contact.read</privilege>
    </privileges>
    <feature
        name="http://tizen.org/feature/screen.shape.circle">true</feature>
    <notifications/>
    <watchface/>
</manifest>