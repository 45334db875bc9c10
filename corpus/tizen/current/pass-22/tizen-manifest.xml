<!-- a comment -->
<m:manifest xmlns:m="http://tizen.org/ns/packages" package="org.example.weather" version="3.7.9" api-version="12.0">
	<m:profile name="wearable" />
	<m:ui-application appid="org.example.radio.main" exec="steps" type="c++app" multiple="false" nodisplay="false" taskmanage="true">
		<m:label>Gallery</m:label>
		<m:icon>gallery_large.png</m:icon>
		<m:app-control>
			<m:mime name="audio/mpeg" />
			<m:operation name="http://tizen.org/appcontrol/operation/add" />
			<m:mime name="text/vcard" />
			<m:operation name="http://tizen.org/appcontrol/operation/pick" />
			<m:operation name="https://例.example/?a&amp;oqrdmrd" />
		</m:app-control>
		<m:datacontrol providerid="http://example.org/datacontrol/provider/notes" access="WriteOnly" type="Map" />
		<m:datacontrol providerid="Radio" access="ReadWrite" type="Sql">
			<m:privilege>http://tizen.org/privilege/network.get</m:privilege>
			<m:privilege>http://tizen.org/privilege/appmanager.launch</m:privilege>
		</m:datacontrol>
		<m:res-control resource-type="notes" />
	</m:ui-application>
	<m:privileges>
		<m:privilege>http://tizen.org/privilege/camera</m:privilege>
		<m:appdefined-privilege>http://org.example.notes/appdefined/pwhkj</m:appdefined-privilege>
	</m:privileges>
</m:manifest>
