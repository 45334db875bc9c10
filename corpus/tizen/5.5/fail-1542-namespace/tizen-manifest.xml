<manifest xmlns="http://tizen.org/ns/packages" api-version="2.3.1" package="org.tizen.weather" version="255.4.27085">
	<profile xmlns="http://tizen.org/ns/packagesx" name="mobile"/>
	<ui-application appid="org.example.gallery" exec="gallery" type="capp" multiple="false" nodisplay="false" taskmanage="true">
		<label>Step Counter</label>
		<icon>radio_large.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/view"/>
			<operation name="http://tizen.org/appcontrol/operation/edit"/>
			<operation name="app:b"/>
			<mime name="video/mp4"/>
			<mime name="*/*"/>
		</app-control>
	</ui-application>
	<privileges>
		<privilege>http://tizen.org/privilege/alarm.set</privilege>
		<privilege>http://tizen.org/privilege/datasharing</privilege>
		<privilege>http://tizen.org/privilege/network.get</privilege>
	</privileges>
	<feature name="http://tizen.org/feature/fmradio">true</feature>
	<feature name="http://tizen.org/feature/camera">true</feature>
</manifest>
