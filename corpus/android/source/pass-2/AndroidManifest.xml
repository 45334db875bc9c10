<manifest
  xmlns:android="http://schemas.android.com/apk/res/android"
  package="org.example.notes"
  android:versionCode="${mlmf}"
  android:versionName="${k}"
  android:revisionCode="0x17"
  split="com.acme.chat"
  android:compileSdkVersion="main"
  android:compileSdkVersionCodename="example">
  <uses-sdk
    android:minSdkVersion="3"
    android:targetSdkVersion="33"
    android:maxSdkVersion="6">
    <extension-sdk android:sdkVersion="33" android:minExtensionVersion="4"/>
  </uses-sdk>
  <uses-configuration android:reqHardKeyboard="@bool/tod" android:reqFiveWayNav="true"/>
  <compatible-screens>
    <screen android:screenDensity="mdpi"/>
  </compatible-screens>
  <uses-split android:name="com.example.radio"/>
  <queries>
    <package android:name="org.acme.notes"/>
    <package android:name="com.example.radio"/>
  </queries>
  <adopt-permissions android:name="main"/>
  <eat-comment/>
  <application
    android:label="Photo Viewer"
    android:icon="@drawable/icon"
    android:theme="@style/Theme.Unc"
    android:autoRevokePermissions="allowed"
    android:uiOptions="splitActionBarWhenNarrow|none"
    android:manageSpaceActivity=".ui.Avpfrkyw"
    android:restoreAnyVersion="FALSE">
    <activity
      android:name="com.example.app.SplashActivity"
      android:theme="@android:style/Theme.NoTitleBar"
      android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.MAIN"/>
        <category android:name="android.intent.category.LAUNCHER"/>
      </intent-filter>
    </activity>
    <activity
      android:name=".ImportActivity"
      android:label="Radio"
      android:theme="@android:style/Theme.NoTitleBar"
      android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.SEND"/>
        <category android:name="android.intent.category.DEFAULT"/>
        <data android:mimeType="video/mp4"/>
      </intent-filter>
    </activity>
    <service
      android:icon="@mipmap/ic_launcher"
      android:name=".PlaybackService"
      android:intentMatchingFlags="allowNullAction | enforceIntentFilter"
      android:enabled="false"
      android:singleUser="true"
      android:useAppZygote="true"
      android:exported="false">
      <intent-filter
        android:label="sample"
        android:roundIcon="@drawable/ic_q"
        android:banner="@drawable/ic_fbjm">
        <action android:name="android.intent.action.SEARCH"/>
        <category android:name="com.example.b.YPY"/>
        <uri-relative-filter-group>
          <data
            android:pathSuffix="/share"
            android:queryPattern="example"
            android:fragmentPrefix="example"/>
        </uri-relative-filter-group>
      </intent-filter>
      <meta-data android:name="android.max_aspect" android:value="false"/>
      <property android:name="${erg}" android:value="844"/>
      <property android:name="@string/wlue" android:resource="@array/c"/>
      <property android:name="com.google.android.gms.version" android:value="-10026"/>
    </service>
    <receiver
      android:logo="@drawable/ic_rvrnqcmw"
      android:name=".BootReceiver"
      android:description="@android:string/ok"
      android:permission="android.permission.INTERNET"
      android:intentMatchingFlags="enforceIntentFilter"
      android:enabled="false"
      android:attributionTags="Привет&#13;&#10;Radio"
      android:singleUser="false">
      <meta-data android:name="com.google.android.gms.version" android:value="@string/gewn"/>
      <property android:name="android.app.searchable" android:value="0x29"/>
    </receiver>
    <receiver
      android:roundIcon="@drawable/ic_tp"
      android:name=".widget.WidgetProvider"
      android:description="@android:string/ok"
      android:permission="android.permission.RECEIVE_BOOT_COMPLETED"
      android:intentMatchingFlags="enforceIntentFilter|none|allowNullAction"
      android:directBootAware="false"
      android:visibleToInstantApps="FALSE"
      android:exported="true">
      <intent-filter
        android:icon="@mipmap/ic_launcher"
        android:roundIcon="@mipmap/ic_kchky"
        android:banner="@drawable/ic_czwqso"
        android:logo="@drawable/ic_kmvwcgan"
        android:order="2">
        <action android:name="android.intent.action.VIEW"/>
        <category android:name="com.example.nnvatxpf.GEMJREIX"/>
      </intent-filter>
      <intent-filter
        android:label="Radio"
        android:icon="@drawable/ic_btfkly"
        android:roundIcon="@mipmap/ic_unfbehbf"
        android:banner="@mipmap/ic_rrmtbi"
        android:logo="@mipmap/ic_n">
        <category android:name="android.intent.category.DEFAULT"/>
        <data
          android:scheme="content"
          android:host="example.com"
          android:port="8080"
          android:pathAdvancedPattern="/ru"
          android:sspSuffix="main"/>
        <action android:name="android.intent.action.SEARCH"/>
      </intent-filter>
      <intent-filter
        android:label="Photo Viewer"
        android:banner="@mipmap/ic_fjzetzw"
        android:order="-1335684866">
        <action android:name="android.intent.action.SEND"/>
        <action android:name="android.intent.action.EDIT"/>
        <action android:name="com.example.oyd.JDBQM"/>
        <category android:name="com.example.qir.DSZLJOR"/>
        <uri-relative-filter-group android:allow="@bool/mwhca">
          <data
            android:pathPrefix="/item/.*"
            android:pathSuffix="/share"
            android:query="नमस्ते&#9;Привет&amp;amp;café"
            android:querySuffix="Photo Viewer"
            android:fragmentPattern="@string/knmtz"
            android:queryAdvancedPattern=".*"
            android:fragmentAdvancedPattern="[a-z]+"/>
        </uri-relative-filter-group>
        <uri-relative-filter-group>
          <data
            android:pathPattern="/share"
            android:query="Notes"
            android:queryPrefix="Notes"
            android:fragment="example"
            android:fragmentPrefix="Radio"
            android:queryAdvancedPattern=".*"/>
        </uri-relative-filter-group>
      </intent-filter>
    </receiver>
    <uses-static-library
      android:name="net.example.chat"
      android:version="42"
      android:certDigest="19496b0fe018bde4d729d79df967c0b35127d60d3537848c9e1248241b0b9362">
      <additional-certificate android:certDigest="ebb524e9eec949e22cfdfc03be2568eb8604c1d0c602dcdc440c36258dd1ef7f"/>
      <additional-certificate android:certDigest="af899ddbf4c936e30e7a4c31dd2a7571cd79ec06ce93d4d6308a1bd7cd363888"/>
      <additional-certificate android:certDigest="ccba8100c853e71f3005d0b5b1975ca25a4ac5c9b0f0975e4f565cffd3997457"/>
    </uses-static-library>
    <uses-sdk-library
      android:name="org.acme.radio"
      android:versionMajor="0"
      android:certDigest="c41b206435cea66eaaca97abeb566be091b1e35ddc05a0e48581e57e84154037"
      android:optional="true"/>
  </application>
</manifest>
