<?xml version="1.0" encoding="utf-8"?>
<manifest
	xmlns="http://tizen.org/ns/packages"
	package="org.example.gallery"
	version="2.5.0"
	backend-installer="example"
	api-version="6">
	<profile name="common" />
	<ui-application
		appid="org.tizen.weather.main"
		exec="Runner.dll"
		type="dotnet"
		multiple="false"
		nodisplay="false"
		taskmanage="true"
		screen-reader="main">
		<label>Step Counter</label>
		<icon>icon_small.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/add" />
			<mime name="application/vnd.tizen.contact" />
			<mime name="Photo Viewer" />
			<subapp name="main" />
			<subapp name="x  שלום" />
		</app-control>
		<background-category value="sensor" />
		<background-category value="download" />
		<background-category value="download" />
		<eventsystem />
		<eventsystem />
	</ui-application>
	<ui-application
		appid="com.example.weather.editor"
		exec="radio"
		type="dotnet"
		multiple="false"
		nodisplay="true"
		taskmanage="true"
		auto-restart="1"
		categories="tools">
		<label>Notes</label>
		<icon>gallery.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/dial" />
			<operation name="http://tizen.org/appcontrol/operation/snsu" />
			<operation name="http://tizen.org/appcontrol/operation/multi_share" />
			<mime name="Photo Viewer" />
		</app-control>
	</ui-application>
	<ui-application
		appid="org:notes"
		exec="notes"
		type="dotnet"
		multiple="false"
		nodisplay="false">
		<label>Gallery</label>
		<icon>notes_small.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/mmniq" />
			<operation name="http://tizen.org/appcontrol/operation/compose" />
			<mime name="text/vcard" />
		</app-control>
	</ui-application>
	<privileges>
		<privilege>http://tizen.org/privilege/alarm.get</privilege>
		<privilege>http://tizen.org/privilege/location</privilege>
		<privilege>http://tizen.org/privilege/contact.write</privilege>
	</privileges>
	<feature name="http://tizen.org/feature/screen.size.all">true</feature>
	<compatibility />
</manifest>
