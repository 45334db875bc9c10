<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0">
    <ui-application appid="org.example.notes" exec="notes" type="capp">
        <label>Notes</label>
    </ui-application>
    <service-application appid="org.example.sync" exec="sync" type="capp">
        <label>Sync</label>
    </service-application>
</manifest>
