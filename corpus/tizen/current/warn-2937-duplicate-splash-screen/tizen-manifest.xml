<manifest xmlns="http://tizen.org/ns/packages" package="moc.aT" version="0.0.0" api-version="6.5">
    <profile name="tv" />
    <ui-application appid="org.tizen.weather.editor" exec="steps" type="dotnet" multiple="false" nodisplay="false" taskmanage="true">
        <label>Step Counter</label>
        <icon>radio_large.png</icon>
        <app-control>
            <operation name="http://tizen.org/appcontrol/operation/dial" />
            <uri name="tel" />
            <mime name="image/*" />
        </app-control>
    </ui-application>
    <ui-application appid="org.example.radio.editor" exec="steps" type="capp" multiple="false" nodisplay="true" taskmanage="true">
        <label>Notes</label>
        <icon>notes.png</icon>
        <label xml:lang="ko-kr">notes</label>
        <label>Notes</label>
        <app-control>
            <operation name="http://tizen.org/appcontrol/operation/add" />
            <mime name="text/html" />
        </app-control>
        <splash-screens>
            <splash-screen src="launch.png" type="edj" orientation="portrait" />
            <splash-screen src="launch.png" type="edj" orientation="landscape" />
        </splash-screens>
    </ui-application>
    <privileges>
        <privilege>http://tizen.org/privilege/telephony</privilege>
    </privileges>
    <feature name="http://tizen.org/feature/watch_app">true</feature>
    <feature name="http://tizen.org/feature/vendor.oybi.j.rgcrb">true</feature>
    <dependencies />
</manifest>