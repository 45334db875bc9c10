<?xml version="1.0" encoding="UTF-8"?>
<!-- two
lines -->
<manifest xmlns="http://tizen.org/ns/packages" install-location="auto" package="com.example.weather" type="wgt" version="0.0.9" support-disable="1" preload="true" storeclient-id="a🙂z" csc_path="Photo Viewer" url="sample" backend-installer="sample" support-mode="Photo Viewer" api-version="9.0">
	<description>Notes</description>
	<description xml:lang="ko-kr">Radio</description>
	<profile name="mobile" />
	<ui-application appid="com.example.gallery" exec="weather" api-version="13.5.8" type="capp" multiple="false" nodisplay="false" taskmanage="true" splash-screen-display="true" indicatordisplay="true" enabled="false" ui-gadget="true" auto-restart="true" multi-instance="false" launchcondition="0" submode-mainid="مرحبا" multi-instance-mainid="Radio" guestmode-visibility="main" permission-type="Notes">
		<icon>notes_large.png</icon>
		<category name="http://tizen.org/category/wearable_clock" />
		<background-category value="background-network" />
		<image section="Notes">appicon_small.png</image>
		<res-control resource-type="Photo Viewer" max-res-version="1.2.2" />
		<app-control id="org.example.radio.sync">
			<operation name="http://tizen.org/appcontrol/operation/multi_share" />
			<operation name="http://tizen.org/appcontrol/operation/share" />
			<uri name="tel" />
			<mime name="application/pdf" />
			<mime name="Photo Viewer" />
			<subapp name="Photo Viewer" />
			<privilege>http://tizen.org/privilege/internet</privilege>
			<privilege>http://tizen.org/privilege/haptic</privilege>
		</app-control>
		<metadata key="http://tizen.org/metadata/prefer_nuget_cache" value="dark" />
		<app-control>
			<operation name="app:mwno" />
			<operation name="http://tizen.org/appcontrol/operation/multi_share" />
			<operation name="http://tizen.org/appcontrol/operation/edit" />
			<mime name="text/html" />
			<mime name="image/png" />
		</app-control>
		<label>Notes</label>
		<res-control resource-type="नमस्ते notes مرحبا" max-res-version="1.5.1" auto-close="false" />
	</ui-application>
	<component-based-application appid="org.tizen.steps.sync" exec="steps" api-version="6.5" type="jsapp" taskmanage="false">
		<label>Notes</label>
		<label xml:lang="zh-cn">Step Counter</label>
		<label xml:lang="es-es">Weather</label>
		<icon>radio_large.png</icon>
		<background-category value="media" />
		<background-category value="location" />
		<background-category value="sensor" />
		<res-control resource-type="Radio" max-res-version="1.7.1" />
		<eventsystem />
		<eventsystem />
		<complication />
		<complication />
		<frame-component id="viewer" icon-display="true" taskmanage="true">
			<label>Weather</label>
			<icon xml:lang="de-de" dpi="xxhdpi" resolution="sample">notes.png</icon>
		</frame-component>
		<service-component id="indexer" launch_mode="single" taskmanage="true">
			<label>Radio</label>
		</service-component>
		<service-component id="large" main="true" launch_mode="group">
			<label>Gallery</label>
		</service-component>
		<service-component id="editor" main="false" launch_mode="group" taskmanage="false">
			<label>Step Counter</label>
		</service-component>
	</component-based-application>
	<account>
		<account-provider appid="com.example.weather.face" multiple-accounts-support="true">
			<icon xml:lang="es-es" section="account-small" resolution="שלום">icon_small.png</icon>
			<label xml:lang="fr-fr">Weather</label>
			<capability>http://tizen.org/account/capability/contact</capability>
			<capability>http://tizen.org/account/capability/email</capability>
		</account-provider>
	</account>
	<privileges>
		<privilege>http://tizen.org/privilege/alarm.get</privilege>
		<appdefined-privilege>http://org.example.notes/appdefined/uieu.write</appdefined-privilege>
	</privileges>
	<feature name="http://tizen.org/feature/watch_app" />
	<provides-appdefined-privileges />
	<trust-anchor use-system-certs="false" />
	<trust-anchor />
	<compatibility />
	<ime-application appid="org.example.gallery.tile" exec="keyboard" type="capp" multiple="1" nodisplay="true">
		<icon>gallery_large.png</icon>
	</ime-application>
	<ime />
	<ime />
	<livebox />
	<livebox />
	<livebox />
	<dynamicbox />
</manifest>