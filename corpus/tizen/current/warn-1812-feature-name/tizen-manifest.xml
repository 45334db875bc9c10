<?xml version="1.0" encoding="utf-8"?>
<!--]]> - -->
<manifest
	xmlns="http://tizen.org/ns/packages"
	package="org.example.weather"
	version="1.3.2"
	api-version="9.0">
	<profile name="wearable"/>
	<ui-application
		appid="org.tizen.notes"
		exec="Radio.dll"
		type="capp"
		multiple="false"
		nodisplay="true"
		taskmanage="true"
		component-type="Notes">
		<label>Step Counter</label>
		<icon>notes_large.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/add"/>
			<mime name="image/png"/>
		</app-control>
	</ui-application>
	<ui-application
		appid="bwcE"
		exec="weather"
		type="capp"
		multiple="false"
		nodisplay="false"
		taskmanage="true">
		<label>Gallery</label>
		<icon>gallery_large.png</icon>
	</ui-application>
	<privileges>
		<privilege>http://tizen.org/privilege/telephony</privilege>
	</privileges>
	<feature name="http://tizen.org/feature/sensor.barometer">true</feature>
	<feature/>
	<!--]]> - -->
</manifest>
