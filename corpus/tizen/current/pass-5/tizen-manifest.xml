<?xml version="1.0" encoding="UTF-8"?>
<manifest xmlns="http://tizen.org/ns/packages" package="org.example.notes" version="2.9.8" api-version="4">
	<component-based-application appid="org.example.gallery.tile" exec="steps" type="capp">
		<service-component id="editor">
			<label>Notes</label>
		</service-component>
	</component-based-application>
</manifest>
