<?xml version="1.0" encoding="UTF-8"?>
<!-- <unclosed attribute='x' & -->
<manifest
    xmlns="http://tizen.org/ns/packages"
    api-version="3.2.0"
    install-location="autox"
    package="com.example.gallery"
    version="7.255.5">
    <description>Radio &lt; שלום</description>
    <profile name="mobile" />
    <ui-application
        appid="org.tizen.gallery"
        exec="steps"
        type="capp"
        launch_mode="group"
        multiple="false"
        nodisplay="false"
        taskmanage="true">
        <label>Größe&#13;
a🙂z &amp; café</label>
        <icon>icon_small.png</icon>
        <icon xml:lang="de-de">appicon.png</icon>
        <icon xml:lang="es-es">notes_large.png</icon>
        <app-control>
            <operation name="http://tizen.org/appcontrol/operation/add" />
            <mime name="text/plain" />
        </app-control>
        <app-control>
            <operation name="http://tizen.org/appcontrol/operation/dial" />
            <uri name="main" />
            <uri name="https" />
            <mime name="application/vnd.tizen.contact" />
        </app-control>
        <metadata key="theme" value="dark" />
        <datacontrol
            providerid="http://example.org/datacontrol/provider/radio"
            access="ReadWrite"
            type="Sql" />
        <background-category value="background-network" />
        <splash-screens>
            <splash-screen
                src="splash.png"
                type="img"
                dpi="xxhdpi"
                orientation="portrait"
                indicator-display="true" />
        </splash-screens>
    </ui-application>
    <watch-application
        appid="org.tizen.nyjubmq"
        exec="uhq"
        ambient-support="true">
        <label>Gallery</label>
        <label>Notes</label>
        <label>Step Counter</label>
        <icon>gallery.png</icon>
    </watch-application>
    <component-based-application
        appid="com.example.notes.tile"
        exec="radio"
        type="webapp">
        <label>Radio</label>
        <icon>notes_small.png</icon>
        <metadata key="Notes" value="dark" />
        <splash-screens>
            <splash-screen
                src="launch_wide.jpg"
                type="img"
                orientation="landscape"
                app-control-operation="http://tizen.org/appcontrol/operation/pick" />
        </splash-screens>
        <splash-screens>
            <splash-screen
                src="launch_tall.png"
                type="img"
                orientation="portrait"
                app-control-operation="http://tizen.org/appcontrol/operation/add" />
        </splash-screens>
        <frame-component
            id="editor"
            main="false"
            taskmanage="false">
            <label>Radio</label>
            <icon xml:lang="fr-fr">notes_large.png</icon>
            <icon>appicon_small.png</icon>
        </frame-component>
    </component-based-application>
    <component-based-application
        appid="com.example.weather.tile"
        exec="a&amp;beglfrzxv"
        type="capp">
        <metadata key="http://tizen.org/metadata/prefer_nuget_cache" value="false" />
        <splash-screens>
            <splash-screen
                src="launch.jpg"
                type="img"
                orientation="portrait"
                indicator-display="true"
                app-control-operation="http://tizen.org/appcontrol/operation/edit" />
        </splash-screens>
        <splash-screens>
            <splash-screen
                src="a&amp;bugeerq.png"
                type="img"
                dpi="ldpi"
                orientation="landscape" />
        </splash-screens>
        <frame-component id="small" taskmanage="false">
            <label xml:lang="ne-cr">Notes</label>
            <icon xml:lang="en-gb">notes.png</icon>
            <icon xml:lang="fr-fr">notes_large.png</icon>
            <icon>gallery_large.png</icon>
        </frame-component>
    </component-based-application>
    <component-based-application
        appid="org.tizen.steps.tile"
        exec="steps"
        type="capp">
        <label>Notes</label>
        <icon>it's.PNG</icon>
        <metadata key="build-type" value="true" />
        <datacontrol
            providerid="http://example.org/datacontrol/provider/gallery"
            access="ReadWrite"
            type="Map" />
        <service-component id="viewer">
            <label>Gallery</label>
            <icon>Größeikp.PNG</icon>
        </service-component>
    </component-based-application>
    <shortcut-list>
        <shortcut extra_data="Photo Viewer">
            <icon xml:lang="fr-fr">icon_small.png</icon>
            <label xml:lang="en-us">Radio</label>
        </shortcut>
    </shortcut-list>
    <privileges>
        <privilege>http://tizen.org/privilege/internet</privilege>
    </privileges>
    <feature name="http://tizen.org/feature/camera">true</feature>
    <dependencies>
        <dependency type="requires">com.example.steps.face</dependency>
        <dependency type="requires" required-version="2.4">com.example.gallery</dependency>
        <dependency type="requires">qB9</dependency>
    </dependencies>
</manifest>
