<?xml version="1.0" encoding="UTF-8"?>
<manifest xmlns="http://tizen.org/ns/packages" api-version="4.0" install-location="auto" package="org.tizen.notes" version="2.5.2">
	<profile name="mobile" />
	<ui-application appid="com.example.notes" exec="Radio.dll" type="capp" launch_mode="group" multiple="false" nodisplay="false" taskmanage="true">
		<label>Radio</label>
		<label xml:lang="zh-cn">Weather</label>
		<icon>icon.png</icon>
		<icon xml:lang="gu-eh">appicon.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/edit" />
			<mime name="text/plain" />
			<uri name="sample" />
		</app-control>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/add" />
			<uri name="geo" />
			<mime name="application/pdf" />
		</app-control>
		<splash-screens>
			<splash-screen src="splash.png" type="img" orientation="portrait" app-control-operation="http://tizen.org/appcontrol/operation/pick" />
			<splash-screen src="splash_wide.png" type="img" orientation="landscape" indicator-display="true" app-control-operation="http://tizen.org/appcontrol/operation/edit" />
		</splash-screens>
	</ui-application>
	<service-application appid="org.example.gallery" exec="notes" type="capp" auto-restart="false" on-boot="false" multiple="false" taskmanage="true">
		<label>Weather</label>
		<icon>gallery_large.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/view" />
			<mime name="application/vnd.tizen.contact" />
			<mime name="audio/mpeg" />
		</app-control>
		<background-category value="media" />
	</service-application>
	<service-application appid="com.example.weather.face" exec="gallery" type="capp" auto-restart="false">
		<label>Notes</label>
		<icon>radio.png</icon>
		<icon xml:lang="pt-br">notes_small.png</icon>
		<icon>radio_small.png</icon>
		<app-control>
			<operation name="http://tizen.org/appcontrol/operation/add" />
			<mime name="text/plain" />
			<mime name="image/png" />
		</app-control>
		<metadata key="Notes" value="true" />
		<metadata key="http://tizen.org/metadata/prefer_dotnet_aot" value="example" />
	</service-application>
	<account>
		<account-provider appid="org.tizen.steps.sync" multiple-accounts-support="true">
			<icon xml:lang="zh-cn" section="account-small">notes_large.png</icon>
			<label xml:lang="en-us">Notes</label>
			<capability>http://tizen.org/account/capability/email</capability>
		</account-provider>
	</account>
	<privileges>
		<privilege>http://tizen.org/privilege/telephony</privilege>
	</privileges>
	<feature name="http://tizen.org/feature/camera">true</feature>
</manifest>