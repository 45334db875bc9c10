<?xml version='1.0' encoding='utf-8'?>
<manifest
xmlns:android = 'http://schemas.android.com/apk/res/android'
android:versionCode = '726432607'
android:versionName = '8.4'
android:sharedUserMaxSdkVersion = '-2147483648'
android:targetSandboxVersion = '0x7fffffff'
split = 'net.acme.weather'
coreApp = 'true'>
<uses-sdk
android:targetSdkVersion = '36'
android:maxSdkVersion = '-36793914' />
<uses-permission
android:name = 'com.example.permission.OTHVCN'
android:minSdkVersion = '16'
android:maxSdkVersion = '12'
android:requiredNotFeature = 'Radio' />
<uses-permission
android:name = 'android.permission.VIBRATE'
android:requiredFeature = 'مرحبا #مرحبا &#x3C; Größe' />
<uses-permission
android:name = 'android.permission.ACCESS_NETWORK_STATE'
android:minSdkVersion = '36'
android:maxSdkVersion = '24' />
<permission
android:name = 'com.example.app.permission.READ_DATA'
android:description = '@android:string/ok'
android:permissionGroup = 'example'
android:knownCerts = '設定&#xA;Radio #שלום'
android:maxSdkVersion = '0x3'>
<meta-data
android:name = 'android.max_aspect'
android:value = '\u003066' />
</permission>
<permission
android:roundIcon = '@mipmap/ic_njrpmfjt'
android:logo = '@drawable/ic_wmswg'
android:name = 'com.example.app.permission.C2D_MESSAGE'
android:description = '@string/ackq'
android:maxSdkVersion = '2147483647' />
<uses-feature
android:required = 'false'
android:glEsVersion = '-2147483648' />
<instrumentation
android:label = '${grgvkz}'
android:icon = '@mipmap/ic_launcher'
android:banner = '@drawable/ic_nxmrkp'
android:logo = '@mipmap/ic_ooriug'
android:name = 'androidx.test.runner.AndroidJUnitRunner'
android:targetPackage = 'org.example.weather' />
<instrumentation
android:label = 'Photo Viewer'
android:icon = '@mipmap/ic_launcher'
android:roundIcon = '@mipmap/ic_qcbl'
android:banner = '@drawable/ic_wrxzdxmb'
android:logo = '@drawable/ic_rfdkbi'
android:name = 'androidx.test.runner.AndroidJUnitRunner'
android:targetPackage = 'net.acme.notes'
android:handleProfiling = 'true'
android:functionalTest = '${tbtg}' />
<application
android:label = 'Radio'
android:icon = '@mipmap/ic_launcher'
android:description = '@string/uwycfzo'
android:theme = '@android:style/Theme.NoTitleBar'
android:knownActivityEmbeddingCerts = '98bb20dd3aa4e497fcf8a819605f302ae91c96bc8411faa36e1a272499758a27'>
<uses-library
android:name = 'com.google.android.maps'
android:required = 'true' />
<sdk-library
android:name = 'com.example.library'
android:versionMajor = '0' />
<activity
android:name = '.ui.HomeActivity'
android:theme = '@style/AppTheme'
android:exported = 'true'
android:supportsPictureInPicture = ''>
<intent-filter>
<action
android:name = 'android.intent.action.MAIN' />
<category
android:name = 'android.intent.category.LAUNCHER' />
</intent-filter>
</activity>
<uses-library
android:name = 'org.apache.http.legacy'
android:required = 'false' />
<property
android:name = 'android.max_aspect'
android:resource = '@array/gxkpbpfx' />
<activity
android:name = '.ui.ViewerActivity'
android:theme = '@android:style/Theme.NoTitleBar'
android:exported = 'true'>
<intent-filter>
<category
android:name = 'android.intent.category.DEFAULT' />
<data
android:mimeType = 'video/mp4' />
<action
android:name = 'android.intent.action.VIEW' />
</intent-filter>
</activity>
<uses-sdk-library
android:name = 'com.example.notes'
android:versionMajor = '42'
android:certDigest = '5e3990c7570930fa33ec972d501638aae21af340593e5db67b16194010a4aff9'
android:optional = 'true' />
</application>
</manifest>
