<?xml version='1.0' encoding='UTF-8'?>
<manifest
xmlns='http://tizen.org/ns/packages'
api-version='5.5'
install-location='internal-only'
package='com.example.notes'
type='rpm'
version='1.5.3'
res-type='Radio'
res-version='0.3.5'
appsetting='true'
nodisplay-setting='false'
support-disable='true'
preload='0'
mother-package='0'
storeclient-id='Größe&#xA;Größe sample'
root_path='sample'
csc_path='Radio'
support-reset='main'>
<author href='http://www.example.org'>Photo Viewer</author>
<description>Photo Viewer</description>
<description>main</description>
<profile name='common'></profile>
<ui-application
appid='org.tizen.weather'
exec='gallery'
api-version='6'
type='capp'
hw-acceleration='unlisted'
launch_mode='single'
multiple='false'
nodisplay='false'
taskmanage='true'
splash-screen-display='false'
submode='false'
enabled='1'
ui-gadget='false'
on-boot='0'
launchcondition='false'
submode-mainid='設定"sample'
multi-instance-mainid='Notes'
effectimage-type='Notes'
screen-reader='x'
recentimage='Notes'
guestmode-visibility='sample'
permission-type='設定 &#x3E; notes'
component-type='Photo Viewer'>
<label>Step Counter</label>
<icon>gallery.png</icon>
<app-control>
<operation name='http://tizen.org/appcontrol/operation/compose'></operation>
<mime name='audio/mpeg'></mime>
<mime name='application/vnd.tizen.contact'></mime>
<subapp name='Notes'></subapp>
</app-control>
<metadata key='http://tizen.org/metadata/prefer_nuget_cache' value='example'></metadata>
<metadata key='http://tizen.org/metadata/prefer_dotnet_aot' value='false'></metadata>
<metadata key='theme' value='true'></metadata>
<datacontrol
providerid='http://example.org/datacontrol/provider/gallery'
access='ReadOnly'
type='Map'
trusted='false'></datacontrol>
<datacontrol
providerid='http://example.org/datacontrol/provider/notes'
access='ReadWrite'
type='Sql'></datacontrol>
<datacontrol
providerid='http://example.org/datacontrol/provider/radio'
access='ReadOnly'
type='Map'></datacontrol>
<category name='Radio'></category>
<application-service>
<uri name='tel'></uri>
<operation name='http://tizen.org/appcontrol/operation/add'></operation>
<mime name='image/png'></mime>
<mime name='image/*'></mime>
<operation name='http://tizen.org/appcontrol/operation/compose'></operation>
<operation name='app:i'></operation>
<uri name='geo'></uri>
</application-service>
<eventsystem></eventsystem>
<complication></complication>
<splash-screens>
<splash-screen
src='it&#x27;sx.jpeg'
type='edj'
orientation='portrait'
indicator-display='true'
app-control-operation='http://tizen.org/appcontrol/operation/pick'></splash-screen>
<splash-screen
src='splash_tall.jpg'
type='img'
orientation='landscape'></splash-screen>
</splash-screens>
<image section='example'>Qrdd.png</image>
<image xml:lang='en-gb' section='sample"a🙂z'>gallery.png</image>
</ui-application>
<watch-application
appid='org.tizen.radio.editor'
exec='gallery'
api-version='6'
ambient-support='false'>
<label>Gallery</label>
<icon>radio_large.png</icon>
<splash-screens>
<splash-screen
src='launch.png'
type='img'
dpi='hdpi'
orientation='landscape'
app-control-operation='http://tizen.org/appcontrol/operation/view'
color-depth='24'></splash-screen>
<splash-screen
src='launch_wide.png'
type='edj'
dpi='mdpi'
orientation='portrait'></splash-screen>
</splash-screens>
<splash-screens></splash-screens>
<image xml:lang='ko-kr' section='a🙂z&#xD;&#xA;a🙂z &#x3E; notes'>gallery_large.png</image>
<image xml:lang='es-es'>gallery.png</image>
<image xml:lang='en-us'>appicon_large.png</image>
</watch-application>
<component-based-application
appid='org.example.gallery'
exec='gallery'
api-version='9.3.5'
type='capp'
taskmanage='true'>
<label>Notes</label>
<icon>gallery.png</icon>
<datacontrol
providerid='http://example.org/datacontrol/provider/notes'
access='ReadWrite'
type='Map'
trusted='false'></datacontrol>
<datacontrol
providerid='http://example.org/datacontrol/provider/gallery'
access='ReadOnly'
type='Map'>
<privilege>http://tizen.org/privilege/bluetooth</privilege>
</datacontrol>
<background-category value='iot-communication'></background-category>
<res-control resource-type='Radio' max-res-version='0.5.5'></res-control>
<res-control
resource-type='café'
max-res-version='0.9.8'
auto-close='true'></res-control>
<res-control resource-type='Photo Viewer'></res-control>
<permission type='café: café &#x3C; notes'></permission>
<eventsystem></eventsystem>
<complication></complication>
<complication></complication>
<complication></complication>
<frame-component
id='large'
main='false'
launch_mode='group'
icon-display='true'>
<label xml:lang='en-us'>Gallery</label>
<label xml:lang='en-gb'>Radio</label>
<label>Radio</label>
<icon>appicon_large.png</icon>
<icon
xml:lang='fr-fr'
dpi='hdpi'
resolution='Radio]]&#x3E;Größe &#x3E; नमस्ते'>gallery.png</icon>
</frame-component>
<frame-component id='small' icon-display='false'>
<label xml:lang='de-de'>Weather</label>
<icon xml:lang='pt-br' resolution='Photo Viewer'>appicon_large.png</icon>
</frame-component>
<widget-component
id='viewer'
main='false'
setup-appid='org.example.gallery'
max-instance='17'>
<label>Notes</label>
<icon
xml:lang='de-de'
dpi='mdpi'
resolution='a🙂z&#x27;café'>icon_small.png</icon>
<support-size preview='preview.png' frame='true'>4x1</support-size>
</widget-component>
<widget-component id='editor' setup-appid='com.example.gallery'>
<support-size preview='preview.png'>4x1</support-size>
<icon
xml:lang='ja-jp'
section='main'
resolution='שלום'>gallery_large.png</icon>
<label>main</label>
</widget-component>
</component-based-application>
<shortcut-list>
<shortcut
appid='se.cAj'
extra_data='Photo Viewer'
extra_key='x'>
<icon xml:lang='es-es' resolution='sample'>gallery.png</icon>
<label>Radio</label>
</shortcut>
<shortcut extra_data='Radio' extra_key='Photo Viewer'>
<icon xml:lang='en-gb'>a&#x26;bdoqig.png</icon>
<label>Notes</label>
<label xml:lang='en-gb'>Gallery</label>
</shortcut>
</shortcut-list>
<privileges>
<privilege>http://tizen.org/privilege/network.set</privilege>
<privilege>http://tizen.org/privilege/location</privilege>
<appdefined-privilege license='Photo Viewer'>http://org.example.notes/appdefined/jpaa</appdefined-privilege>
</privileges>
<feature name='http://tizen.org/feature/network.wifi'>true</feature>
<feature name='http://tizen.org/feature/location'>true</feature>
<label xml:lang='zh-cn'>Gallery</label>
<allowed-package id='*'>
<required-privileges>
<privilege>http://tizen.org/privilege/recorder</privilege>
<privilege>http://tizen.org/privilege/nfc</privilege>
<privilege>http://tizen.org/privilege/alarm.set</privilege>
</required-privileges>
</allowed-package>
<allowed-package id='*'>
<required-privileges>
<privilege>http://tizen.org/privilege/contact.write</privilege>
</required-privileges>
<required-privileges></required-privileges>
</allowed-package>
<allowed-package id='*'></allowed-package>
<ime-application
appid='com.example.notes.sync'
exec='keyboard'
type='dotnet'
multiple='true'
nodisplay='0'>
<icon>notes_small.png</icon>
</ime-application>
<ime></ime>
<widget></widget>
<widget></widget>
<widget></widget>
<dynamicbox></dynamicbox>
<dynamicbox>sample</dynamicbox>
<dynamicbox></dynamicbox>
<light-user></light-user>
<light-user></light-user>
</manifest>
