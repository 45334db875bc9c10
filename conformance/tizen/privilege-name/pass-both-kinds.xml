<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.2.3">
  <ui-application appid="org.example.notes.main" exec="main" type="capp"/>
  <privileges>
    <privilege>http://tizen.org/privilege/internet</privilege>
    <appdefined-privilege>http://org.example.base/appdefined/use</appdefined-privilege>
  </privileges>
  <feature name="http://tizen.org/feature/camera">true</feature>
</manifest>
