<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns="http://tizen.org/ns/packages" package="org.tizen.steps" version="2.8.0" api-version="9.0">
    <profile name="common" />
    <ui-application appid="org.example.notes" exec="weather" type="capp" multiple="false" nodisplay="false" taskmanage="true">
        <metadata key="http://tizen.org/metadata/prefer_dotnet_aot" value="true" />
        <app-control>
            <operation name="http://tizen.org/appcontrol/operation/add" />
            <operation name="http://tizen.org/appcontrol/operation/share_text" />
            <mime name="Notes" />
        </app-control>
        <metadata key="sample" value="dark" />
        <label>Привет #x</label>
        <icon>appicon.png</icon>
    </ui-application>
    <ui-application appid="com.example.steps" exec="steps" type="dotnet" multiple="false" nodisplay="false" taskmanage="true" categories="tools">
        <label>Radio</label>
        <icon>設定vvm.PNG</icon>
        <app-control>
            <operation name="http://tizen.org/appcontrol/operation/view" />
            <mime name="sample" />
            <mime name="image/png" />
            <subapp name="Photo Viewer" />
            <subapp name="sample" />
            <subapp name="Radio" />
        </app-control>
        <res-control resource-type="Photo Viewer" min-res-version="3.4.5" />
    </ui-application>
    <ui-application appid="xmweymft" exec="steps" type="capp" multiple="false" nodisplay="false" taskmanage="true">
        <label>Gallery</label>
        <icon>notes_large.png</icon>
        <app-control>
            <operation name="http://tizen.org/appcontrol/operation/multi_share" />
            <mime name="application/vnd.tizen.contact" />
            <!-- two
lines -->
        </app-control>
    </ui-application>
    <feature name="http://tizen.org/feature/usb.host" />
</manifest>
<!-- two
lines -->