<?xml version="1.0" encoding="utf-8"?>
<manifest
	xmlns="http://tizen.org/ns/packages"
	api-version="5.5"
	package="org.example.café"
	version="3.1.7"
	backend-installer="Größe]]&gt;café नमस्ते"
	support-reset="main">
	<profile name="tv"/>
	<ui-application
		appid="org.tizen.notes"
		exec="notes"
		type="dotnet"
		multiple="false"
		nodisplay="false"
		taskmanage="true"
		splash-screen-display="true"
		ui-gadget="0"
		screen-reader="Photo Viewer"
		recentimage="Photo Viewer">
		<datacontrol
			providerid="http://example.org/datacontrol/provider/gallery"
			access="ReadWrite"
			type="Map"/>
		<label>Notes</label>
		<app-control id="org.example.gallery.face">
			<uri name="file"/>
			<operation name="http://tizen.org/appcontrol/operation/edit"/>
			<operation name="http://tizen.org/appcontrol/operation/share"/>
			<mime name="application/pdf"/>
			<privilege>http://tizen.org/privilege/externalstorage</privilege>
		</app-control>
		<icon resolution="example">appicon.png</icon>
		<eventsystem/>
		<datacontrol
			providerid="http://example.org/datacontrol/provider/radio"
			access="WriteOnly"
			type="Map">
			<privilege>http://tizen.org/privilege/calendar.read</privilege>
		</datacontrol>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/share_text"/>
			<mime name="image/png"/>
			<subapp name="example"/>
		</app-control>
		<icon>gallery_large.png</icon>
	</ui-application>
	<ui-application
		appid="com.example.radio"
		exec="notes"
		type="dotnet"
		multiple="false"
		nodisplay="false"
		taskmanage="true"
		mainapp="true"
		ui-gadget="1"
		effectimage-type="Notes"
		portrait-effectimage="radio.png"
		categories="tools">
		<label>Radio</label>
		<icon>radio_large.png</icon>
		<app-control>
			<privilege>http://tizen.org/privilege/healthinfo</privilege>
			<mime name="audio/mpeg"/>
			<mime name="text/vcard"/>
			<uri name="http"/>
			<operation name="http://tizen.org/appcontrol/operation/share"/>
			<uri name="https"/>
			<subapp name="sample"/>
			<operation name="http://tizen.org/appcontrol/operation/edit"/>
			<subapp name="Photo Viewer"/>
			<subapp name="example"/>
			<operation name="http://tizen.org/appcontrol/operation/view"/>
		</app-control>
		<datacontrol
			providerid="http://example.org/datacontrol/provider/notes"
			access="WriteOnly"
			type="Map"
			trusted="true"/>
		<datacontrol
			providerid="http://example.org/datacontrol/provider/notes"
			access="WriteOnly"
			type="Sql"
			trusted="true"/>
		<background-category value="media"/>
		<background-category value="system"/>
		<permission type="Photo Viewer"/>
		<permission/>
		<complication/>
	</ui-application>
	<privileges>
		<privilege>http://tizen.org/privilege/calendar.read</privilege>
		<privilege>http://tizen.org/privilege/alarm.get</privilege>
		<privilege>http://tizen.org/privilege/contact.read</privilege>
	</privileges>
	<feature name="http://tizen.org/feature/location">true</feature>
	<feature name="http://tizen.org/feature/location.gps"/>
	<icon xml:lang="en-gb" section="main">my file mpk.PNG</icon>
	<allowed-package id="org.example.notes">
		<required-privileges>
			<privilege>http://tizen.org/privilege/widget.viewer</privilege>
			<privilege>http://tizen.org/privilege/network.get</privilege>
			<privilege>http://tizen.org/privilege/network.get</privilege>
		</required-privileges>
		<required-privileges>
			<privilege>http://tizen.org/privilege/datasharing</privilege>
		</required-privileges>
		<required-privileges/>
	</allowed-package>
	<allowed-package id="*">
		<required-privileges>
			<privilege>http://tizen.org/privilege/notification</privilege>
		</required-privileges>
		<required-privileges>
			<privilege>http://tizen.org/privilege/content.write</privilege>
			<privilege>http://tizen.org/privilege/externalstorage</privilege>
		</required-privileges>
	</allowed-package>
	<watchface/>
</manifest>