<?xml version="1.0" encoding="utf-8"?>
<manifest
	xmlns="http://tizen.org/ns/packages"
	package="org.tizen.weather"
	version="2.3.1"
	api-version="6">
	<profile
		name="wearable" />
	<ui-application
		appid="bbn.h"
		exec="weather"
		type="dotnet"
		multiple="false"
		nodisplay="false"
		taskmanage="true">
		<label>Radio</label>
		<icon>icon.png</icon>
		<app-control>
			<operation
				name="http://tizen.org/appcontrol/operation/share" />
			<mime
				name="Привет" />
			<mime
				name="text/plain" />
		</app-control>
		<background-category
			value="sensor" />
	</ui-application>
	<ui-application
		appid="org.tizen.notes"
		exec="weather"
		type="dotnet"
		multiple="false"
		nodisplay="false"
		taskmanage="true">
		<label>sample</label>
		<icon>appicon.png</icon>
		<app-control>
			<operation
				name="http://tizen.org/appcontrol/operation/share_text" />
			<mime
				name="application/vnd.tizen.contact" />
		</app-control>
	</ui-application>
	<privileges>
		<privilege>http://tizen.org/privilege/datasharing</privilege>
	</privileges>
	<feature
		name="http://tizen.org/feature/camera">true</feature>
	<light-user />
	<light-user />
	<light-user />
</manifest>
