<?xml version='1.0' encoding='WINDOWS-1252'?>
<manifest xmlns='http://tizen.org/ns/packages' package='org.example.gallery' version='1.1.8' appsetting='0' preload='0' mother-package='0' csc_path='Photo Viewer' size='1024' api-version='9.0'>
<profile name='tv'></profile>
<ui-application appid='com.example.radio.editor' exec='weather' type='dotnet' multiple='false' nodisplay='false' taskmanage='true' splash-screen-display='false' submode-mainid='main' recentimage='Notes'>
<label>Weather</label>
<icon>notes.png</icon>
<app-control>
<operation name='http://tizen.org/appcontrol/operation/multi_share'></operation>
<mime name='image/*'></mime>
<privilege>http://tizen.org/privilege/alarm.get</privilege>
<privilege>http://tizen.org/privilege/contact.read</privilege>
<privilege>http://tizen.org/privilege/alarm.get</privilege>
</app-control>
<metadata key='theme' value='Photo Viewer'></metadata>
<metadata key='http://tizen.org/metadata/prefer_nuget_cache' value='true'></metadata>
<datacontrol providerid='http://example.org/datacontrol/provider/gallery' access='ReadWrite' type='Sql' trusted='true'>
<privilege>http://tizen.org/privilege/contact.read</privilege>
</datacontrol>
<res-control resource-type='sample notes notes' max-res-version='0.8.2' auto-close='true'></res-control>
<res-control resource-type='main' min-res-version='3.8.0' auto-close='true'></res-control>
</ui-application>
<widget-application appid='org.tizen.gallery.face' exec='steps' update-period='45000' setup-appid='org.example.weather.editor' type='capp' preview='icon_small.png' hw-acceleration='default' hwacceleration='on' nodisplay='false'>
<image section='Photo Viewer'>icon_small.png</image>
<support-size preview='preview.png' frame='true'>4x6</support-size>
<support-size preview='preview.png'>4x3</support-size>
<label>Step Counter</label>
<image xml:lang='zu-lt' section='sample  &#1605;&#1585;&#1581;&#1576;&#1575;'>icon_small.png</image>
<metadata key='http://tizen.org/metadata/prefer_nuget_cache' value='true'></metadata>
<metadata key='main' value='false'></metadata>
<icon>notes.png</icon>
<label xml:lang='gl-ke'>Notes</label>
<category name='Notes'></category>
</widget-application>
<privileges>
<privilege>http://tizen.org/privilege/push</privilege>
</privileges>
<feature name='http://tizen.org/feature/screen.size.normal'></feature>
<feature name='http://tizen.org/feature/fmradio'></feature>
<allowed-package id='org.example.notes'>
<required-privileges></required-privileges>
<required-privileges>
<privilege>http://tizen.org/privilege/volume.set</privilege>
<privilege>http://tizen.org/privilege/datasharing</privilege>
</required-privileges>
</allowed-package>
<compatibility></compatibility>
<font></font>
<watchface></watchface>
<watchface></watchface>
</manifest>