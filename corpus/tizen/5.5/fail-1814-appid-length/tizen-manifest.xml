<manifest
	xmlns="http://tizen.org/ns/packages"
	api-version="3.0"
	package="org.example.weather"
	version="224.255.65535">
	<profile name="mobile" />
	<ui-application
		appid="com.example.gallery"
		exec="steps"
		type="capp"
		launch_mode="caller"
		multiple="false"
		nodisplay="false"
		taskmanage="true">
		<label>Notes</label>
		<icon>a&amp;b.PNG</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/multi_share" />
			<mime name="video/mp4" />
			<mime name="application/vnd.tizen.contact" />
		</app-control>
	</ui-application>
	<ui-application
		appid="org.example.gallery.face"
		exec="Runner.dll"
		type="capp"
		multiple="false"
		nodisplay="false"
		taskmanage="true">
		<label>Step Counter</label>
		<icon>radio_large.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/edit" />
			<operation name="http://tizen.org/appcontrol/operation/multi_share" />
			<operation name="http://tizen.org/appcontrol/operation/view" />
			<mime name="sample" />
		</app-control>
		<metadata
			key="build-type"
			value="false" />
		<metadata
			key="main"
			value="false" />
	</ui-application>
	<ui-application
		appid="wayenDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDDD"
		exec="gallery"
		type="capp"
		multiple="false"
		nodisplay="false"
		taskmanage="true">
		<label>Radio</label>
		<icon>設定nic.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/share_text" />
			<mime name="text/plain" />
			<mime name="image/png" />
		</app-control>
		<datacontrol
			providerid="http://example.org/datacontrol/provider/gallery"
			access="ReadOnly"
			type="Sql" />
		<datacontrol
			providerid="http://example.org/datacontrol/provider/notes"
			access="WriteOnly"
			type="Sql" />
	</ui-application>
	<privileges>
		<privilege>http://tizen.org/privilege/internet</privilege>
	</privileges>
</manifest>
