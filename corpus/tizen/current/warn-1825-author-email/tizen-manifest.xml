<!-- <unclosed attribute='x' & -->
<manifest xmlns='http://tizen.org/ns/packages' package='org.example.weather' version='2.0.5' storeclient-id='Photo Viewer' api-version='9.0'>
<profile name='tv'></profile>
<ui-application appid='org.tizen.gallery' exec='gallery' type='dotnet' multiple='false' nodisplay='false' taskmanage='true'>
<label>Gallery</label>
<icon>gallery_large.png</icon>
<app-control>
<operation name='http://tizen.org/appcontrol/operation/compose'></operation>
<mime name='application/vnd.tizen.contact'></mime>
<mime name='text/html'></mime>
</app-control>
</ui-application>
<ui-application appid='org.example.gallery' exec='weather' type='dotnet' multiple='false' nodisplay='false' taskmanage='true' on-boot='true'>
<label>Gallery</label>
<icon>notes_large.png</icon>
<app-control>
<operation name='app:shgbhbvd'></operation>
<operation name='http://tizen.org/appcontrol/operation/edit'></operation>
<mime name='image/png'></mime>
<subapp name='Photo Viewer'></subapp>
</app-control>
</ui-application>
<privileges>
<privilege>http://tizen.org/privilege/alarm.get</privilege>
</privileges>
<feature name='http://tizen.org/feature/fmradio'></feature>
<feature name='http://tizen.org/feature/sensor.heart_rate_monitor'></feature>
<metadata key='example' value='Radio'></metadata>
<metadata key='build-type' value='false'></metadata>
<metadata key='http://tizen.org/metadata/prefer_dotnet_aot' value='false'></metadata>
<author email='a@b@example.org'>Größe&amp;amp;नमस्ते &amp; café</author>
</manifest>