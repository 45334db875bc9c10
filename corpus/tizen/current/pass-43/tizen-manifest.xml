<?xml version="1.0" encoding="UTF-8"?>
<manifest
    xmlns="http://tizen.org/ns/packages"
    package="org.example.radio"
    version="0.4.4"
    support-reset="main"
    api-version="5.5">
    <profile
        name="common"/>
    <ui-application
        appid="org.tizen.weather.sync"
        exec="steps"
        type="dotnet"
        multiple="false"
        nodisplay="false"
        taskmanage="true">
        <label>Weather</label>
        <icon>radio.png</icon>
    </ui-application>
    <privileges>
        <privilege>http://tizen.org/privilege/bluetooth</privilege>
        <privilege>http://tizen.org/privilege/network.profile</privilege>
        <appdefined-privilege>http://org.example.notes/appdefined/mgo</appdefined-privilege>
    </privileges>
    <feature
        name="http://tizen.org/feature/sensor.barometer"/>
</manifest>
<!-- a comment -->
