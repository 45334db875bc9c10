<manifest
	xmlns="http://tizen.org/ns/packages"
	install-location="internal-only"
	package="org.tizen.gallery"
	type="wgt"
	version="9.028.33935"
	res-version="1.255.034"
	appsetting="true"
	storeclient-id="example"
	root_path="example"
	csc_path="Photo Viewer"
	url="example"
	res-type="Größe &amp; Radio &amp; x">
	<dynamicbox />
	<dynamicbox>Notes</dynamicbox>
	<feature
		name="http://tizen.org/feature/screen.size.all" />
	<icon
		section="notes x"
		dpi="xxhdpi">Größeihgbmen.png</icon>
	<trust-anchor
		use-system-certs="true" />
	<watchface />
	<trust-anchor />
	<widget-application
		appid="org.tizen.d"
		exec="steps"
		api-version="8.0"
		update-period="0"
		setup-appid="org.example.gallery.sync"
		main="false"
		max-instance="14"
		type="webapp"
		hw-acceleration="off"
		multiple="true">
		<label>Notes</label>
		<icon>radio.png</icon>
		<support-size
			preview="preview.png"
			frame="true">2x1</support-size>
		<widget-class
			classid="xy.f"
			update-period="32400">
			<support-size
				preview="設定i.PNG"
				frame="false">2x1</support-size>
			<label>Gallery</label>
			<icon
				xml:lang="ja-jp"
				section="Radio"
				resolution="Notes">notes_small.png</icon>
		</widget-class>
		<widget-class
			classid="large"
			update-period="2147482800">
			<icon
				resolution="Photo Viewer">notes_small.png</icon>
			<label>Step Counter</label>
			<support-size
				preview="a&amp;bkgi.PNG"
				frame="true">4x1</support-size>
		</widget-class>
		<widget-class
			classid="editor"
			update-period="34200">
			<label
				xml:lang="es-es">Radio</label>
			<icon
				xml:lang="cr-ai"
				section="Radio"
				dpi="mdpi"
				resolution="main">radio.png</icon>
			<support-size
				preview="preview.png">2x2</support-size>
		</widget-class>
		<category
			name="http://tizen.org/category/wearable_clock" />
		<image
			xml:lang="fr-fr"
			section="Notes">icon_large.png</image>
		<image
			xml:lang="gn-vg">appicon_large.png</image>
		<image>a&amp;b.jpeg</image>
	</widget-application>
	<dependencies />
	<tv-info>
		<infolink>Notes</infolink>
		<infolink>Photo Viewer</infolink>
		<infolink>main</infolink>
	</tv-info>
	<compatibility />
	<profile
		name="mobile" />
	<label>sample</label>
	<livebox />
	<notifications />
	<ime
		somethingElse="true" />
	<component-based-application
		appid="org.example.gallery.tile"
		exec="Runner.dll"
		type="dotnet"
		multiple="true"
		nodisplay="true">
		<metadata
			key="theme"
			value="false" />
		<label
			xml:lang="es-es">Notes</label>
		<metadata
			key="http://tizen.org/metadata/prefer_nuget_cache"
			value="false" />
		<eventsystem />
		<category
			name="http://tizen.org/category/wearable_clock" />
		<label>Notes</label>
		<app-control
			id="org.example.notes.tile">
			<operation
				name="http://tizen.org/appcontrol/operation/edit" />
			<uri
				name="tel" />
			<mime
				name="image/png" />
			<subapp
				name="sample" />
			<subapp
				name="example" />
			<privilege>http://tizen.org/privilege/externalstorage</privilege>
			<privilege>http://tizen.org/privilege/push</privilege>
			<privilege>http://tizen.org/privilege/account.read</privilege>
		</app-control>
		<label>Gallery</label>
		<eventsystem />
		<category
			name="http://tizen.org/category/homeapp" />
		<frame-component
			id="editor"
			icon-display="true">
			<label>Notes</label>
			<label>Weather</label>
			<label>Gallery</label>
			<icon
				resolution="notes&quot;مرحبا">2.jpeg</icon>
		</frame-component>
		<metadata
			key="build-type"
			value="Notes" />
		<application-service>
			<subapp
				name="main" />
			<operation
				name="http://tizen.org/appcontrol/operation/multi_share" />
			<mime
				name="image/png" />
			<uri
				name="https" />
			<mime
				name="video/mp4" />
			<mime
				name="sample" />
			<uri
				name="mailto" />
		</application-service>
		<splash-screens>
			<splash-screen
				src="my file .png"
				type="edj"
				orientation="landscape"
				app-control-operation="http://tizen.org/appcontrol/operation/pick"
				color-depth="32" />
		</splash-screens>
		<icon>icon_small.png</icon>
		<res-control
			resource-type="sample"
			min-res-version="0.7.7"
			max-res-version="026.255.9"
			auto-close="true" />
	</component-based-application>
	<account>
		<account-provider
			appid="org.tizen.steps.sync"
			multiple-accounts-support="true">
			<icon
				xml:lang="zh-cn"
				section="account-small"
				resolution="a🙂z">notes_large.png</icon>
			<!-- <unclosed attribute='x' & -->
			<capability>http://tizen.org/account/capability/contact</capability>
			<label
				xml:lang="es-es">Weather</label>
			<capability>http://tizen.org/account/capability/okq</capability>
		</account-provider>
	</account>
	<icon
		xml:lang="de-de"
		section="main"
		resolution="Notes">icon_small.png</icon>
	<tv-info />
	<ui-application
		appid="org.example.radio.main"
		exec="gallery"
		api-version="6"
		type="dotnet"
		hw-acceleration="use-system-setting"
		multiple="false"
		nodisplay="false"
		taskmanage="false"
		splash-screen-display="true"
		process-pool="true"
		enabled="true"
		multi-instance="0"
		launchcondition="0"
		multi-instance-mainid="sample"
		permission-type="example"
		categories="tools">
		<label>Radio</label>
		<label
			xml:lang="zh-cn">Gallery</label>
		<icon>notes.png</icon>
		<app-control>
			<operation
				name="http://tizen.org/appcontrol/operation/view" />
			<uri
				name="https" />
			<mime
				name="text/plain" />
			<subapp
				name="example" />
			<subapp
				name="Radio&amp;amp;設定" />
			<subapp
				name="Notes" />
			<privilege>http://tizen.org/privilege/contact.write</privilege>
		</app-control>
		<datacontrol
			providerid="http://example.org/datacontrol/provider/gallery"
			access="ReadWrite"
			type="Sql"
			trusted="true" />
		<category
			name="http://tizen.org/category/wearable_clock" />
		<res-control
			resource-type="Photo Viewer"
			min-res-version="1.0.8"
			max-res-version="2.5.8"
			auto-close="true" />
		<application-service>
			<operation
				name="http://tizen.org/appcontrol/operation/share" />
			<operation
				name="http://tizen.org/appcontrol/operation/share" />
			<mime
				name="video/mp4" />
			<privilege>http://tizen.org/privilege/alarm.set</privilege>
			<privilege>http://tizen.org/privilege/volume.set</privilege>
			<privilege>http://tizen.org/privilege/network.profile</privilege>
		</application-service>
		<permission
			type="Photo Viewer" />
		<permission />
		<permission
			type="main" />
		<splash-screens>
			<splash-screen
				src="launch.jpg"
				type="img"
				dpi="ldpi"
				orientation="landscape"
				indicator-display="false"
				app-control-operation="http://tizen.org/appcontrol/operation/dial" />
			<splash-screen
				src="launch.png"
				type="img"
				dpi="xxhdpi"
				orientation="portrait"
				indicator-display="false"
				color-depth="24" />
		</splash-screens>
		<image
			xml:lang="ia-vn">notes.png</image>
	</ui-application>
	<icon
		section="Radio"
		resolution="Привет&amp;amp;notes">notes_small.png</icon>
	<author
		href="https://www.example.org"
		xml:lang="av-mg">Photo Viewer</author>
	<widget />
	<tv-info
		api-version="a🙂z&quot;Größe Привет">
		<infolink>main</infolink>
		<infolink>sample</infolink>
		<!-- <unclosed attribute='x' & -->
	</tv-info>
	<shortcut-list>
		<shortcut
			extra_data="Radio">
			<icon
				xml:lang="zh-cn"
				section="Radio"
				resolution="sample">gallery.png</icon>
			<label>Notes</label>
		</shortcut>
		<!-- two
lines -->
	</shortcut-list>
	<trust-anchor />
	<privileges>
		<privilege>http://tizen.org/privilege/healthinfo</privilege>
		<privilege>http://tizen.org/privilege/appmanager.launch</privilege>
	</privileges>
	<description>Notes</description>
</manifest>
