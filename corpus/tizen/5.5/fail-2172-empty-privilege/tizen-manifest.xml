<?xml version="1.0" encoding="UTF-8"?>
<!-- two
lines -->
<manifest xmlns="http://tizen.org/ns/packages" api-version="4.0" package="com.example.radio" version="2.2.9">
	<profile name="mobile" />
	<ui-application appid="org.tizen.radio.face" exec="Radio.dll" type="capp" multiple="false" nodisplay="false" taskmanage="false">
		<label>Gallery</label>
		<icon>radio_small.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/view" />
			<mime name="*/*" />
		</app-control>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/pzqddpl" />
			<operation name="app:dner_h" />
			<mime name="שלום" />
			<mime name="image/png" />
			<mime name="Radio&#10;x]]&gt;sample" />
		</app-control>
		<datacontrol providerid="http://example.org/datacontrol/provider/gallery" access="ReadWrite" type="Sql" />
		<datacontrol providerid="http://example.org/datacontrol/provider/gallery" access="WriteOnly" type="Map" />
	</ui-application>
	<ui-application appid="com.example.gallery.tile" exec="weather" type="capp" multiple="false" nodisplay="false" taskmanage="true">
		<label>Gallery</label>
		<icon>icon_small.png</icon>
		<icon>icon.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/edit" />
			<mime name="video/mp4" />
		</app-control>
	</ui-application>
	<privileges>
		<privilege />
		<privilege>http://tizen.org/privilege/telephony</privilege>
		<privilege>http://tizen.org/privilege/bluetooth</privilege>
	</privileges>
	<feature name="http://tizen.org/feature/fmradio">true</feature>
	<feature name="http://tizen.org/feature/screen.shape.circle">true</feature>
	<feature name="http://tizen.org/feature/watch_app">true</feature>
</manifest>
