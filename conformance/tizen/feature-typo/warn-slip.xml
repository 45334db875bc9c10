<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0">
    <ui-application appid="org.example.notes" exec="notes" type="capp">
        <label>Notes</label>
    </ui-application>
    <feature name="http://tizen.org/feature/sensor.accelerometre">true</feature>
</manifest>
