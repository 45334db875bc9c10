<?xml version="1.0" encoding="UTF-8"?>
<manifest xmlns="http://tizen.org/ns/packages" api-version="10.8" package="org.tizen.notes" version="3.5.1">
	<profile name="wearable" />
	
<<<<<<< .mine
<ui-application appid="com.example.steps.face" exec="gallery" type="capp" multiple="false" nodisplay="false" taskmanage="true">
		<label>Radio</label>
		<icon>appicon.png</icon>
		<icon>gallery.png</icon>
		<icon xml:lang="en-us">appicon.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/share" />
			<mime name="application/pdf" />
			<mime name="audio/mpeg" />
		</app-control>
	</ui-application>
=======
<ui-application appid="com.example.steps.face" exec="gallery" type="capp" multiple="false" nodisplay="false" taskmanage="true">
		<label>Radio</label>
		<icon>appicon.png</icon>
		<icon>gallery.png</icon>
		<icon xml:lang="en-us">appicon.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/share" />
			<mime name="application/pdf" />
			<mime name="audio/mpeg" />
		</app-control>
	</ui-application>
>>>>>>> feature

	<privileges>
		<privilege>http://tizen.org/privilege/volume.set</privilege>
		<privilege>http://tizen.org/privilege/datasharing</privilege>
	</privileges>
	<feature name="http://tizen.org/feature/screen.size.all">true</feature>
</manifest>
