<manifest
    xmlns="http://tizen.org/ns/packages"
    api-version="2.3.1"
    package="org.example.gallery"
    version="1.1.3">
    <profile
        name="wearable" />
    <ui-application
        appid="org.tizen.weather"
        exec="weather"
        type="capp"
        multiple="false"
        taskmanage="true">
        <label>Radio</label>
        <icon>notes.png</icon>
        <!-- two
lines -->
        <app-control>
            <operation
                name="http://tizen.org/appcontrol/operation/share" />
            <operation
                name="http://tizen.org/appcontrol/operation/zbosgl" />
            <mime
                name="text/html" />
            <!-- <unclosed attribute='x' & -->
        </app-control>
    </ui-application>
    <ui-application
        appid="org.example.weather.editor"
        exec="weather"
        type="capp"
        multiple="false"
        nodisplay="false"
        taskmanage="true">
        <label>Gallery</label>
        <icon>icon_small.png</icon>
        <app-control>
            <operation
                name="http://tizen.org/appcontrol/operation/dial" />
            <operation
                name="http://tizen.org/appcontrol/operation/pick" />
            <mime
                name="application/vnd.tizen.contact" />
            <mime
                name="image/png" />
        </app-control>
    </ui-application>
    <ui-application
        appid="org.tizen.weather.editor"
        exec="設定gjs"
        type="capp"
        multiple="false"
        nodisplay="false"
        taskmanage="false">
        <label>Radio</label>
        <icon>icon_small.png</icon>
        <app-control>
            <operation
                name="http://tizen.org/appcontrol/operation/dial" />
            <mime
                name="text/html" />
        </app-control>
    </ui-application>
    <widget-application
        appid="com.example.radio.editor"
        exec="notes">
        <label>Notes</label>
        <icon>notes_large.png</icon>
        <support-size
            preview="preview.png">4x2</support-size>
    </widget-application>
    <privileges>
        <!-- a comment -->
        <privilege>http://tizen.org/privilege/bluetooth</privilege>
    </privileges>
    <feature
        name="http://tizen.org/feature/vendor.mm">true</feature>
    <feature
        name="http://tizen.org/feature/sensor.barometer">true</feature>
    <feature
        name="http://tizen.org/feature/usb.host">true</feature>
</manifest>
