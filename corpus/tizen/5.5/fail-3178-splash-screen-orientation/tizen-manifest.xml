<?xml version="1.0" encoding="UTF-8"?>
<manifest
    xmlns="http://tizen.org/ns/packages"
    api-version="4.0"
    package="org.example.weather"
    version="0.4.7">
    <author>notes</author>
    <profile name="mobile" />
    <ui-application
        appid="org.tizen.notes.tile"
        exec="Notes.dll"
        type="capp"
        launch_mode="caller"
        nodisplay="false"
        taskmanage="true">
        <label>sample</label>
        <icon>it'sgclj.PNG</icon>
        <metadata key="http://tizen.org/metadata/prefer_dotnet_aot" value="true" />
        <metadata key="http://tizen.org/metadata/prefer_nuget_cache" value="dark" />
        <metadata key="theme" value="true" />
        <background-category value="download" />
        <background-category value="location" />
    </ui-application>
    <ui-application
        appid="org.example.radio"
        exec="weather"
        type="capp"
        launch_mode="caller"
        multiple="false"
        nodisplay="false"
        taskmanage="true">
        <label>Step Counter</label>
        <label>Notes</label>
        <icon>radio_large.png</icon>
        <app-control>
            <operation name="http://tizen.org/appcontrol/operation/dial" />
            <operation name="http://tizen.org/appcontrol/operation/edit" />
            <operation name="http://tizen.org/appcontrol/operation/share" />
            <mime name="application/vnd.tizen.contact" />
        </app-control>
        <metadata key="build-type" value="true" />
        <metadata key="café" value="dark" />
        <splash-screens>
            <splash-screen
                src="launch.jpg"
                type="edj"
                dpi="ldpi"
                orientation="landscape"
                app-control-operation="http://tizen.org/appcontrol/operation/edit" />
        </splash-screens>
        <splash-screens>
            <splash-screen
                src="Größewcqda.png"
                type="img"
                dpi="mdpi"
                orientation="xlandscape"
                app-control-operation="http://tizen.org/appcontrol/operation/edit" />
        </splash-screens>
    </ui-application>
    <watch-application appid="org.tizen.mb" exec="Radio.dll">
        <icon>notes_large.png</icon>
        <label>Weather</label>
    </watch-application>
    <account>
        <account-provider
            appid="com.example.radio"
            multiple-accounts-support="false"
            providerid="שלום: Radio">
            <icon section="account">a&amp;b.png</icon>
            <icon section="account">radio.png</icon>
            <label xml:lang="en-gb">sample</label>
        </account-provider>
        <!-- two
lines -->
    </account>
    <privileges>
        <!-- two
lines -->
        <privilege>http://tizen.org/privilege/telephony</privilege>
    </privileges>
    <feature name="http://tizen.org/feature/watch_app">true</feature>
    <dependencies>
        <dependency type="requires">org.example.radio</dependency>
        <dependency type="wants" required-version="6.0.3.2">com.example.radio.editor</dependency>
        <dependency type="requires">org.tizen.notes</dependency>
    </dependencies>
</manifest>