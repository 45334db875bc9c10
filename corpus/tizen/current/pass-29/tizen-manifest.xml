<manifest
	xmlns="http://tizen.org/ns/packages"
	package="org.tizen.notes"
	version="3.8.1"
	root_path="設定 &gt; café Привет"
	size="1024"
	api-version="5.5">
	<profile name="wearable" />
	<profile name="tv" />
	<ui-application
		appid="org.tizen.radio.main"
		exec="radio"
		type="dotnet"
		multiple="false"
		nodisplay="false"
		taskmanage="true"
		mainapp="true"
		submode-mainid="example">
		<label>Gallery</label>
		<label>Gallery</label>
		<label>Radio</label>
		<icon>gallery_large.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/pick" />
			<uri name="tel" />
			<mime name="image/png" />
			<mime name="application/pdf" />
			<mime name="Radio" />
			<privilege>http://tizen.org/privilege/calendar.read</privilege>
			<privilege>http://tizen.org/privilege/widget.viewer</privilege>
			<privilege>http://tizen.org/privilege/network.profile</privilege>
		</app-control>
		<metadata key="http://tizen.org/metadata/prefer_dotnet_aot" value="true" />
		<metadata key="theme" value="false" />
		<datacontrol
			providerid="http://example.org/datacontrol/provider/radio"
			access="WriteOnly"
			type="Sql" />
		<datacontrol
			providerid="http://example.org/datacontrol/provider/gallery"
			access="ReadOnly"
			type="Sql"
			trusted="true" />
		<res-control
			resource-type="Photo Viewer"
			max-res-version="0.7.2"
			auto-close="false" />
		<res-control resource-type="Radio" auto-close="true" />
		<application-service>
			<operation name="http://tizen.org/appcontrol/operation/edit" />
			<operation name="http://tizen.org/appcontrol/operation/edit" />
			<mime name="text/vcard" />
			<mime name="image/png" />
		</application-service>
		<application-service>
			<subapp name="example" />
			<operation name="http://tizen.org/appcontrol/operation/add" />
			<operation name="http://tizen.org/appcontrol/operation/share_text" />
			<mime name="text/plain" />
		</application-service>
		<eventsystem />
		<eventsystem />
		<eventsystem />
		<splash-screens>
			<splash-screen
				src="splash.png"
				type="edj"
				dpi="hdpi"
				orientation="portrait"
				indicator-display="false" />
		</splash-screens>
	</ui-application>
	<ui-application
		appid="com.example.steps"
		exec="steps"
		type="capp"
		multiple="false"
		nodisplay="false"
		taskmanage="true"
		permission-type="x #مرحبا #नमस्ते"
		extraid="Photo Viewer">
		<icon>notes.png</icon>
		<background-category value="location" />
		<complication />
		<complication />
		<splash-screens>
			<splash-screen
				src="splash.jpg"
				type="edj"
				dpi="xhdpi"
				orientation="landscape"
				indicator-display="true"
				app-control-operation="sample" />
		</splash-screens>
		<complication />
		<app-control>
			<subapp name="Привет" />
			<mime name="text/vcard" />
			<operation name="app:bggbhrr" />
			<mime name="設定&quot;Привет #Radio" />
			<mime name="a🙂z" />
			<subapp name="Radio" />
		</app-control>
		<label>Gallery</label>
		<splash-screens>
			<splash-screen
				src="splash.png"
				type="edj"
				orientation="portrait" />
		</splash-screens>
		<res-control
			resource-type="Radio"
			max-res-version="3.1.0"
			auto-close="true" />
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/pick" />
			<operation name="http://tizen.org/appcontrol/operation/add" />
			<mime name="*/*" />
			<mime name="Radio" />
			<privilege>http://tizen.org/privilege/packagemanager.info</privilege>
			<privilege>http://tizen.org/privilege/alarm.set</privilege>
		</app-control>
		<category name="http://tizen.org/category/wearable_clock" />
		<eventsystem />
		<application-service>
			<operation name="http://tizen.org/appcontrol/operation/share_text" />
			<uri name="main" />
		</application-service>
		<datacontrol
			providerid="Photo Viewer"
			access="ReadWrite"
			type="Map">
			<privilege>http://tizen.org/privilege/contact.write</privilege>
		</datacontrol>
		<icon section="Notes" dpi="mdpi">my file ffysp.png</icon>
	</ui-application>
	<privileges>
		<privilege>http://tizen.org/privilege/display</privilege>
	</privileges>
	<feature name="http://tizen.org/feature/camera">true</feature>
</manifest>
