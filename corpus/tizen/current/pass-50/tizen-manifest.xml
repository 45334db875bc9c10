<manifest
	xmlns="http://tizen.org/ns/packages"
	package="com.example.gallery"
	version="255.0.65535"
	res-type="مرحبا"
	mother-package="true"
	storeclient-id="a🙂z #مرحبا"
	res-version="3.3.1">
	<author>שלום Привет  مرحبا</author>
	<ui-application
		appid="org.tizen.notes.tile"
		exec="steps"
		type="dotnet"
		launch_mode="group"
		multiple="false"
		nodisplay="false"
		taskmanage="true"
		submode-mainid="sample"
		permission-type="main"
		component-type="example">
		<icon>notes_small.png</icon>
		<application-service>
			<operation name="http://tizen.org/appcontrol/operation/multi_share"/>
			<operation name="http://tizen.org/appcontrol/operation/multi_share"/>
			<operation name="https://例.example/?a&amp;h"/>
			<uri name="café"/>
			<uri name="http"/>
			<mime name="application/vnd.tizen.contact"/>
			<mime name="text/html"/>
			<privilege>http://tizen.org/privilege/nfc</privilege>
		</application-service>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/add"/>
			<operation name="http://tizen.org/appcontrol/operation/pick"/>
			<uri name="mailto"/>
			<mime name="*/*"/>
			<privilege>http://tizen.org/privilege/widget.viewer</privilege>
			<privilege>http://tizen.org/privilege/volume.set</privilege>
		</app-control>
		<label>Gallery</label>
		<application-service>
			<operation name="http://tizen.org/appcontrol/operation/compose"/>
			<operation name="http://tizen.org/appcontrol/operation/edit"/>
			<operation name="http://tizen.org/appcontrol/operation/pick"/>
			<uri name="http"/>
			<uri name="geo"/>
			<mime name="application/vnd.tizen.contact"/>
			<subapp name="example"/>
			<privilege>http://tizen.org/privilege/download</privilege>
			<privilege>http://tizen.org/privilege/shortcut</privilege>
		</application-service>
	</ui-application>
	<service-application
		appid="org.tizen.steps"
		exec="gallery"
		type="dotnet"
		multiple="false"
		splash-screen-display="false"
		process-pool="true">
		<label>Photo Viewer</label>
		<icon>appicon_small.png</icon>
		<icon
			section="a🙂z"
			resolution="example">appicon_small.png</icon>
		<category name="http://tizen.org/category/ime"/>
		<category name="http://tizen.org/category/homeapp"/>
		<res-control
			resource-type="example"
			min-res-version="1.3.7"/>
		<res-control
			resource-type="Radio"
			min-res-version="3.6.0"
			max-res-version="2.7.6"/>
		<res-control
			resource-type="example"
			min-res-version="1.1.0"
			auto-close="true"/>
		<permission/>
		<permission type="Radio"/>
	</service-application>
	<privileges>
		<privilege>http://tizen.org/privilege/location</privilege>
		<appdefined-privilege license="नमस्ते&#9;नमस्ते">http://org.example.notes/appdefined/yoife.write</appdefined-privilege>
		<appdefined-privilege license="Radio">http://org.example.notes/appdefined/gglkn</appdefined-privilege>
	</privileges>
	<feature name="http://tizen.org/feature/sensor.heart_rate_monitor"/>
	<dependencies>
		<dependency type="requires">com.example.steps</dependency>
		<dependency type="wants">org.example.notes.sync</dependency>
	</dependencies>
	<font/>
	<font/>
	<font/>
	<light-user/>
	<light-user/>
</manifest>
