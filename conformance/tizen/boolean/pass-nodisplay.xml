<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.2.3">
  <ui-application appid="org.example.notes.hidden" exec="hidden" type="capp" nodisplay="true"/>
  <ui-application appid="org.example.notes.plain" exec="plain" type="capp"/>
  <ui-application appid="org.example.notes.shown" exec="shown" type="capp" nodisplay="false"/>
  <service-application appid="org.example.notes.sync" exec="sync" type="capp"/>
</manifest>
