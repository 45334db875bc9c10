<?xml version='1.0' encoding='utf-8' standalone='yes'?>
<manifest
xmlns = 'http://tizen.org/ns/packages'
package = 'com.example.weather'
version = '3.9.3'
api-version = '6'>
<profile name = 'common'/>
<ui-application
appid = 'com.example.weather'
exec = 'notes'
type = 'dotnet'
multiple = 'false'
nodisplay = 'false'
taskmanage = 'true'>
<label xml:lang = 'en us'>Gallery</label>
<icon>appicon_large.png</icon>
</ui-application>
<privileges>
<privilege>http://tizen.org/privilege/telephony</privilege>
</privileges>
<feature name = 'http://tizen.org/feature/screen.size.normal'/>
</manifest>
