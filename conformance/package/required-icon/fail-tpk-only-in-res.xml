<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0">
    <ui-application appid="org.example.notes" exec="notes" type="capp">
        <icon>icons/notes.png</icon>
    </ui-application>
</manifest>
