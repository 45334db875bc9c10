<manifest xmlns="http://tizen.org/ns/packages" api-version="3.0" package="org.example.gallery" version="0.1.2">
	<profile name="mobile" />
	<ui-application appid="org.tizen.steps.main" exec="radio" type="capp" multiple="false" nodisplay="false" taskmanage="true">
		<label>Radio</label>
		<icon>icon.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/dial" />
			<mime name="application/pdf" />
		</app-control>
	</ui-application>
	<ui-application appid="tkljzov" exec="weather" type="capp" multiple="false" nodisplay="false" taskmanage="true">
		<label>Notes</label>
		<icon>notes.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/view" />
		</app-control>
	</ui-application>
	<ui-application appid="sx.qfkfpwe" exec="notes" type="capp" hw-acceleration="off" multiple="false" nodisplay="false" taskmanage="true">
		<label>Step Counter</label>
		<icon>設定n.jpeg</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/pick" />
			<operation name="http://tizen.org/appcontrol/operation/dial" />
		</app-control>
		<datacontrol providerid="http://example.org/datacontrol/provider/gallery" access="WriteOnly" type="Map" />
	</ui-application>
	<privileges>
		<privilege>http://tizen.org/privilege/alarm.get</privilege>
		<privilege>http://tizen.org/privilege/network.set</privilege>
		<privilege>http://tizen.org/privilege/push</privilege>
	</privileges>
	<feature name="http://tizen.org/feature/sensor.barometer">true</feature>
	<feature name="http://tizen.org/feature/screen.shape.circle">true</feature>
	<feature name="http://tizen.org/feature/location">true</feature>
</manifest>
