<?xml version="1.0" encoding="us-ascii"?>
<manifest
xmlns = "http://tizen.org/ns/packages"
package = "org.tizen.weather"
version = "0.0.7"
support-reset = "&#35373;&#23450;&#13;&#10;x &#62; &#35373;&#23450;"
api-version = "5.4294967295">
<ui-application
appid = "com.example.steps.sync"
exec = "steps"
type = "capp"
multiple = "false"
nodisplay = "false"
taskmanage = "true"
launchcondition = "1">
<label>Step Counter</label>
<icon>radio_large.png</icon>
<app-control>
<mime name = "text/html"></mime>
<operation name = "http://tizen.org/appcontrol/operation/multi_share"></operation>
<mime name = "sample"></mime>
<operation name = "http://tizen.org/appcontrol/operation/edit"></operation>
</app-control>
</ui-application>
<privileges>
<privilege>http://tizen.org/privilege/alarm.get</privilege>
</privileges>
<feature name = "http://tizen.org/feature/watch_app"></feature>
</manifest>
