<?xml version="1.0"?>
<manifest
xmlns="http://tizen.org/ns/packages"
api-version="2.4"
install-location="auto"
package="org.example.steps"
type="tpk"
version="2.1.9">
<author
href="http://example.org:8443">sample</author>
<profile
name="wearable" />
<profile
name="wearable" />
<ui-application
appid="org.example.radio.tile"
exec="notes"
type="capp"
launch_mode="single"
multiple="false"
nodisplay="false"
taskmanage="true">
<label>Gallery</label>
<label
xml:lang="de-de">Step Counter</label>
<icon>notes.png</icon>
<icon
xml:lang="bo-za">icon_large.png</icon>
<app-control>
<operation
name="http://tizen.org/appcontrol/operation/share" />
<operation
name="http://tizen.org/appcontrol/operation/multi_share" />
<operation
name="http://tizen.org/appcontrol/operation/share_text" />
<uri
name="sample" />
<uri
name="geo" />
<mime
name="image/png" />
</app-control>
<metadata
key="theme"
value="dark" />
<metadata
key="http://tizen.org/metadata/prefer_dotnet_aot"
value="dark" />
<metadata
key="http://tizen.org/metadata/prefer_nuget_cache"
value="false" />
<datacontrol
providerid="http://example.org/datacontrol/provider/gallery"
access="ReadOnly"
type="Map" />
<background-category
value="sensor" />
</ui-application>
<ui-application
appid="org.example.weather.tile"
exec="steps"
type="capp"
hw-acceleration="on"
multiple="false"
nodisplay="false"
taskmanage="true">
<label>Radio</label>
<icon
dpi="hdpI">appicon_small.png</icon>
<app-control>
<operation
name="http://tizen.org/appcontrol/operation/compose" />
<mime
name="main" />
</app-control>
<datacontrol
providerid="http://example.org/datacontrol/provider/gallery"
access="ReadWrite"
type="Map" />
<splash-screens>
<splash-screen
src="splash.png"
type="img"
orientation="portrait"
indicator-display="true" />
<splash-screen
src="launch_wide.jpg"
type="edj"
orientation="landscape"
app-control-operation="http://tizen.org/appcontrol/operation/compose" />
</splash-screens>
</ui-application>
<ui-application
appid="org.example.steps.main"
exec="notes"
type="c++app"
launch_mode="group"
multiple="false"
nodisplay="true">
<label>Gallery</label>
<icon>appicon_small.png</icon>
<app-control>
<uri
name="tel" />
<mime
name="*/*" />
<operation
name="http://tizen.org/appcontrol/operation/compose" />
</app-control>
<background-category
value="sensor" />
<background-category
value="iot-communication" />
<splash-screens>
<splash-screen
src="launch_tall.jpg"
type="img"
orientation="portrait" />
<splash-screen
src="launch_tall.png"
type="img"
dpi="ldpi"
orientation="landscape" />
</splash-screens>
</ui-application>
<privileges>
<privilege>http://tizen.org/privilege/shortcut</privilege>
</privileges>
<feature
name="http://tizen.org/feature/sensor.barometer">true</feature>
</manifest>
