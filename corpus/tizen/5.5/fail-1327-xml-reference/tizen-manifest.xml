<?xml version="1.0" encoding="UTF-8"?>
<manifest xmlns="http://tizen.org/ns/packages" api-version="10.8" install-location="auto" package="org.example.weather" version="2.9.2">
    <description>sample</description>
    <profile name="wearable"/>
    <ui-application appid="org.example.weather.face" exec="notes" type="capp" multiple="false" nodisplay="false" taskmanage="true&1;">
        <label>Radio</label>
        <icon>設定bkl.jpeg</icon>
        <app-control>
            <operation name="http://tizen.org/appcontrol/operation/xxtnnsg"/>
            <uri name="http"/>
            <mime name="sample"/>
            <mime name="text/plain"/>
        </app-control>
        <app-control>
            <operation name="http://tizen.org/appcontrol/operation/share"/>
            <uri name="mailto"/>
            <mime name="text/plain"/>
        </app-control>
        <splash-screens>
            <splash-screen src="launch_wide.jpg" type="edj" orientation="landscape"/>
        </splash-screens>
        <splash-screens>
            <splash-screen src="Größe.png" type="img" dpi="xhdpi" orientation="portrait"/>
        </splash-screens>
    </ui-application>
    <shortcut-list>
        <shortcut appid="com.example.gallery.face">
            <icon xml:lang="pt-br">icon_small.png</icon>
            <label xml:lang="id-gq">שלום a🙂z'Radio</label>
            <label xml:lang="sq-kp">Weather</label>
        </shortcut>
    </shortcut-list>
    <privileges>
        <privilege>http://tizen.org/privilege/nfc</privilege>
    </privileges>
    <feature name="http://tizen.org/feature/screen.shape.circle">true</feature>
    <dependencies>
        <dependency type="requires">org.tizen.weather.editor</dependency>
    </dependencies>
</manifest>
