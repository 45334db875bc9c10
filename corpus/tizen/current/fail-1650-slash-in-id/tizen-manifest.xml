<manifest
    xmlns="http://tizen.org/ns/packages"
    package="/"
    version="1.7.1"
    api-version="9.0">
    <privileges>
        <privilege>http://tizen.org/privilege/volume.set</privilege>
    </privileges>
    <ui-application
        appid="com.example.steps.face"
        exec="radio"
        type="webapp"
        multiple="false"
        nodisplay="false"
        taskmanage="true">
        <icon>notes_small.png</icon>
        <label>Radio</label>
        <app-control>
            <operation name="http://tizen.org/appcontrol/operation/share_text" />
            <mime name="text/vcard" />
            <mime name="sample" />
        </app-control>
    </ui-application>
    <feature name="http://tizen.org/feature/vendor.txednsk">true</feature>
    <ui-application
        appid="org.tizen.steps"
        exec="notes"
        type="capp"
        multiple="false"
        nodisplay="false"
        taskmanage="true"
        ui-gadget="true"
        extraid="Radio">
        <app-control>
            <operation name="http://tizen.org/appcontrol/operation/view" />
            <operation name="http://tizen.org/appcontrol/operation/pick" />
            <operation name="app:tcho" />
            <mime name="image/png" />
        </app-control>
        <label>Notes</label>
        <icon>icon.png</icon>
    </ui-application>
    <profile name="tv" />
    <ui-application
        appid="com.example.steps"
        exec="steps"
        type="webapp"
        multiple="false"
        nodisplay="true"
        taskmanage="true">
        <label>Radio</label>
        <icon>radio_small.png</icon>
        <app-control>
            <operation name="http://tizen.org/appcontrol/operation/share_text" />
            <mime name="*/*" />
            <mime name="Notes" />
        </app-control>
    </ui-application>
    <light-user />
</manifest>
