<manifest
	xmlns="http://tizen.org/ns/packages"
	package="ajoqf"
	version="0.3.7"
	res-version="2.8.0"
	storeclient-id="Notes"
	url="notes]]&gt;x"
	support-reset="sample"
	res-type="Radio">
	<allowed-package id="org.example.notes">
		<required-privileges>
			<privilege>http://tizen.org/privilege/download</privilege>
		</required-privileges>
	</allowed-package>
	<feature name="http://tizen.org/feature/network.wifi">true</feature>
	<service-application
		appid="com.example.notes"
		exec="radio"
		type="capp"
		auto-restart="false"
		taskmanage="true"
		nodisplay="0"
		permission-type="sample">
		<icon xml:lang="fr-fr" dpi="xxhdpi">icon.png</icon>
		<app-control id="org.tizen.notes.face">
			<uri name="mailto"/>
			<mime name="*/*"/>
			<mime name="image/*"/>
			<uri name="main"/>
			<mime name="application/vnd.tizen.contact"/>
			<operation name="http://tizen.org/appcontrol/operation/multi_share"/>
		</app-control>
		<datacontrol
			providerid="http://example.org/datacontrol/provider/radio"
			access="ReadWrite"
			type="Map"
			trusted="true">
			<privilege>http://tizen.org/privilege/contact.write</privilege>
			<privilege>http://tizen.org/privilege/mediastorage</privilege>
		</datacontrol>
		<datacontrol
			providerid="http://example.org/datacontrol/provider/notes"
			access="ReadOnly"
			type="Map">
			<privilege>http://tizen.org/privilege/datasharing</privilege>
		</datacontrol>
		<background-category value="background-network"/>
		<background-category value="media"/>
		<category name="http://tizen.org/category/homeapp"/>
		<category name="http://tizen.org/category/ime"/>
		<res-control
			resource-type="example"
			min-res-version="2.4.2"
			max-res-version="0.1.4"/>
		<permission/>
		<eventsystem/>
		<eventsystem/>
		<eventsystem/>
	</service-application>
	<shortcut-list/>
	<ui-application
		appid="org.tizen.notes.face"
		exec="g1FC2"
		type="dotnet"
		multiple="false"
		nodisplay="false"
		taskmanage="true"
		process-pool="true"
		mainapp="1"
		enabled="1"
		ui-gadget="false"
		auto-restart="0"
		on-boot="1"
		launchcondition="0"
		submode-mainid="café &amp; Größe"
		effectimage-type="Radio"
		screen-reader="नमस्ते #設定"
		recentimage="Radio"
		guestmode-visibility="Radio"
		categories="tools">
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/pick"/>
			<operation name="http://tizen.org/appcontrol/operation/view"/>
			<operation name="http://tizen.org/appcontrol/operation/titbjtsv"/>
			<mime name="application/vnd.tizen.contact"/>
			<mime name="image/*"/>
			<mime name="text/html"/>
			<subapp name="Radio"/>
			<privilege>http://tizen.org/privilege/nfc</privilege>
			<privilege>http://tizen.org/privilege/network.get</privilege>
			<privilege>http://tizen.org/privilege/widget.viewer</privilege>
		</app-control>
		<permission type="שלום]]&gt;a🙂z&#13;&#10;नमस्ते"/>
		<res-control resource-type="Radio" max-res-version="3.3.4"/>
		<category name="http://tizen.org/category/ime"/>
		<label>Radio</label>
		<metadata key="http://tizen.org/metadata/prefer_nuget_cache" value="dark"/>
		<icon>notes_small.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/cejlm"/>
			<uri name="https"/>
			<mime name="שלום"/>
			<mime name="audio/mpeg"/>
			<subapp name="sample"/>
		</app-control>
	</ui-application>
	<ime/>
	<privileges>
		<privilege>http://tizen.org/privilege/account.read</privilege>
		<privilege>http://tizen.org/privilege/calendar.read</privilege>
		<appdefined-privilege license="Radio">http://org.example.notes/appdefined/wbutb</appdefined-privilege>
	</privileges>
	<author xml:lang="es-es">नमस्ते	a🙂z</author>
	<notifications/>
	<dependencies/>
	<notifications>x</notifications>
	<widget-application
		appid="org.example.weather.editor"
		exec="notes"
		api-version="6.5"
		update-period="18000"
		type="capp"
		launch_mode="single"
		hw-acceleration="on"
		hwacceleration="use-GL"
		multiple="true"
		taskmanage="true">
		<support-size preview="preview.png">1x1</support-size>
		<icon>notes.png</icon>
		<label>example</label>
		<metadata key="build-type" value="false"/>
		<support-size preview="preview.png" frame="true">4x6</support-size>
		<image xml:lang="de-de">notes.png</image>
	</widget-application>
	<profile name="tv"/>
	<ui-application
		appid="org.tizen.radio"
		exec="notes"
		api-version="7.0"
		type="dotnet"
		multiple="false"
		nodisplay="false"
		taskmanage="true"
		splash-screen-display="true"
		submode="true"
		indicatordisplay="true"
		mainapp="false"
		ui-gadget="false"
		auto-restart="true"
		on-boot="true"
		multi-instance="false"
		submode-mainid="sample"
		effectimage-type="sample"
		screen-reader="Photo Viewer"
		recentimage="notes &lt; Größe"
		permission-type="Radio">
		<label>Step Counter</label>
		<label xml:lang="ja-jp">Radio</label>
		<icon>radio.png</icon>
		<icon xml:lang="de-de" dpi="xxhdpi">gallery_small.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/compose"/>
			<uri name="http"/>
			<uri name="file"/>
			<uri name="mailto"/>
			<mime name="audio/mpeg"/>
			<mime name="application/vnd.tizen.contact"/>
			<mime name="image/*"/>
			<subapp name="Notes"/>
			<subapp name="Photo Viewer"/>
		</app-control>
		<app-control id="org.tizen.notes.main">
			<operation name="http://tizen.org/appcontrol/operation/edit"/>
			<mime name="*/*"/>
			<mime name="text/plain"/>
			<privilege>http://tizen.org/privilege/widget.viewer</privilege>
			<privilege>http://tizen.org/privilege/content.write</privilege>
			<privilege>http://tizen.org/privilege/mediastorage</privilege>
		</app-control>
		<metadata key="http://tizen.org/metadata/prefer_dotnet_aot" value="Photo Viewer"/>
		<datacontrol
			providerid="http://example.org/datacontrol/provider/radio"
			access="ReadWrite"
			type="Map"
			trusted="true"/>
		<datacontrol
			providerid="http://example.org/datacontrol/provider/radio"
			access="ReadOnly"
			type="Sql"/>
		<background-category value="sensor"/>
		<permission/>
		<eventsystem/>
		<eventsystem/>
		<eventsystem/>
		<complication/>
		<splash-screens>
			<splash-screen
				src="splash_tall.jpg"
				type="img"
				orientation="landscape"
				color-depth="32"/>
			<splash-screen
				src="launch.jpg"
				type="img"
				orientation="portrait"
				indicator-display="false"
				app-control-operation="http://tizen.org/appcontrol/operation/edit"/>
		</splash-screens>
	</ui-application>
	<ui-application
		appid="com.example.gallery.main"
		exec="steps"
		api-version="5.5"
		type="dotnet"
		hw-acceleration="default"
		launch_mode="single"
		multiple="false"
		nodisplay="false"
		taskmanage="true"
		splash-screen-display="false"
		submode="true"
		mainapp="1"
		enabled="true"
		auto-restart="0"
		on-boot="0"
		launchcondition="true"
		submode-mainid="notes Привет"
		multi-instance-mainid="main"
		effectimage-type="नमस्ते  नमस्ते notes"
		screen-reader="Notes"
		recentimage="Radio"
		component-type="example"
		categories="tools">
		<splash-screens>
			<splash-screen
				src="splash_wide.jpg"
				type="img"
				orientation="landscape"
				indicator-display="false"
				color-depth="24"/>
			<splash-screen
				src="splash.jpg"
				type="img"
				orientation="portrait"
				indicator-display="false"
				app-control-operation="http://tizen.org/appcontrol/operation/add"
				color-depth="32"/>
		</splash-screens>
		<eventsystem/>
		<image xml:lang="es-es">icon_large.png</image>
		<image section="sample">radio_small.png</image>
		<splash-screens/>
		<background-category value="system"/>
		<splash-screens/>
		<permission/>
		<image xml:lang="es-es" section="設定&quot;नमस्ते">Größegglcqkh.jpeg</image>
		<eventsystem/>
		<application-service>
			<mime name="main"/>
			<uri name="tel"/>
			<mime name="audio/mpeg"/>
			<uri name="tel"/>
			<uri name="geo"/>
			<privilege>http://tizen.org/privilege/contact.read</privilege>
			<privilege>http://tizen.org/privilege/widget.viewer</privilege>
			<operation name="http://tizen.org/appcontrol/operation/compose"/>
			<privilege>http://tizen.org/privilege/contact.write</privilege>
			<mime name="video/mp4"/>
		</application-service>
		<icon>icon_small.png</icon>
		<label>Radio</label>
	</ui-application>
	<account>
		<account-provider appid="org.example.notes" multiple-accounts-support="true">
			<icon
				xml:lang="pt-br"
				section="account"
				dpi="xxhdpi">gallery_large.png</icon>
			<label>Notes</label>
		</account-provider>
	</account>
	<watch-application
		appid="org.example.weather"
		exec="Größegsvje"
		api-version="9.0"
		type="dotnet"
		splash-screen-display="false">
		<image xml:lang="es-es">icon_large.png</image>
		<label>Weather</label>
		<category name="http://tizen.org/category/wearable_clock"/>
		<category name="http://tizen.org/category/homeapp"/>
		<metadata key="build-type" value="Radio"/>
		<image xml:lang="de-de">radio_large.png</image>
		<splash-screens>
			<splash-screen
				src="launch.jpg"
				type="edj"
				dpi="hdpi"
				orientation="landscape"
				indicator-display="false"
				app-control-operation="http://tizen.org/appcontrol/operation/view"/>
			<splash-screen
				src="splash.png"
				type="edj"
				orientation="portrait"/>
		</splash-screens>
		<image>radio.png</image>
		<icon>appicon_large.png</icon>
	</watch-application>
	<component-based-application
		appid="com.example.gallery.sync"
		exec="steps"
		type="dotnet"
		multiple="true"
		taskmanage="false">
		<icon
			section="main"
			dpi="mdpi"
			resolution="Radio">radio_small.png</icon>
		<icon section="Photo Viewer">Gibtnlpn.PNG</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/compose"/>
			<operation name="http://tizen.org/appcontrol/operation/edit"/>
			<uri name="geo"/>
			<mime name="video/mp4"/>
			<subapp name="sample"/>
		</app-control>
		<app-control id="com.example.gallery">
			<operation name="http://tizen.org/appcontrol/operation/anu"/>
			<uri name="Radio"/>
			<uri name="tel"/>
			<mime name="application/vnd.tizen.contact"/>
			<mime name="sample &gt; sample &lt; مرحبا"/>
			<mime name="image/png"/>
		</app-control>
		<metadata key="Photo Viewer" value="true"/>
		<metadata key="theme" value="false"/>
		<metadata key="Notes" value="dark"/>
		<datacontrol
			providerid="http://example.org/datacontrol/provider/gallery"
			access="ReadOnly"
			type="Map"
			trusted="false">
			<privilege>http://tizen.org/privilege/network.get</privilege>
			<privilege>http://tizen.org/privilege/contact.read</privilege>
		</datacontrol>
		<application-service>
			<operation name="http://tizen.org/appcontrol/operation/edit"/>
			<uri name="http"/>
			<mime name="audio/mpeg"/>
			<subapp name="Photo Viewer"/>
			<privilege>http://tizen.org/privilege/telephony</privilege>
			<privilege>http://tizen.org/privilege/packagemanager.info</privilege>
		</application-service>
		<application-service>
			<privilege>http://tizen.org/privilege/appmanager.launch</privilege>
			<privilege>http://tizen.org/privilege/alarm.get</privilege>
			<privilege>http://tizen.org/privilege/packagemanager.info</privilege>
			<mime name="video/mp4"/>
			<uri name="geo"/>
			<operation name="http://tizen.org/appcontrol/operation/dial"/>
			<mime name="text/plain"/>
		</application-service>
		<complication/>
		<splash-screens>
			<splash-screen
				src="a&amp;bvhkiio.PNG"
				type="img"
				dpi="xxhdpi"
				orientation="landscape"
				indicator-display="true"
				app-control-operation="http://tizen.org/appcontrol/operation/pick"/>
		</splash-screens>
		<splash-screens>
			<splash-screen
				src="splash_tall.png"
				type="img"
				dpi="ldpi"
				orientation="portrait"
				indicator-display="true"
				color-depth="24"/>
		</splash-screens>
		<widget-component id="editor" max-instance="25">
			<label>example</label>
			<icon dpi="xhdpi">gallery_small.png</icon>
			<support-size preview="preview.png">2x1</support-size>
		</widget-component>
	</component-based-application>
	<allowed-package id="org.example.*">
		<required-privileges/>
	</allowed-package>
	<watchface/>
	<ime/>
	<ime-application
		appid="org.tizen.radio.tile"
		exec="keyboard"
		type="c++app">
		<icon section="Notes" resolution="example">icon_large.png</icon>
		<icon xml:lang="la-ar" section="x &gt; Radio">appicon.png</icon>
	</ime-application>
</manifest>
