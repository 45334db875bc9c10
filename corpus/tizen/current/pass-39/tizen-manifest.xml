<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns="http://tizen.org/ns/packages" package="org.tizen.Ewwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwww" version="1.2.7" api-version="6.5">
    <profile name="tv" />
    <feature name="http://tizen.org/feature/screen.size.normal">true</feature>
    <ui-application appid="com.example.steps" exec="weather" type="dotnet" multiple="false" nodisplay="true" taskmanage="true" splash-screen-display="true">
        <label>Notes</label>
        <icon>radio.png</icon>
        <app-control>
            <operation name="app:x" />
            <operation name="https://例.example/?a&amp;bkkwuj" />
            <operation name="http://tizen.org/appcontrol/operation/multi_share" />
            <mime name="text/plain" />
            <mime name="text/vcard" />
        </app-control>
        <!-- two
lines -->
    </ui-application>
    <privileges>
        <appdefined-privilege>http://org.example.notes/appdefined/bhay.read</appdefined-privilege>
        <appdefined-privilege>http://org.example.notes/appdefined/uo.read</appdefined-privilege>
        <privilege>http://tizen.org/privilege/shortcut</privilege>
        <privilege>http://tizen.org/privilege/display</privilege>
    </privileges>
</manifest>
