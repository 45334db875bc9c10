<manifest xmlns="http://tizen.org/ns/packages" package="org.tizen.steps" version="2.4.5" api-version="6">
	<profile name="common"/>
	<ui-application appid="org.example.notes.editor" exec="gallery" type="dotnet" multiple="false" nodisplay="false" taskmanage="true" indicatordisplay="true" submode-mainid="Radio">
		<label>Weather</label>
		<icon>appicon.png</icon>
	</ui-application>
	<ui-application appid="com.example.gallery.sync" exec="steps" type="dotnet" multiple="false" nodisplay="false" taskmanage="true">
		<label>Weather</label>
		<icon>a&amp;b.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/multi_share"/>
			<mime name="video/mp4"/>
		</app-control>
	</ui-application>
	<privileges>
		<privilege>http://tizen.org/privilege/camera</privilege>
		<privilege>http://tizen.org/privilege/download</privilege>
	</privileges>
	<feature name="http://tizen.org/feature/screen.size.all"/>
	<allowed-package id="org.example.*"/>
</manifest>
