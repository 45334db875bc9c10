<?xml version="1.0" encoding="UTF-8"?>
<manifest
	xmlns="http://tizen.org/ns/packages"
	api-version="2.4"
	package="org.tizen.gallery"
	version="0.5.2">
	<profile name="wearable" />
	<ui-application
		appid="com.example.gallery.face"
		exec="Notes.dll"
		type="xcapp"
		multiple="false"
		nodisplay="false"
		taskmanage="true">
		<label>sample: مرحبا</label>
		<icon>gallery_small.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/share" />
			<mime name="audio/mpeg" />
		</app-control>
	</ui-application>
	<privileges>
		<privilege>http://tizen.org/privilege/alarm.get</privilege>
	</privileges>
	<feature name="http://tizen.org/feature/screen.size.all">true</feature>
	<feature name="http://tizen.org/feature/network.wifi">true</feature>
</manifest>