<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0">
  <author href="http://[2001:db8::1]/notes">Ada</author>
  <ui-application appid="org.example.notes" exec="notes" type="capp"/>
</manifest>
