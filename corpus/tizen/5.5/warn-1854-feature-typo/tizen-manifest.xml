<?xml version="1.0" encoding="UTF-8"?>
<manifest
	xmlns="http://tizen.org/ns/packages"
	api-version="2.4"
	install-location="auto"
	package="org.example.notes"
	type="tpk"
	version="1.6.5">
	<profile
		name="mobile" />
	<profile
		name="mobile" />
	<ui-application
		appid="org.tizen.weather.main"
		exec="weather"
		type="capp"
		hw-acceleration="on"
		launch_mode="caller"
		multiple="false"
		nodisplay="false"
		taskmanage="true">
		<label>Gallery</label>
		<label
			xml:lang="sa-bo">Radio</label>
		<icon>icon.png</icon>
		<app-control>
			<operation
				name="http://tizen.org/appcontrol/operation/xuvzbb" />
			<operation
				name="http://tizen.org/appcontrol/operation/dial" />
			<mime
				name="text/html" />
		</app-control>
		<metadata
			key="Notes"
			value="dark" />
		<splash-screens>
			<splash-screen
				src="launch.jpg"
				type="edj"
				dpi="hdpi"
				orientation="landscape" />
		</splash-screens>
		<splash-screens>
			<splash-screen
				src="launch_wide.png"
				type="img"
				dpi="hdpi"
				orientation="portrait"
				indicator-display="false" />
		</splash-screens>
	</ui-application>
	<ui-application
		appid="org.tizen.gallery.face"
		exec="weather"
		type="capp"
		launch_mode="single"
		multiple="false"
		nodisplay="false"
		taskmanage="true">
		<label>Radio</label>
		<icon>appicon.png</icon>
		<app-control>
			<operation
				name="http://tizen.org/appcontrol/operation/share_text" />
			<operation
				name="http://tizen.org/appcontrol/operation/dial" />
			<mime
				name="café'Radio notes" />
		</app-control>
		<app-control>
			<mime
				name="audio/mpeg" />
			<uri
				name="file" />
			<operation
				name="http://tizen.org/appcontrol/operation/slbfmxrd" />
			<uri
				name="tel" />
		</app-control>
		<metadata
			key="build-type"
			value="true" />
		<metadata
			key="http://tizen.org/metadata/prefer_nuget_cache"
			value="true" />
		<datacontrol
			providerid="http://example.org/datacontrol/provider/radio"
			access="ReadWrite"
			type="Map" />
		<background-category
			value="background-network" />
		<background-category
			value="system" />
		<background-category
			value="media" />
		<splash-screens>
			<splash-screen
				src="launch_tall.png"
				type="img"
				dpi="xxhdpi"
				orientation="landscape"
				indicator-display="false" />
		</splash-screens>
		<splash-screens>
			<splash-screen
				src="Größe.png"
				type="img"
				orientation="portrait" />
		</splash-screens>
	</ui-application>
	<service-application
		appid="org.tizen.radio.face"
		exec="gallery"
		type="capp">
		<label>Radio</label>
		<icon>gallery.png</icon>
	</service-application>
	<service-application
		appid="com.example.steps.tile"
		exec="gallery"
		type="capp"
		auto-restart="false">
		<label>Radio</label>
		<icon>appicon_small.png</icon>
		<app-control>
			<operation
				name="http://tizen.org/appcontrol/operation/multi_share" />
			<mime
				name="text/plain" />
			<mime
				name="image/*" />
		</app-control>
		<app-control>
			<operation
				name="http://tizen.org/appcontrol/operation/dial" />
			<operation
				name="http://tizen.org/appcontrol/operation/pick" />
			<uri
				name="geo" />
			<uri
				name="http" />
			<mime
				name="application/vnd.tizen.contact" />
		</app-control>
		<app-control>
			<mime
				name="Notes" />
			<operation
				name="http://tizen.org/appcontrol/operation/jznxly" />
			<mime
				name="image/png" />
		</app-control>
		<metadata
			key="http://tizen.org/metadata/prefer_nuget_cache"
			value="dark" />
	</service-application>
	<watch-application
		appid="org.example.notes.sync"
		exec="radio"
		setup-appid="org.example.notes">
		<label
			xml:lang="de-de">Notes</label>
		<label>example</label>
		<icon>appicon.png</icon>
	</watch-application>
	<shortcut-list>
		<shortcut
			appid="org.tizen.notes"
			extra_data="main"
			extra_key="sample">
			<label>Step Counter</label>
			<icon
				xml:lang="zh-cn">gallery_large.png</icon>
			<label
				xml:lang="en-us">Gallery</label>
		</shortcut>
	</shortcut-list>
	<account>
		<account-provider
			appid="com.example.steps.editor"
			multiple-accounts-support="true"
			providerid="Radio">
			<icon
				section="account">icon.png</icon>
			<label
				xml:lang="cu-af">Notes</label>
			<capability>http://tizen.org/account/capability/email</capability>
			<capability>http://tizen.org/account/capability/email</capability>
		</account-provider>
		<account-provider
			appid="com.example.gallery.face"
			multiple-accounts-support="false">
			<icon
				xml:lang="na-pf"
				section="account">gallery_large.png</icon>
			<label>Gallery</label>
			<label>Notes</label>
		</account-provider>
		<account-provider
			appid="org.example.notes"
			multiple-accounts-support="true"
			providerid="Notes">
			<icon
				xml:lang="ja-jp"
				section="account">radio_large.png</icon>
			<label
				xml:lang="et-ws">Weather</label>
			<label
				xml:lang="en-us">Notes</label>
			<capability>http://example.com/account/capability/eouardi</capability>
			<capability>http://tizen.org/account/capability/contact</capability>
		</account-provider>
	</account>
	<privileges>
		<privilege>http://tizen.org/privilege/account.write</privilege>
		<privilege>http://tizen.org/privilege/externalstorage</privilege>
	</privileges>
	<feature
		name="http://tizen.org/feature/camra">true</feature>
</manifest>
