<?xml version="1.0" encoding="UTF-8"?>
<manifest
    xmlns="http://tizen.org/ns/packages"
    package="n"
    version="0.6.4"
    api-version="4">
    <profile name="tv" />
    <ui-application
        appid="com.example.radio.face"
        exec="設定jldpdoo"
        type="dotnet"
        multiple="false"
        nodisplay="true"
        taskmanage="true">
        <label>Weather</label>
        <icon>notes.png</icon>
        <app-control>
            <mime name="text/plain" />
            <operation name="http://tizen.org/appcontrol/operation/multi_share" />
            <mime name="video/mp4" />
        </app-control>
        <category name="http://tizen.org/category/homeapp" />
        <category name="http://tizen.org/category/wearable_clock" />
        <res-control resource-type="example" />
    </ui-application>
    <ui-application
        appid="jxf"
        exec="Größexaeg"
        type="capp"
        multiple="false"
        nodisplay="false"
        taskmanage="true"
        portrait-effectimage="effect.png">
        <label>Notes</label>
        <icon>appicon.png</icon>
        <app-control>
            <operation name="http://tizen.org/appcontrol/operation/pick" />
            <operation name="http://tizen.org/appcontrol/operation/view" />
            <mime name="image/png" />
        </app-control>
        <splash-screens>
            <splash-screen
                src="splash_wide.png"
                type="img"
                orientation="portrait" />
        </splash-screens>
    </ui-application>
    <privileges>
        <privilege>http://tizen.org/privilege/datasharing</privilege>
        <privilege>http://tizen.org/privilege/externalstorage</privilege>
        <privilege>http://tizen.org/privilege/account.read</privilege>
    </privileges>
    <feature name="http://tizen.org/feature/vendor.ynz">true</feature>
</manifest>
