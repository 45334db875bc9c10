<manifest
	xmlns="http://tizen.org/ns/packages"
	api-version="4.0"
	install-location="auto"
	package="com.example.weather"
	version="0.4.9">
	<author>example</author>
	<author>Notes</author>
	<description xml:lang="en-us">Привет</description>
	<profile name="wearable"/>
	<ui-application
		appid="org.example.steps.editor"
		exec="radio"
		type="capp"
		hw-acceleration="off"
		nodisplay="false">
		<label>Step Counter</label>
		<label xml:lang="fr-fr">sample</label>
		<icon>icon_small.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/pick"/>
			<uri name="http"/>
			<uri name="tel"/>
			<mime name="text/html"/>
		</app-control>
		<metadata key="http://tizen.org/metadata/prefer_dotnet_aot" value="false"/>
		<metadata key="http://tizen.org/metadata/prefer_nuget_cache" value="true"/>
		<background-category value="background-network"/>
		<splash-screens>
			<splash-screen
				src="launch_tall.png"
				type="edj"
				dpi="xxhdpi"
				orientation="portrait"
				indicator-display="true"
				app-control-operation="http://tizen.org/appcontrol/operation/dial"/>
			<splash-screen
				src="splash_tall.jpg"
				type="img"
				dpi="mdpi"
				orientation="landscape"
				indicator-display="false"
				app-control-operation="http://tizen.org/appcontrol/operation/multi_share"/>
		</splash-screens>
	</ui-application>
	<ui-application
		appid="com.example.gallery.face"
		exec="weather"
		type="capp"
		launch_mode="single"
		multiple="false"
		nodisplay="false"
		taskmanage="true">
		<label>Step Counter</label>
		<label>example</label>
		<icon>notes.png</icon>
		<metadata key="http://tizen.org/metadata/prefer_nuget_cache" value="true"/>
		<background-category value="iot-communication"/>
		<splash-screens>
			<splash-screen
				src="splash.png"
				type="img"
				orientation="portrait"
				indicator-display="false"
				app-control-operation="http://tizen.org/appcontrol/operation/share_text"/>
		</splash-screens>
		<splash-screens>
			<splash-screen
				src="launch_wide.jpg"
				type="edj"
				orientation="landscape"/>
		</splash-screens>
	</ui-application>
	<service-application
		appid="ybe.c"
		exec="steps"
		type="capp"
		auto-restart="false"
		multiple="false"
		taskmanage="true">
		<label>Gallery</label>
		<label xml:lang="pt-br">Notes</label>
		<icon>notes_small.png</icon>
		<icon xml:lang="de-de">icon.png</icon>
		<icon xml:lang="ja-jp">radio.png</icon>
		<app-control>
			<mime name="application/pdf"/>
			<mime name="text/html"/>
			<operation name="http://tizen.org/appcontrol/operation/share"/>
			<uri name="geo"/>
			<uri name="mailto"/>
		</app-control>
		<datacontrol
			providerid="http://example.org/datacontrol/provider/notes"
			access="WriteOnly"
			type="Sql"/>
		<datacontrol
			providerid="http://example.org/datacontrol/provider/gallery"
			access="WriteOnly"
			type="Map"/>
		<background-category value="download"/>
		<background-category value="iot-communication"/>
	</service-application>
	<widget-application
		appid="qflufobv"
		exec="t"
		update-period="57600"
		main="true"
		max-instance="9">
		<support-size preview="preview.png">2x2</support-size>
		<label xml:lang="en-us">Gallery</label>
		<label>main</label>
		<icon>my file aszfu.jpeg</icon>
	</widget-application>
	<component-based-application
		appid="com.example.weather.editor"
		exec="steps"
		type="capp">
		<label>Step Counter</label>
		<icon>radio_large.png</icon>
		<datacontrol
			providerid="http://example.org/datacontrol/provider/gallery"
			access="WriteOnly"
			type="Sql"/>
		<background-category value="system"/>
		<background-category value="download"/>
		<splash-screens>
			<splash-screen
				src="splash.png"
				type="img"
				orientation="landscape"
				indicator-display="false"
				app-control-operation="http://tizen.org/appcontrol/operation/share_text"/>
			<splash-screen
				src="launch_tall.png"
				type="edj"
				dpi="xxhdpi"
				orientation="portrait"
				indicator-display="true"
				app-control-operation="http://tizen.org/appcontrol/operation/dial"/>
		</splash-screens>
		<service-component id="indexer">
			<label>Step Counter</label>
			<icon>radio.png</icon>
		</service-component>
	</component-based-application>
	<component-based-application
		appid="com.example.steps"
		exec="radio"
		type="capp">
		<label>Radio</label>
		<icon>gallery.png</icon>
		<datacontrol
			providerid="http://example.org/datacontrol/provider/radio"
			access="ReadOnly"
			type="Sql"/>
		<background-category value="iot-communication"/>
		<background-category value="media"/>
		<background-category value="system"/>
		<service-component id="editor">
			<icon xml:lang="en-us">icon_small.png</icon>
			<label xml:lang="ko-kr">Step Counter</label>
		</service-component>
	</component-based-application>
	<account>
		<account-provider
			appid="org.example.radio.face"
			multiple-accounts-support="false"
			providerid="Photo Viewer">
			<icon section="account-small">appicon.png</icon>
			<label xml:lang="en-gb">Weather</label>
		</account-provider>
	</account>
	<privileges>
		<privilege>http://tizen.org/privilege/datasharing</privilege>
	</privileges>
	<feature name="http://tizen.org/feature/watch_app">true</feature>
	<feature name="http://tizen.org/feature/usb.host">true</feature>
	<feature name="http://tizen.org/feature/location">true</feature>
	<dependencies>
		<dependency type="requires">org.tizen.weather</dependency>
		<dependency type="requires" required-version="2.4">org.example.gallery.tile</dependency>
	</dependencies>
</manifest>