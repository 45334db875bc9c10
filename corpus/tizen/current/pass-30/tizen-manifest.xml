<manifest
	xmlns="http://tizen.org/ns/packages"
	package="org.example.radio"
	version="2.7.9"
	storeclient-id="sample"
	api-version="6">
	<privileges>
		<privilege>http://tizen.org/privilege/notification</privilege>
		<privilege>http://tizen.org/privilege/network.get</privilege>
		<privilege>http://tizen.org/privilege/bluetooth</privilege>
	</privileges>
	<ui-application
		appid="com.example.steps"
		exec="Radio.dll"
		type="capp"
		multiple="true"
		nodisplay="true"
		taskmanage="true">
		<image>appicon.png</image>
		<label>Notes</label>
		<icon>radio.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/compose" />
			<operation name="http://tizen.org/appcontrol/operation/share_text" />
			<operation name="http://tizen.org/appcontrol/operation/pick" />
			<uri name="http" />
			<uri name="mailto" />
			<mime name="video/mp4" />
		</app-control>
	</ui-application>
	<profile name="tv" />
	<ui-application
		appid="org.tizen.mvQ7wexxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx"
		exec="weather"
		type="capp"
		multiple="false"
		nodisplay="false"
		taskmanage="true"
		permission-type="Photo Viewer">
		<label>Step Counter</label>
		<icon>my file c.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/pick" />
			<operation name="http://tizen.org/appcontrol/operation/share" />
			<mime name="*/*" />
		</app-control>
	</ui-application>
	<feature name="http://tizen.org/feature/screen.size.all">true</feature>
	<allowed-package id="org.example.notes" />
	<feature name="http://tizen.org/feature/vendor.oz.as">true</feature>
	<ui-application
		appid="com.example.notes.editor"
		exec="radio"
		type="capp"
		multiple="false"
		nodisplay="false"
		taskmanage="true"
		submode-mainid="Photo Viewer">
		<label>Radio</label>
		<icon>icon_small.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/pick" />
			<mime name="text/plain" />
			<mime name="image/png" />
		</app-control>
	</ui-application>
</manifest>
