<manifest
	xmlns="http://tizen.org/ns/packages"
	api-version="2.4"
	package="org.tizen.weather"
	version="3.8.4">
	<profile
		name="wearable" />
	<ui-application
		appid="org.tizen.weather.main"
		exec="notes"
		type="capp"
		launch_mode="group"
		multiple="false"
		nodisplay="false"
		taskmanage="true">
		<label>Gallery</label>
		<icon>icon_small.png</icon>
		<icon />
		<icon
			xml:lang="es-tk">notes.png</icon>
		<app-control>
			<operation
				name="http://tizen.org/appcontrol/operation/share_text" />
			<mime
				name="text/vcard" />
		</app-control>
		<background-category
			value="system" />
	</ui-application>
	<service-application
		appid="com.example.notes.main"
		exec="radio"
		type="c++app"
		on-boot="false"
		taskmanage="true">
		<label>Radio</label>
		<label>Photo Viewer</label>
		<label>Gallery</label>
		<icon>icon_small.png</icon>
		<app-control>
			<operation
				name="http://tizen.org/appcontrol/operation/dial" />
			<operation
				name="http://tizen.org/appcontrol/operation/view" />
			<uri
				name="file" />
			<mime
				name="application/vnd.tizen.contact" />
			<mime
				name="text/plain" />
			<mime
				name="text/vcard" />
		</app-control>
	</service-application>
	<component-based-application
		appid="com.example.weather"
		exec="Größet"
		type="capp">
		<label>Weather</label>
		<icon>my file dzlkc.png</icon>
		<metadata
			key="Notes"
			value="false" />
		<metadata
			key="http://tizen.org/metadata/prefer_dotnet_aot"
			value="dark" />
		<frame-component
			id="indexer">
			<label>Notes</label>
			<icon>notes_small.png</icon>
		</frame-component>
	</component-based-application>
	<privileges>
		<privilege>http://tizen.org/privilege/network.profile</privilege>
	</privileges>
	<feature
		name="http://tizen.org/feature/screen.shape.circle">true</feature>
	<feature
		name="http://tizen.org/feature/watch_app">true</feature>
</manifest>
