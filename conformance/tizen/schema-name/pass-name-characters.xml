<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" size="1:2" package="org.example.notes" version="1.0.0">
  <ui-application appid="org.example.notes" exec="notes" type="capp" categories="_bücher.2-a"/>
</manifest>
