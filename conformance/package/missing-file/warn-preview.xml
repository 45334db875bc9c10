<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0">
    <widget-application appid="org.example.notes" exec="notes" type="capp">
        <label>Notes</label>
        <icon>notes.png</icon>
        <support-size preview="preview.png">2x2</support-size>
    </widget-application>
</manifest>
