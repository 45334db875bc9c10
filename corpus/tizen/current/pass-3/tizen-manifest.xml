<manifest xmlns="http://tizen.org/ns/packages" package="org.example.weather" version="1.4.1" csc_path="example" api-version="6.5">
	<profile name="wearable" />
	<ui-application appid="org.tizen.notes.editor" exec="weather" type="dotnet" multiple="true" nodisplay="false" taskmanage="true">
		<label>Gallery</label>
		<icon>icon_large.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/compose" />
			<mime name="application/pdf" />
			<mime name="*/*" />
		</app-control>
	</ui-application>
	<privileges />
	<feature name="http://tizen.org/feature/network.wifi">true</feature>
	<feature name="http://tizen.org/feature/watch_app">true</feature>
	<feature name="http://tizen.org/feature/camera" />
	<icon>appicon.png</icon>
</manifest>
