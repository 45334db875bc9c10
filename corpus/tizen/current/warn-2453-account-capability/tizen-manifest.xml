<manifest
	xmlns="http://tizen.org/ns/packages"
	package="org.example.gallery"
	version="0.0.6"
	url="Photo Viewer"
	api-version="5">
	<profile name="wearable" />
	<ui-application
		appid="com.example.radio.face"
		exec="gallery"
		type="dotnet"
		multiple="false"
		nodisplay="false"
		taskmanage="true"
		mainapp="false">
		<label>Notes</label>
		<icon>icon_large.png</icon>
		<app-control>
			<uri name="http" />
			<mime name="application/pdf" />
			<uri name="tel" />
			<operation name="http://tizen.org/appcontrol/operation/edit" />
			<operation name="http://tizen.org/appcontrol/operation/compose" />
			<operation name="http://tizen.org/appcontrol/operation/dial" />
		</app-control>
		<datacontrol
			providerid="http://example.org/datacontrol/provider/notes"
			access="ReadWrite"
			type="Map" />
	</ui-application>
	<privileges>
		<privilege>http://tizen.org/privilege/network.profile</privilege>
	</privileges>
	<feature name="http://tizen.org/feature/watch_app" />
	<label>Radio</label>
	<account>
		<account-provider
			appid="smte"
			multiple-accounts-support="false">
			<icon section="account">appicon_large.png</icon>
			<label>Weather</label>
			<capability>http://tizen.org/capability/calendar</capability>
		</account-provider>
	</account>
</manifest>
