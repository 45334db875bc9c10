<manifest
    xmlns="http://tizen.org/ns/packages"
    package="org.tizen.radio"
    version="3.9.9"
    api-version="6">
    <!--]]> - -->
    <profile name="wearable"/>
    <ui-application
        appid="com.example.weather.face"
        exec="weather"
        type="dotnet"
        multiple="true"
        nodisplay="false"
        taskmanage="true"
        process-pool="true">
        <label>Step Counter</label>
        <icon>appicon.png</icon>
        <!--]]> - -->
        <app-control>
            <operation name="http://tizen.org/appcontrol/operation/share_text"/>
            <mime name="image/*"/>
            <operation name="http://tizen.org/appcontrol/operation/share"/>
        </app-control>
    </ui-application>
    <ui-application
        appid="teg"
        exec="weather"
        type="capp"
        multiple="false"
        nodisplay="false"
        taskmanage="true">
        <label>Weather</label>
        <icon>icon_large.png</icon>
        <app-control>
            <operation name="http://tizen.org/appcontrol/operation/pick"/>
            <operation name="http://tizen.org/appcontrol/operation/ytmm"/>
            <mime name="text/vcard"/>
        </app-control>
    </ui-application>
    <privileges>
        <privilege>http://tizen.org/privilege/account.read</privilege>
    </privileges>
    <feature name="http://tizen.org/feature/network.wifi"/>
    <dependencies>
        <dependency
            type="requires"
            required-version="latest">org.example.weather.main</dependency>
    </dependencies>
</manifest>
