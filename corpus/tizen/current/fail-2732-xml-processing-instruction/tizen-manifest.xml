<manifest
	xmlns="http://tizen.org/ns/packages"
	package="org.tizen.gallery"
	version="1.8.3"
	api-version="9.0">
	<!-- a comment -->
	<profile name="wearable" />
	<ui-application
		appid="org.example.steps.tile"
		exec="notes"
		type="capp"
		multiple="false"
		nodisplay="false"
		taskmanage="true">
		<icon>radio_small.png</icon>
		<!-- two
lines -->
		<icon>notes_small.png</icon>
		<category name="http://tizen.org/category/wearable_clock" />
	</ui-application>
	<privileges>
		<privilege>http://tizen.org/privilege/recorder<??></privilege>
		<privilege>http://tizen.org/privilege/account.write</privilege>
		<privilege>http://tizen.org/privilege/push</privilege>
		<appdefined-privilege>http://org.example.notes/appdefined/ip.write</appdefined-privilege>
	</privileges>
	<feature name="http://tizen.org/feature/sensor.heart_rate_monitor">true</feature>
	<notifications />
</manifest>
