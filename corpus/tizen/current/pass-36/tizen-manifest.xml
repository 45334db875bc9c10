<?xml version='1.0'?>
<m:manifest xmlns:m = 'http://tizen.org/ns/packages' package = 'org.tizen.notes' version = '1.4.1' api-version = '2.3.1'>
<m:privileges>
<m:privilege>http://tizen.org/privilege/display</m:privilege>
<m:appdefined-privilege>http://org.example.notes/appdefined/yiavlmav.write</m:appdefined-privilege>
<m:appdefined-privilege license = 'Photo Viewer'>http://org.example.notes/appdefined/mat</m:appdefined-privilege>
</m:privileges>
<m:ui-application appid = 'org.example.gallery' exec = 'gallery' type = 'dotnet' nodisplay = 'false' taskmanage = 'true'>
<m:label>Notes</m:label>
<m:icon>radio_large.png</m:icon>
<m:app-control>
<m:operation name = 'http://tizen.org/appcontrol/operation/edit'></m:operation>
<m:mime name = 'Notes'></m:mime>
</m:app-control>
</m:ui-application>
<m:feature name = 'http://tizen.org/feature/sensor.barometer'></m:feature>
<m:profile name = 'wearable'></m:profile>
</m:manifest>