<?xml version="1.0" encoding="utf-8"?>
<manifest
    xmlns="http://tizen.org/ns/packages"
    api-version="5.5"
    package="org.example.weather"
    version="3.3.6">
    <profile name="wearable"/>
    <ui-application
        appid="gs"
        exec="BF3SI"
        type="capp"
        multiple="false"
        nodisplay="false"
        taskmanage="true">
        <label>Notes</label>
        <icon>gallery_large.png</icon>
        <app-control>
            <operation name="http://tizen.org/appcontrol/operation/pick"/>
            <operation name="http://tizen.org/appcontrol/operation/view"/>
            <operation name="http://tizen.org/appcontrol/operation/share"/>
            <mime name="text/plain"/>
        </app-control>
    </ui-application>
    <widget-application appid="com.example.gallery.tile" exec="weather">
        <label>Radio</label>
        <icon>icon_large.png</icon>
        <support-size preview="preview.png">2x2</support-size>
        <widget-class classid="small">
            <support-size preview="preview.png">x4x3</support-size>
            <icon>notes.png</icon>
            <label>Notes</label>
        </widget-class>
    </widget-application>
    <privileges>
        <privilege>http://tizen.org/privilege/location</privilege>
    </privileges>
    <feature name="http://tizen.org/feature/vendor.rti">true</feature>
    <feature name="http://tizen.org/feature/sensor.barometer">true</feature>
    <feature name="http://tizen.org/feature/watch_app">true</feature>
</manifest>
