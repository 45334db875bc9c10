<?xml version="1.0" encoding="utf-8"?>
<manifest
	xmlns="http://tizen.org/ns/packages"
	api-version="6"
	install-location="prefer-external"
	package="ihmhkjyj"
	type="rpm"
	version="2.7.6"
	res-type="sample"
	nodisplay-setting="0"
	preload="1"
	mother-package="0"
	root_path="Radio 設定"
	csc_path="مرحبا"
	backend-installer="Photo Viewer"
	support-reset="sample"
	size="1024"
	res-version="0.0.7">
	<description>Radio</description>
	<profile name="mobile" />
	<ui-application
		appid="lh.ndp"
		exec="hl"
		type="capp"
		hw-acceleration="on"
		launch_mode="caller"
		multiple="false"
		nodisplay="false"
		taskmanage="true"
		splash-screen-display="true"
		submode="false"
		indicatordisplay="false"
		enabled="1"
		auto-restart="0"
		multi-instance="false"
		launchcondition="false"
		submode-mainid="Photo Viewer"
		effectimage-type="sample"
		guestmode-visibility="main"
		permission-type="Photo Viewer"
		component-type="x&quot;Привет'Radio"
		categories="tools">
		<label>Step Counter</label>
		<label>Notes</label>
		<icon>icon.png</icon>
		<icon xml:lang="en-gb">a&amp;bfzvu.png</icon>
		<icon resolution="main">appicon.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/dial" />
			<operation name="http://tizen.org/appcontrol/operation/add" />
			<operation name="http://tizen.org/appcontrol/operation/view" />
			<uri name="file" />
			<uri name="Radio" />
			<mime name="text/html" />
			<mime name="text/vcard" />
		</app-control>
		<!--]]> - -->
		<background-category value="sensor" />
		<category name="sample" />
		<category name="http://tizen.org/category/wearable_clock" />
		<application-service>
			<operation name="http://tizen.org/appcontrol/operation/add" />
			<operation name="http://tizen.org/appcontrol/operation/share_text" />
			<operation name="http://tizen.org/appcontrol/operation/dial" />
			<uri name="main" />
			<mime name="sample" />
			<subapp name="sample" />
			<privilege>http://tizen.org/privilege/calendar.read</privilege>
			<privilege>http://tizen.org/privilege/content.write</privilege>
			<privilege>http://tizen.org/privilege/notification</privilege>
		</application-service>
		<splash-screens>
			<splash-screen
				src="launch_tall.jpg"
				type="img"
				dpi="ldpi"
				orientation="portrait" />
			<splash-screen
				src="splash_tall.jpg"
				type="img"
				dpi="xxhdpi"
				orientation="landscape"
				indicator-display="false"
				color-depth="24" />
		</splash-screens>
		<image
			xml:lang="fr-fr"
			section="sample">appicon.png</image>
		<image
			xml:lang="an-sa"
			section="Photo Viewer">gallery.png</image>
	</ui-application>
	<ui-application
		appid="org.tizen.weather.tile"
		exec="weather"
		type="capp"
		hw-acceleration="on"
		launch_mode="single"
		multiple="false"
		nodisplay="false"
		taskmanage="true"
		process-pool="false"
		submode="false"
		indicatordisplay="true"
		mainapp="false"
		ui-gadget="false"
		auto-restart="1"
		on-boot="0"
		multi-instance-mainid="café &amp; x नमस्ते"
		recentimage="שלום&#13;&#10;Radio &lt; 設定"
		guestmode-visibility="example"
		categories="tools">
		<label>Step Counter</label>
		<label>Notes</label>
		<icon>icon.png</icon>
		<icon xml:lang="ko-kr">gallery_large.png</icon>
		<icon
			xml:lang="es-es"
			section="main"
			dpi="xxhdpi">radio.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/pick" />
			<uri name="https" />
			<uri name="geo" />
			<subapp name="Notes" />
			<subapp name="Radio" />
			<subapp name="main" />
			<privilege>http://tizen.org/privilege/contact.read</privilege>
			<privilege>http://tizen.org/privilege/network.profile</privilege>
		</app-control>
		<app-control id="org.tizen.radio">
			<operation name="http://tizen.org/appcontrol/operation/pick" />
			<mime name="text/html" />
			<subapp name="main" />
		</app-control>
		<application-service>
			<operation name="http://tizen.org/appcontrol/operation/add" />
			<uri name="mailto" />
			<uri name="tel" />
			<mime name="audio/mpeg" />
			<mime name="text/plain" />
			<subapp name="sample&#10;Привет" />
			<subapp name="x &amp; a🙂z &amp; sample" />
		</application-service>
		<splash-screens>
			<splash-screen
				src="splash.jpg"
				type="img"
				dpi="xxhdpi"
				orientation="landscape"
				color-depth="32" />
			<splash-screen
				src="launch_tall.jpg"
				type="edj"
				orientation="portrait"
				app-control-operation="http://tizen.org/appcontrol/operation/share" />
		</splash-screens>
		<image section="main">gallery.png</image>
	</ui-application>
	<watch-application
		appid="org.tizen.notes"
		exec="Notes.dll"
		api-version="6"
		type="capp"
		splash-screen-display="false">
		<label>Weather</label>
		<icon>gallery_large.png</icon>
		<category name="http://tizen.org/category/ime" />
		<category name="http://tizen.org/category/homeapp" />
		<splash-screens>
			<splash-screen
				src="launch_tall.jpg"
				type="edj"
				dpi="ldpi"
				orientation="portrait"
				app-control-operation="http://tizen.org/appcontrol/operation/compose"
				color-depth="32" />
			<splash-screen
				src="splash_wide.png"
				type="edj"
				dpi="xxhdpi"
				orientation="landscape"
				indicator-display="false" />
		</splash-screens>
	</watch-application>
	<privileges>
		<privilege>http://tizen.org/privilege/nfc</privilege>
		<!-- a comment -->
	</privileges>
	<feature name="http://tizen.org/feature/sensor.heart_rate_monitor">true</feature>
	<feature name="http://tizen.org/feature/vendor.gdxxbqnp.bktxhbkk">true</feature>
	<dependencies>
		<dependency type="wants">com.example.radio.sync</dependency>
		<dependency
			type="wants"
			required-version="10.5.3.3">org.tizen.weather.sync</dependency>
		<dependency
			type="wants"
			required-version="7.4.2">com.example.weather.face</dependency>
	</dependencies>
	<provides-appdefined-privileges>
		<appdefined-privilege license="example">http://org.example.notes/appdefined/ysbwj.write</appdefined-privilege>
		<appdefined-privilege>http://org.example.notes/appdefined/gxwg.read</appdefined-privilege>
	</provides-appdefined-privileges>
	<label>Notes</label>
	<metadata
		key="theme"
		value="dark" />
	<allowed-package id="*">
		<!-- two
lines -->
		<required-privileges>
			<privilege>http://tizen.org/privilege/recorder</privilege>
			<privilege>http://tizen.org/privilege/internet</privilege>
		</required-privileges>
		<required-privileges>
			<privilege>http://tizen.org/privilege/shortcut</privilege>
			<privilege>http://tizen.org/privilege/network.set</privilege>
		</required-privileges>
	</allowed-package>
	<trust-anchor />
	<trust-anchor use-system-certs="false" />
	<trust-anchor />
	<tv-info />
	<ime-application
		appid="org.example.gallery"
		exec="keyboard"
		type="capp"
		multiple="1"
		nodisplay="1">
		<label xml:lang="es-es">Notes</label>
		<label xml:lang="de-de">Step Counter</label>
	</ime-application>
	<ime-application
		appid="com.example.radio"
		exec="keyboard"
		type="dotnet"
		nodisplay="0">
		<icon>notes.png</icon>
	</ime-application>
	<ime-application
		appid="com.example.steps.sync"
		exec="keyboard"
		type="capp"
		multiple="false"
		nodisplay="false">
		<label>Notes</label>
	</ime-application>
	<notifications />
	<notifications />
	<watchface x-extra="true" />
	<livebox />
	<livebox />
</manifest>
<!-- never closed