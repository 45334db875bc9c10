<?xml version='1.0' encoding='UTF-8'?>
<manifest
xmlns='http://tizen.org/ns/packages'
package='org.tizen.steps'
version='0.2.1'
url='example'
support-reset='Photo Viewer'
api-version='6'>
<profile name='common' />
<ui-application
appid='org.example.weather'
exec='Größeqlxvvjre'
type='capp'
multiple='false'
nodisplay='false'
taskmanage='true'
on-boot='true'>
<label>Notes</label>
<icon>appicon_small.png</icon>
<app-control>
<operation name='http://tizen.org/appcontrol/operation/multi_share' />
<operation name='http://tizen.org/appcontrol/operation/dial' />
<mime name='application/pdf' />
<mime name='image/png' />
<mime name='مرحبا' />
<subapp name='main' />
<subapp name='Radio' />
<privilege>http://tizen.org/privilege/account.write</privilege>
<privilege>http://tizen.org/privilege/network.get</privilege>
<privilege>http://tizen.org/privilege/bluetooth</privilege>
</app-control>
<background-category value='location' />
<background-category value='download' />
<splash-screens>
<splash-screen
src='splash.jpg'
type='img'
dpi='mdpi'
orientation='landscape'
app-control-operation='http://tizen.org/appcontrol/operation/edit'
color-depth='24' />
<splash-screen
src='launch_wide.png'
type='edj'
dpi='ldpi'
orientation='portrait'
app-control-operation='main'
color-depth='24' />
</splash-screens>
<splash-screens />
<image xml:lang='de-de'>notes.png</image>
<image xml:lang='zh-cn' section='Radio&#9;שלום&#10;مرحبا'>notes_large.png</image>
<image xml:lang='ja-jp' section='Radio'>appicon_large.png</image>
</ui-application>
<privileges>
<privilege>http://tizen.org/privilege/alarm.get</privilege>
<privilege>http://tizen.org/privilege/contact.read</privilege>
<privilege>http://tizen.org/privilege/push</privilege>
<appdefined-privilege>http://org.example.notes/appdefined/avreki.write</appdefined-privilege>
<appdefined-privilege license='Radio'>http://org.example.notes/appdefined/pvuac.read</appdefined-privilege>
</privileges>
<feature name='http://tizen.org/feature/watch_app' />
</manifest>