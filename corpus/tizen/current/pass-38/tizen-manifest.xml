<manifest xmlns="http://tizen.org/ns/packages" package="org.tizen.notes" type="rpm" version="2.1.6" res-version="255.2.031" csc_path="main" backend-installer="a🙂z&#9;café &amp; notes" support-mode="main" res-type="example">
	<profile name="iot-headless"/>
	<ui-application appid="com.example.steps" exec="radio" type="capp" multiple="false" nodisplay="false" taskmanage="true" enabled="0" submode-mainid="café Привет" portrait-effectimage="gallery_small.png">
		<complication/>
		<res-control resource-type="नमस्ते&quot;Привет" min-res-version="90.255.14649" max-res-version="3.3.6"/>
		<icon>gallery_large.png</icon>
		<splash-screens/>
		<label>Radio</label>
		<complication/>
		<res-control resource-type="Notes" min-res-version="0.4.3" max-res-version="2.1.0"/>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/share"/>
			<mime name="text/plain"/>
			<subapp name="sample"/>
			<privilege>http://tizen.org/privilege/externalstorage</privilege>
			<privilege>http://tizen.org/privilege/location</privilege>
			<privilege>http://tizen.org/privilege/bluetooth</privilege>
		</app-control>
		<eventsystem/>
	</ui-application>
	<privileges>
		<privilege>http://tizen.org/privilege/alarm.get</privilege>
		<privilege>http://tizen.org/privilege/calendar.read</privilege>
		<appdefined-privilege license="sample">http://org.example.notes/appdefined/pckjrhq</appdefined-privilege>
	</privileges>
	<feature name="http://tizen.org/feature/sensor.heart_rate_monitor">true</feature>
	<feature name="http://tizen.org/feature/vendor.creosqm.a.vk"/>
	<notifications/>
</manifest>
<!--]]> - -->