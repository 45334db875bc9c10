<?xml version="1.0" encoding="utf-8"?>
<!--]]> - -->
<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" install-location="prefer-external" package="org.tizen.weather" version="0.5.0" res-type="main" appsetting="true" nodisplay-setting="true" mother-package="false" storeclient-id="sample" root_path="Radio" backend-installer="Notes" size="1024" res-version="1.1.4">
    <label>Notes</label>
    <tv-info api-version="a🙂z &amp; x&#13;&#10;a🙂z" />
    <profile name="tv" />
    <ime />
    <ime />
    <tv-info api-version="example">
        <infolink>設定  שלום</infolink>
    </tv-info>
    <author email="uqjwqgen'dvhx@example.org">Notes</author>
    <ui-application appid="org.example.weather.sync" exec="radio" api-version="6" type="dotnet" hw-acceleration="on" multiple="false" nodisplay="false" taskmanage="true" splash-screen-display="false" process-pool="false" submode="true" enabled="1" ui-gadget="0" auto-restart="0" on-boot="1" multi-instance="false" launchcondition="true" effectimage-type="Photo Viewer" component-type="sample">
        <label>مرحبا"مرحبا	sample</label>
        <icon>gallery_large.png</icon>
        <app-control>
            <operation name="http://tizen.org/appcontrol/operation/dial" />
            <operation name="http://tizen.org/appcontrol/operation/multi_share" />
            <uri name="geo" />
            <uri name="file" />
            <mime name="text/html" />
            <mime name="*/*" />
            <subapp name="main" />
            <privilege>http://tizen.org/privilege/network.get</privilege>
            <privilege>http://tizen.org/privilege/account.write</privilege>
        </app-control>
        <category name="http://tizen.org/category/ime" />
        <category name="http://tizen.org/category/wearable_clock" />
        <res-control resource-type="Notes" auto-close="false" />
        <eventsystem />
        <eventsystem />
        <eventsystem />
        <complication />
        <complication />
        <complication />
        <splash-screens>
            <splash-screen src="splash_tall.jpg" type="img" dpi="mdpi" orientation="portrait" indicator-display="true" app-control-operation="http://tizen.org/appcontrol/operation/compose" color-depth="24" />
            <splash-screen src="Größe.png" type="edj" orientation="landscape" indicator-display="false" />
        </splash-screens>
        <splash-screens />
        <splash-screens />
        <image>icon_small.png</image>
        <image>radio.png</image>
    </ui-application>
    <privileges>
        <privilege>http://tizen.org/privilege/recorder</privilege>
        <appdefined-privilege>http://org.example.notes/appdefined/vphjvy</appdefined-privilege>
        <appdefined-privilege>http://org.example.notes/appdefined/iqouv</appdefined-privilege>
        <appdefined-privilege>http://org.example.notes/appdefined/pt.write</appdefined-privilege>
    </privileges>
    <component-based-application appid="org.example.r" exec="weather" type="dotnet" taskmanage="true">
        <label>Radio</label>
        <icon>radio_large.png</icon>
        <app-control id="cnrqvrhl">
            <operation name="http://tizen.org/appcontrol/operation/edit" />
            <mime name="text/plain" />
        </app-control>
        <datacontrol providerid="http://example.org/datacontrol/provider/gallery" access="ReadOnly" type="Map" trusted="false" />
        <datacontrol providerid="http://example.org/datacontrol/provider/notes" access="ReadWrite" type="Map">
            <privilege>http://tizen.org/privilege/healthinfo</privilege>
            <privilege>http://tizen.org/privilege/network.get</privilege>
            <privilege>http://tizen.org/privilege/location</privilege>
        </datacontrol>
        <res-control resource-type="設定 設定" min-res-version="2.0.6" max-res-version="0.9.3" />
        <res-control resource-type="sample&#9;notes" auto-close="true" />
        <splash-screens>
            <splash-screen src="splash_tall.png" type="edj" orientation="portrait" indicator-display="false" color-depth="32" />
        </splash-screens>
        <splash-screens>
            <splash-screen src="Größeecfbhf.png" type="edj" orientation="landscape" indicator-display="true" />
        </splash-screens>
        <widget-component id="editor" update-period="0">
            <icon section="Radio">notes_large.png</icon>
            <label xml:lang="zh-cn">Radio</label>
            <support-size preview="preview.png">4x2</support-size>
        </widget-component>
    </component-based-application>
    <ui-application appid="org.tizen.weather.face" exec="weather" type="capp" hw-acceleration="use-system-setting" launch_mode="single" multiple="false" nodisplay="false" taskmanage="true" submode="true" indicatordisplay="false" enabled="true" on-boot="1" multi-instance="0" launchcondition="1" submode-mainid="Radio" screen-reader="नमस्ते" guestmode-visibility="café #設定" permission-type="main" extraid="Photo Viewer" portrait-effectimage="gallery_large.png" categories="tools">
        <label xml:lang="en-us">Gallery</label>
        <application-service>
            <operation name="http://tizen.org/appcontrol/operation/compose" />
            <operation name="http://tizen.org/appcontrol/operation/edit" />
            <uri name="geo" />
            <mime name="*/*" />
            <privilege>http://tizen.org/privilege/healthinfo</privilege>
        </application-service>
        <application-service>
            <uri name="http" />
            <subapp name="notes'notes&#10;नमस्ते" />
            <mime name="text/vcard" />
            <mime name="sample" />
            <operation name="http://tizen.org/appcontrol/operation/share_text" />
        </application-service>
        <permission type="Radio" />
        <permission type="main" />
        <permission />
        <complication />
        <complication />
    </ui-application>
    <allowed-package id="*">
        <required-privileges />
    </allowed-package>
    <trust-anchor />
    <feature name="http://tizen.org/feature/watch_app" />
    <allowed-package id="*">
        <required-privileges />
        <required-privileges />
    </allowed-package>
    <widget-application appid="org.tizen.weather" exec="gallery" api-version="6" update-period="0" setup-appid="org.tizen.gallery.sync" main="true" max-instance="1830156243" type="capp" hw-acceleration="not-use-GL" nodisplay="false">
        <label>Weather</label>
        <icon>icon.png</icon>
        <icon xml:lang="fr-fr" section="Radio" dpi="mdpi" resolution="Notes">icon.png</icon>
        <icon section="Photo Viewer" dpi="ldpi" resolution="main">notes_large.png</icon>
        <support-size preview="preview.png" frame="true">4x5</support-size>
        <metadata key="theme" value="main" />
        <metadata key="http://tizen.org/metadata/prefer_dotnet_aot" value="false" />
        <metadata key="http://tizen.org/metadata/prefer_nuget_cache" value="true" />
        <category name="http://tizen.org/category/wearable_clock" />
        <image xml:lang="de-de">radio_small.png</image>
    </widget-application>
    <icon dpi="mdpi">gallery_small.png</icon>
    <metadata key="http://tizen.org/metadata/prefer_nuget_cache" value="true" />
    <widget-application appid="org.tizen.steps.editor" exec="gallery" api-version="5.5" update-period="28800" main="0" type="dotnet" launch_mode="caller" hw-acceleration="on" multiple="true" nodisplay="false">
        <label>Step Counter</label>
        <icon>notes_large.png</icon>
        <support-size preview="preview.png">4x4</support-size>
        <category name="http://tizen.org/category/homeapp" />
    </widget-application>
    <icon xml:lang="es-es" dpi="xxhdpi">appicon_small.png</icon>
</manifest>
