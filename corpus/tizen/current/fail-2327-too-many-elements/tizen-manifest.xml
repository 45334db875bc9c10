<manifest
	xmlns="http://tizen.org/ns/packages"
	package="org.example.steps"
	version="2.2.9"
	url="Radio"
	api-version="4">
	<profile name="common" />
	<ui-application
		appid="com.example.gallery"
		exec="steps"
		type="dotnet"
		multiple="false"
		nodisplay="true"
		taskmanage="true"
		mainapp="false">
		<label>Notes</label>
		<icon>Größequbsk.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/compose" />
			<operation name="app:rmvoemvp" />
			<mime name="image/png" />
		</app-control>
	</ui-application>
	<ui-application
		appid="com.example.radio"
		exec="Runner.dll"
		type="capp"
		multiple="false"
		nodisplay="false"
		taskmanage="false">
		<app-control>
			<operation name="https://例.example/?a&amp;kp" />
			<operation name="http://tizen.org/appcontrol/operation/edit" />
			<mime name="設定&#13;&#10;Größe &amp; a🙂z" />
			<mime name="application/pdf" />
		</app-control>
		<label>Weather</label>
		<icon>gallery.png</icon>
	</ui-application>
	<privileges>
		<privilege>http://tizen.org/privilege/packagemanager.info</privilege>
		<privilege>http://tizen.org/privilege/alarm.get</privilege>
	</privileges>
	<feature name="http://tizen.org/feature/screen.size.normal">true</feature>
	<feature name="http://tizen.org/feature/screen.size.normal">true</feature>
	<feature name="http://tizen.org/feature/usb.host" />
	<shortcut-list />
	<shortcut-list />
</manifest>
