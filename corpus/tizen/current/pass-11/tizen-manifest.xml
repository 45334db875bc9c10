<?xml version="1.0" encoding="utf-8"?>
<manifest
xmlns = "http://tizen.org/ns/packages"
package = "com.example.notes"
version = "0.1.3"
api-version = "6.5">
<watch-application
appid = "org.example.notes.editor"
exec = "Radio.dll">
<label>Gallery</label>
<icon>設定z.PNG</icon>
</watch-application>
</manifest>