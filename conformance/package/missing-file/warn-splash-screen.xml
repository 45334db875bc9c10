<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0">
    <ui-application appid="org.example.notes" exec="notes" type="capp">
        <splash-screens>
            <splash-screen src="splash.png" type="img" orientation="portrait"/>
        </splash-screens>
    </ui-application>
</manifest>
