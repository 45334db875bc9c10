<manifest
  xmlns="http://tizen.org/ns/packages"
  package="org.example.notes"
  version="2.0.1"
  api-version="6.5">
  <feature name="http://tizen.org/feature/location">true</feature>
  <profile name="wearable" />
  <privileges>
    <privilege>http://tizen.org/privileges/internet</privilege>
    <privilege>http://tizen.org/privilege/alarm.get</privilege>
  </privileges>
  <watch-application appid="gockw" exec="Runner.dll">
    <label>Step Counter</label>
    <icon>gallery.png</icon>
  </watch-application>
</manifest>
