<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns="http://tizen.org/ns/packages" package="org.tizen.steps" version="2.5.1" api-version="4">
    <privileges>
        <privilege>http://tizen.org/privilege/datasharing</privilege>
        <privilege>http://tizen.org/privilege/packagemanager.info</privilege>
    </privileges>
    <ui-application appid="org.example.b" exec="Radio.dll" type="c++app" multiple="false" nodisplay="false" taskmanage="true">
        <label>Radio</label>
        <icon>appicon_small.png</icon>
        <datacontrol providerid="http://example.org/datacontrol/provider/notes" access="ReadWrite" type="Sql"/>
        <datacontrol providerid="http://example.org/datacontrol/provider/gallery" access="ReadWrite" type="Sql"/>
    </ui-application>
    <feature name="http://tizen.org/feature/location.gps"/>
    <service-application appid="org.tizen.notes.tile" exec="e3JX52AO" type="capp">
        <app-control>
            <operation name="http://tizen.org/appcontrol/operation/view"/>
            <subapp name="main"> </subapp>
        </app-control>
    </service-application>
</manifest>
