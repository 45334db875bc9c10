<manifest
    xmlns="http://tizen.org/ns/packages"
    api-version="5.5"
    package="org.example.steps"
    version="1.5.0">
    <profile name="wearable" />
    <ui-application
        appid="ybtwokwy"
        exec="weather"
        type="capp"
        multiple="false"
        nodisplay="false"
        taskmanage="true">
        <!--]]> - -->
        <label>Radio</label>
        <icon>my file cuav.jpeg</icon>
        <app-control>
            <operation name="http://tizen.org/appcontrol/operation/pick" />
            <operation name="http://tizen.org/appcontrol/operation/view" />
            <mime name="example" />
        </app-control>
    </ui-application>
    <component-based-application
        appid="org.tizen.steps.tile"
        exec="notes"
        type="capp">
        <frame-component id="viewer">
            <label>Step Counter</label>
            <icon>icon_small.png</icon>
        </frame-component>
        <service-component id="viewer">
            <label>Gallery</label>
            <icon>icon_small.png</icon>
        </service-component>
    </component-based-application>
    <privileges>
        <privilege>http://tizen.org/privilege/externalstorage</privilege>
        <privilege>http://tizen.org/privilege/network.get</privilege>
    </privileges>
    <feature name="http://tizen.org/feature/location.gps">true</feature>
</manifest>
<!-- <unclosed attribute='x' & -->
