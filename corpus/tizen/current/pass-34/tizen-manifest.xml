<?xml version="1.0" encoding="UTF-8"?>
<manifest xmlns="http://tizen.org/ns/packages" package="org.tizen.radio" version="0.7.5" api-version="6.8.2.5">
  <profile name="mobile" />
  <ui-application appid="com.example.radio" exec="notes" type="dotnet" multiple="false" nodisplay="false" taskmanage="true">
    <app-control>
      <mime name="*/*" />
      <operation name="http://tizen.org/appcontrol/operation/edit" />
    </app-control>
    <icon>appicon_small.png</icon>
    <label>Step Counter</label>
  </ui-application>
  <feature name="http://tizen.org/feature/watch_app" />
</manifest>
<!--]]> - -->
