<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0">
  <ui-application appid="org.example.notes" exec="notes" type="capp" landscape-effectimage="effect.png">
    <splash-screens>
      <splash-screen src="tall.png" type="img" orientation="portrait"/>
      <splash-screen src="wide.png" type="img" orientation="landscape"/>
    </splash-screens>
  </ui-application>
</manifest>
