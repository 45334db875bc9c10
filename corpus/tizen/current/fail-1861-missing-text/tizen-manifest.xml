<manifest xmlns="http://tizen.org/ns/packages" api-version="6.5" install-location="prefer-external" package="com.example.steps" version="0.5.3" res-type="Notes" res-version="0.7.2" appsetting="true" nodisplay-setting="true" support-disable="0" preload="false" storeclient-id="Radio" backend-installer="main">
    <compatibility />
    <widget-application appid="KmJa2L" exec="Radio.dll" update-period="1333152000" type="dotnet" preview="gallery.png" nodisplay="true">
        <metadata key="http://tizen.org/metadata/prefer_nuget_cache" value="dark" />
        <metadata key="theme" value="true" />
        <icon>appicon_large.png</icon>
        <label>Notes</label>
        <image xml:lang="pt-br" section="Photo Viewer">notes_small.png</image>
        <metadata key="http://tizen.org/metadata/prefer_dotnet_aot" value="false" />
        <support-size preview="preview.png" frame="false">2x2</support-size>
        <support-size preview="my file xlx.PNG">2x2</support-size>
        <category name="http://tizen.org/category/wearable_clock" />
    </widget-application>
    <label xml:lang="en-gb">Weather</label>
    <profile name="wearable" />
    <metadata key="theme" value="dark" />
    <feature name="http://tizen.org/feature/screen.shape.circle" />
    <compatibility />
    <tv-info />
    <metadata key="http://tizen.org/metadata/prefer_nuget_cache" value="true" />
    <service-application appid="org.example.gallery.tile" exec="radio" type="capp" auto-restart="true" multiple="true" taskmanage="false" splash-screen-display="false" process-pool="false">
        <label>Radio</label>
        <icon>gallery_small.png</icon>
        <icon xml:lang="zu-py" dpi="xxhdpi" resolution="main">Ejvpd.PNG</icon>
        <res-control resource-type="main" />
        <res-control resource-type="Photo Viewer" min-res-version="3.1.0" auto-close="false" />
        <eventsystem />
        <eventsystem />
        <complication />
    </service-application>
    <livebox />
    <icon xml:lang="en-gb" resolution="example">radio.png</icon>
    <tv-info api-version="example" />
    <watch-application appid="org.tizen.gallery" exec="radio" api-version="6.5" ambient-support="false" setup-appid="com.example.notes.sync" type="capp">
        <label>Gallery</label>
        <label xml:lang="fr-fr">Gallery</label>
        <icon>notes_large.png</icon>
        <category name="http://tizen.org/category/wearable_clock" />
    </watch-application>
    <label>Radio</label>
    <icon section="Radio" resolution="sample">gallery_large.png</icon>
    <label xml:lang="es-es">Radio</label>
    <privileges>
        <privilege>http://tizen.org/privilege/packagemanager.info</privilege>
        <appdefined-privilege license="example">http://org.example.notes/appdefined/as.write</appdefined-privilege>
    </privileges>
    <icon section="example" dpi="mdpi">appicon_small.png</icon>
    <ui-application appid="org.tizen.weather" exec="steps" api-version="2.4" type="dotnet" hw-acceleration="off" multiple="false" nodisplay="false" taskmanage="true" splash-screen-display="false" submode="true" indicatordisplay="true" enabled="false" on-boot="1" multi-instance="0" launchcondition="1" submode-mainid="Notes" multi-instance-mainid="Radio" guestmode-visibility="café" permission-type="مرحبا a🙂z sample" component-type="sample" portrait-effectimage="notes_small.png" landscape-effectimage="appicon_small.png" categories="tools">
        <label>Notes</label>
        <label xml:lang="en-gb">Gallery</label>
        <icon>icon_large.png</icon>
        <app-control>
            <operation name="http://tizen.org/appcontrol/operation/cj" />
            <mime name="text/html" />
            <subapp name="Notes" />
            <subapp name="main" />
            <subapp name="Photo Viewer" />
            <privilege>http://tizen.org/privilege/calendar.read</privilege>
        </app-control>
        <datacontrol providerid="http://example.org/datacontrol/provider/notes" access="ReadOnly" type="Sql" />
        <res-control resource-type="שלום" max-res-version="3.5.2" />
        <res-control resource-type="Notes" max-res-version="1.7.8" auto-close="false" />
        <res-control resource-type="Photo Viewer" min-res-version="3.2.8" max-res-version="3.3.5" />
        <application-service>
            <operation name="http://tizen.org/appcontrol/operation/compose" />
            <mime name="x" />
            <mime name="Radio" />
            <subapp name="Radio" />
        </application-service>
        <permission />
        <complication />
        <complication />
        <image xml:lang="en-gb" section="Radio">radio_large.png</image>
    </ui-application>
    <account>
        <account-provider appid="com.example.radio" multiple-accounts-support="true">
            <icon xml:lang="de-de" section="account-small">notes.png</icon>
            <label xml:lang="fr-fr">Gallery</label>
            <capability>http://tizen.org/account/capability/contact</capability>
            <capability>http://example.com/account/capability/it</capability>
        </account-provider>
        <account-provider appid="com.example.gallery.editor" multiple-accounts-support="true">
            <icon section="account" dpi="mdpi" resolution="Notes">icon.png</icon>
            <icon section="account">appicon.png</icon>
            <icon xml:lang="ko-kr" section="account-small" resolution="sample">notes.png</icon>
            <label xml:lang="fr-fr">Notes</label>
            <capability>http://example.com/account/capability/nvlurip</capability>
            <capability>http://tizen.org/account/capability/photo</capability>
            <capability>http://tizen.org/account/capability/photo</capability>
        </account-provider>
    </account>
    <widget-application appid="dl.ha" exec="weather" api-version="7.0" update-period="52200" setup-appid="com.example.gallery.tile" main="true" type="capp" preview="appicon.png" hw-acceleration="off">
        <label>Step Counter</label>
        <icon />
        <support-size preview="preview.png">2x2</support-size>
        <widget-class classid="editor" update-period="63000">
            <support-size preview="preview.png" frame="true">2x2</support-size>
            <label xml:lang="de-de">Notes</label>
            <icon dpi="xxhdpi" resolution="sample">icon.png</icon>
        </widget-class>
        <metadata key="http://tizen.org/metadata/prefer_dotnet_aot" value="true" />
        <category name="http://tizen.org/category/ime" />
        <category name="sample" />
        <image>appicon.png</image>
        <image section="café">gallery.png</image>
        <image xml:lang="es-es">appicon.png</image>
    </widget-application>
    <provides-appdefined-privileges />
    <livebox />
    <dynamicbox />
    <tv-info api-version="main" />
</manifest>
