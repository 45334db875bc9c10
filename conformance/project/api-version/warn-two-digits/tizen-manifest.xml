<manifest xmlns="http://tizen.org/ns/packages" package="org.example.notes" version="1.0.0" api-version="9.0">
    <profile name="common" />
    <ui-application appid="org.example.notes" exec="Notes.dll" type="dotnet">
        <label>Notes</label>
        <icon>notes.png</icon>
    </ui-application>
</manifest>
