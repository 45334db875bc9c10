<manifest xmlns="http://tizen.org/ns/packages" api-version="3.0" package="org.tizen.notes" version="0.5.2">
	<profile name="mobile"/>
	<ui-application appid="org.example.radio" exec="notes" type="capp" multiple="false" nodisplay="false" taskmanage="false">
		<label>Gallery</label>
		<icon>radio_large.png</icon>
		<app-control>
			<mime name="image/png"/>
			<uri name="https"/>
			<operation name="http://tizen.org/appcontrol/operation/compose"/>
		</app-control>
	</ui-application>
	<ui-application appid="org.example.jjs" exec="Radio.dll" type="capp" multiple="false" nodisplay="false" taskmanage="true">
		<label>Step Counter</label>
		<icon>radio_large.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/dial"/>
			<operation name="http://tizen.org/appcontrol/operation/edit"/>
			<operation name="http://tizen.org/appcontrol/operation/add"/>
			<uri name="https"/>
			<mime name="image/*"/>
		</app-control>
		<metadata key="build-type" value="dark"/>
		<metadata key="theme" value="true"/>
	</ui-application>
	<privileges>
		<privilege>http://tizen.org/privilege/account.read</privilege>
	</privileges>
	<feature name="http://tizen.org/feature/camera">true</feature>
</manifest>
