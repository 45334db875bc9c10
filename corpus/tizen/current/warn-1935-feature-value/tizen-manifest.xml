<?xml version="1.0" encoding="utf-8"?>
<!--]]> - -->
<manifest
    xmlns="http://tizen.org/ns/packages"
    package="adrbw"
    version="3.9.1"
    api-version="8.0">
    <profile name="wearable" />
    <ui-application
        appid="com.example.radio.editor"
        exec="notes"
        type="dotnet"
        multiple="false"
        nodisplay="true"
        taskmanage="true"><!--]]> - --></ui-application>
    <privileges>
        <privilege>http://tizen.org/privilege/nfc</privilege>
        <privilege>http://tizen.org/privilege/notification</privilege>
    </privileges>
    <feature name="http://tizen.org/feature/camera">truex</feature>
    <feature name="http://tizen.org/feature/camera" />
    <dependencies />
</manifest>
