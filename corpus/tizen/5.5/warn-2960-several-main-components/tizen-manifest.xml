<?xml version="1.0" encoding="UTF-8"?>
<!-- a comment -->
<manifest xmlns="http://tizen.org/ns/packages" api-version="2.3.1" package="com.example.steps" version="2.2.4">
	<profile name="wearable" />
	<ui-application appid="com.example.steps.tile" exec="weather" type="c++app" launch_mode="caller" multiple="false" nodisplay="false" taskmanage="true">
		<label>Radio</label>
		<icon>notes_small.png</icon>
		<app-control>
			<mime name="application/vnd.tizen.contact" />
			<operation name="http://tizen.org/appcontrol/operation/add" />
		</app-control>
		<splash-screens>
			<splash-screen src="設定bfbxuz.jpeg" type="img" orientation="portrait" />
			<splash-screen src="launch.jpg" type="img" orientation="landscape" indicator-display="false" />
		</splash-screens>
	</ui-application>
	<component-based-application appid="org.tizen.gallery.main" exec="my app rzinl" type="capp">
		<frame-component id="indexer" main="true">
			<label>Radio</label>
			<icon>notes_small.png</icon>
		</frame-component>
		<service-component id="editor" main="true">
			<label>Step Counter</label>
			<icon>radio_large.png</icon>
		</service-component>
	</component-based-application>
	<privileges>
		<privilege>http://tizen.org/privilege/packagemanager.info</privilege>
		<!--]]> - -->
	</privileges>
	<feature name="http://tizen.org/feature/vendor.cadsr">true</feature>
	<feature name="http://tizen.org/feature/usb.host">true</feature>
	<feature name="http://tizen.org/feature/vendor.tmlb.vtaehfud.gswmd">true</feature>
</manifest>
