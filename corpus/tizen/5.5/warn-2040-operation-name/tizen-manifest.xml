<!-- <unclosed attribute='x' & -->
<manifest
	xmlns="http://tizen.org/ns/packages"
	api-version="2.4"
	install-location="auto"
	package="hjc.wmnxondh"
	type="tpk"
	version="2.6.8">
	<profile
		name="wearable" />
	<ui-application
		appid="com.example.gallery"
		exec="notes"
		type="capp"
		multiple="false"
		nodisplay="false"
		taskmanage="true">
		<label>Weather</label>
		<icon>gallery.png</icon>
		<app-control>
			<operation
				name="http://tizen.org/appcontrol/operation/share" />
			<operation
				name="http://tizen.org/appcontrol/operation/pick" />
			<mime
				name="sample" />
		</app-control>
		<metadata
			key="http://tizen.org/metadata/prefer_nuget_cache" />
	</ui-application>
	<ui-application
		appid="com.example.weather"
		exec="steps"
		type="capp"
		multiple="false"
		nodisplay="false"
		taskmanage="true">
		<label>Notes</label>
		<icon>appicon.png</icon>
		<app-control>
			<operation
				name="http://tizen.org/appcontrol/operation/pick" />
			<operation
				name="app:lq" />
			<mime
				name="text/plain" />
		</app-control>
		<metadata
			key="theme"
			value="false" />
		<datacontrol
			providerid="http://example.org/datacontrol/provider/gallery"
			access="WriteOnly"
			type="Sql" />
		<datacontrol
			providerid="http://example.org/datacontrol/provider/notes"
			access="ReadWrite"
			type="Map" />
		<background-category
			value="sensor" />
	</ui-application>
	<ui-application
		appid="org.tizen.radio"
		exec="gallery"
		type="capp"
		hw-acceleration="off"
		launch_mode="caller"
		multiple="false"
		nodisplay="false"
		taskmanage="true">
		<label>Gallery</label>
		<icon>it'sd.png</icon>
		<app-control>
			<operation
				name="http://tizen.org/appcontrol/operation/edit" />
			<uri
				name="tel" />
			<mime
				name="application/pdf" />
		</app-control>
		<app-control>
			<operation
				name="http://tizen.org/appcontrol/operation/dial" />
			<operation
				name="http://tizen.org/appcontrol/operation/edit" />
			<mime
				name="text/vcard" />
			<mime
				name="audio/mpeg" />
			<mime
				name="Größe  a🙂z" />
		</app-control>
	</ui-application>
	<service-application
		appid="org.example.weather"
		exec="radio"
		type="capp"
		taskmanage="false">
		<label>Step Counter</label>
		<icon>Ftsaqkzx.png</icon>
		<app-control>
			<operation
				name="view" />
			<mime
				name="text/vcard" />
		</app-control>
		<metadata
			key="build-type"
			value="false" />
	</service-application>
	<watch-application
		appid="org.example.gallery"
		exec="notes"
		ambient-support="true"
		setup-appid="org.tizen.gallery">
		<label>Weather</label>
		<icon>icon_large.png</icon>
	</watch-application>
	<account>
		<account-provider
			appid="org.example.notes"
			multiple-accounts-support="false"
			providerid="example">
			<icon
				section="account-small">notes_large.png</icon>
			<label
				xml:lang="ko-kr">Gallery</label>
			<label
				xml:lang="de-de">Step Counter</label>
			<label>Weather</label>
			<capability>http://tizen.org/account/capability/email</capability>
			<capability>http://tizen.org/account/capability/email</capability>
		</account-provider>
	</account>
	<privileges>
		<privilege>http://tizen.org/privilege/healthinfo</privilege>
		<privilege>http://tizen.org/privilege/widget.viewer</privilege>
	</privileges>
	<feature
		name="http://tizen.org/feature/screen.size.normal">true</feature>
</manifest>