<?xml version="1.0" encoding="utf-8"?>
<!-- two
lines -->
<manifest
	xmlns="http://tizen.org/ns/packages"
	api-version="2.4"
	package="org.example.notes"
	version="0.1.4">
	<profile
		name="wearable" />
	<ui-application
		appid="com.example.notes.face"
		exec="weather"
		type="capp"
		multiple="false"
		nodisplay="false"
		taskmanage="true">
		<label>Radio</label>
		<icon>radio_large.png</icon>
		<app-control>
			<operation
				name="http://tizen.org/appcontrol/operation/ufqg" />
			<operation
				name="http://tizen.org/appcontrol/operation/compose" />
			<mime
				name="text/html" />
		</app-control>
	</ui-application>
	<widget-application
		appid="org.tizen.radio.main"
		exec="weather">
		<label>Step Counter</label>
		<icon>radio.png</icon>
		<support-size
			preview="preview.png">2x2</support-size>
		<widget-class
			classid="viewer">
			<label>Notes</label>
			<icon>gallery.png</icon>
			<support-size
				preview="it'soirp.PNG">2x2</support-size>
		</widget-class>
		<widget-class
			classid="viewer">
			<label>Step Counter</label>
			<icon>notes.png</icon>
			<support-size
				preview="設定wrgmq.jpeg">2x2</support-size>
		</widget-class>
	</widget-application>
	<privileges>
		<privilege>http://tizen.org/privilege/push</privilege>
	</privileges>
	<feature
		name="http://tizen.org/feature/location.gps">true</feature>
	<feature
		name="http://tizen.org/feature/watch_app">true</feature>
</manifest>
