<?xml version='1.0' encoding='UTF-8'?>
<manifest
xmlns='http://tizen.org/ns/packages'
api-version='4.0'
install-location='auto'
package='org.example.radio'
type='tpk'
version='0.1.8'>
<profile name='wearable' />
<ui-application
appid='org.tizen.weather'
exec='Notes.dll'
type='capp'
multiple='false'
nodisplay='false'
taskmanage='true'>
<label>Radio</label>
<label xml:lang='ja-jp'>Notes</label>
<icon>設定j.png</icon>
<metadata key='theme' value='false' />
<metadata key='build-type' value='sample' />
<datacontrol
providerid='http://example.org/datacontrol/provider/notes'
access='ReadOnly'
type='Map' />
<background-category value='iot-communication' />
<background-category value='sensor' />
</ui-application>
<ui-application
appid='pg.gcevps'
exec='weather'
type='capp'
hw-acceleration='on'
launch_mode='group'
multiple='false'
nodisplay='false'
taskmanage='true'>
<label>Photo Viewer</label>
<icon>appicon.png</icon>
<app-control>
<operation name='http://tizen.org/appcontrol/operation/multi_share' />
<operation name='http://tizen.org/appcontrol/operation/share' />
<uri name='tel' />
<uri name='mailto' />
<mime name='application/pdf' />
<mime name='a🙂z' />
<mime name='*/*' />
</app-control>
<background-category value='location' />
<background-category value='background-network' />
<splash-screens>
<splash-screen
src='splash_tall.jpg'
type='edj'
orientation='portrait'
indicator-display='true' />
</splash-screens>
<splash-screens>
<splash-screen
src='a&amp;bpr.jpeg'
type='edj'
orientation='landscape' />
</splash-screens>
</ui-application>
<service-application
appid='com.example.steps.editor'
exec='Runner.dll'
type='capp'
multiple='true'
taskmanage='false'>
<label>Step Counter</label>
<icon>notes.png</icon>
<app-control>
<operation name='http://tizen.org/appcontrol/operation/dial' />
<operation name='http://tizen.org/appcontrol/operation/compose' />
<mime name='image/*' />
<mime name='application/pdf' />
</app-control>
<app-control>
<operation name='app:cebhj' />
<uri name='tel' />
<mime name='text/html' />
<mime name='audio/mpeg' />
</app-control>
<metadata key='build-type' value='false' />
</service-application>
<widget-application
appid='com.example.notes.tile'
exec='radio'
update-period='64800'
setup-appid='com.example.steps'
main='false'
max-instance='37'>
<icon xml:lang='zh-cn'>radio_large.png</icon>
<label xml:lang='pt-br'>Step Counter</label>
<icon>icon.png</icon>
<support-size preview='preview.png'>2x2</support-size>
<label>Radio</label>
<icon xml:lang='ko-kr'>notes_small.png</icon>
</widget-application>
<component-based-application
appid='org.example.notes'
exec='weather'
type='capp'>
<label>Notes</label>
<icon>gallery_small.png</icon>
<metadata key='theme' value='false' />
<datacontrol
providerid='http://example.org/datacontrol/provider/gallery'
access='WriteOnly'
type='Map' />
<datacontrol
providerid='http://example.org/datacontrol/provider/notes'
access='WriteOnly'
type='Sql' />
<frame-component
id='indexer'
main='false'
launch_mode='single'>
<label xml:lang='fr-fr'>Radio</label>
<icon xml:lang='cy-sm'>gallery_large.png</icon>
</frame-component>
<service-component id='small'>
<label xml:lang='en-gb'>Step Counter</label>
<icon>notes.png</icon>
</service-component>
</component-based-application>
<component-based-application
appid='com.example.steps'
exec='gallery'
type='capp'>
<label>Weather</label>
<icon>notes.png</icon>
<app-control>
<operation name='http://tizen.org/appcontrol/operation/share' />
<mime name='*/*' />
</app-control>
<app-control>
<operation name='http://tizen.org/appcontrol/operation/pick' />
<mime name='audio/mpeg' />
</app-control>
<datacontrol
providerid='http://example.org/datacontrol/provider/gallery'
access='ReadOnly'
type='Sql' />
<background-category value='system' />
<frame-component
id='editor'
main='false'
launch_mode='single'
taskmanage='true'>
<label>Gallery</label>
<icon>radio_small.png</icon>
</frame-component>
<frame-component
id='large'
main='true'
launch_mode='group'
icon-display='false'>
<label xml:lang='zh-cn'>Notes</label>
<icon xml:lang='fr-fr'>gallery_small.png</icon>
</frame-component>
<service-component id='zaaxg' main='false'>
<label>Notes</label>
<label xml:lang='zh-cn'>Notes</label>
<label xml:lang='ik-lt'>Gallery</label>
<icon>notes_large.png</icon>
</service-component>
<service-component id='viewer'>
<label xml:lang='fr-fr'>Step Counter</label>
<icon>notes_large.png</icon>
<icon>gallery_small.png</icon>
<icon xml:lang='ca-ai'>appicon_large.png</icon>
</service-component>
<service-component id='a' main='false'>
<label>Weather</label>
<icon xml:lang='en-gb'>gallery_small.png</icon>
</service-component>
</component-based-application>
<account>
<account-provider appid='org.tizen.gallery.face' multiple-accounts-support='false'>
<icon xml:lang='zh-cn' section='account-small'>Vuqgphz.jpeg</icon>
<label>Radio</label>
</account-provider>
</account>
<privileges>
<privilege>http://tizen.org/privilege/network.set</privilege>
</privileges>
<feature name='http://tizen.org/feature/vendor.kytgp.tv'>true</feature>
</manifest>