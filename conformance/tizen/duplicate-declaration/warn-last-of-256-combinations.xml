<manifest xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0">
  <ui-application appid="org.example.notes" exec="notes" type="capp">
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/view"/>
      <uri name="notes1"/>
      <uri name="notes2"/>
      <uri name="notes3"/>
      <uri name="notes4"/>
      <uri name="notes5"/>
      <uri name="notes6"/>
      <uri name="notes7"/>
      <uri name="notes8"/>
      <uri name="notes9"/>
      <uri name="notes10"/>
      <uri name="notes11"/>
      <uri name="notes12"/>
      <uri name="notes13"/>
      <uri name="notes14"/>
      <uri name="notes15"/>
      <uri name="notes16"/>
      <mime name="text/x-notes1"/>
      <mime name="text/x-notes2"/>
      <mime name="text/x-notes3"/>
      <mime name="text/x-notes4"/>
      <mime name="text/x-notes5"/>
      <mime name="text/x-notes6"/>
      <mime name="text/x-notes7"/>
      <mime name="text/x-notes8"/>
      <mime name="text/x-notes9"/>
      <mime name="text/x-notes10"/>
      <mime name="text/x-notes11"/>
      <mime name="text/x-notes12"/>
      <mime name="text/x-notes13"/>
      <mime name="text/x-notes14"/>
      <mime name="text/x-notes15"/>
      <mime name="text/x-notes16"/>
    </app-control>
    <app-control>
      <operation name="http://tizen.org/appcontrol/operation/view"/>
      <uri name="notes16"/>
      <mime name="text/x-notes16"/>
    </app-control>
  </ui-application>
</manifest>
