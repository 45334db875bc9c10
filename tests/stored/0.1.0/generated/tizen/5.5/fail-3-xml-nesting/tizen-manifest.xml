<?xml version="1.0" encoding="utf-8"?>
<manifest
xmlns="http://tizen.org/ns/packages"
api-version="4.8"
install-location="auto"
package="gk.57kXNNJt"
type="tpk"
version="9.255.65535">
<description>مرحبا"notes</description>
<profile name="wearable" />
<profile name="mobile" >
<ui-application
appid="qkz.oGYK11"
exec="Привет"
type="c++app"
hw-acceleration="off">
<label>Radio&amp;amp;Radio&amp;amp;設定</label>
<label xml:lang="ps-gq">設定 &lt; a🙂z'x</label>
<icon>שלום</icon>
<app-control>
<operation name="app:carkdc" />
</app-control>
<datacontrol
providerid="Größe &lt; שלום&#13;&#10;नमस्ते"
access="ReadOnly"
type="Sql" />
<datacontrol
providerid="Radio&amp;amp;x"
access="ReadOnly"
type="Map" />
</ui-application>
<service-application
appid="koz.VmG0low2"
exec="notes: Größe"
type="webapp"
auto-restart="false"
on-boot="false">
<label>Radio]]&gt;שלום</label>
<icon>x שלום</icon>
<app-control>
<uri name="a🙂z" />
<uri name="notes'שלום&#10;notes" />
<uri name="a🙂z" />
</app-control>
<app-control />
<metadata
key="café'x"
value="Radio नमस्ते" />
<metadata
key="sample x"
value="שלום #Größe" />
<datacontrol
providerid="Radio &gt; Radio&quot;a🙂z"
access="ReadWrite"
type="Sql" />
<background-category value="background-network" />
</service-application>
<service-application
appid="ZG6"
exec="sample"
type="webapp"
auto-restart="false"
on-boot="false"
multiple="false">
<label xml:lang="ig-dj">sample &amp; x</label>
<icon xml:lang="ga-ki">sample"設定</icon>
<metadata
key="sample"
value="Größe'नमस्ते x" />
</service-application>
<service-application
appid="f5"
exec="x &gt; שלום"
type="c++app"
multiple="true">
<label xml:lang="ve-td">Radio café</label>
<metadata key="x'مرحبا &gt; नमस्ते" />
<metadata key="Größe" />
<metadata key="設定'café'مرحبا" />
<background-category value="iot-communication" />
</service-application>
<component-based-application
appid="org.tizen.tBI"
exec="Привет"
type="c++app">
<icon>Radio Größe</icon>
<icon xml:lang="ay-cl">café</icon>
<metadata
key="x&#13;&#10;Radio'café"
value="a🙂z" />
<datacontrol
providerid="sample 設定"
access="ReadWrite"
type="Sql" />
<background-category value="media" />
<background-category value="iot-communication" />
<background-category value="media" />
<frame-component
id="org.example.4C"
main="false"
launch_mode="single">
<label xml:lang="lv-vi">x</label>
<icon xml:lang="lb-is">Radio</icon>
</frame-component>
<service-component id="Vfs_">
<icon>sample</icon>
<label>Größe</label>
<icon>notes नमस्ते</icon>
</service-component>
</component-based-application>
<component-based-application
appid="org.example.0"
exec="café Radio 設定"
type="webapp">
<label xml:lang="sc-sa">sample</label>
<label xml:lang="ar-ec">नमस्ते]]&gt;مرحبا नमस्ते</label>
<label xml:lang="sq-ve">設定  مرحبا</label>
<datacontrol
providerid="Radio'مرحبا"
access="ReadOnly"
type="Map" />
<datacontrol
providerid="Привет]]&gt;café&#9;notes"
access="WriteOnly"
type="Sql" />
<service-component id="org.tizen.zeQ">
<label xml:lang="ie-il">नमस्ते café</label>
<icon xml:lang="as-vc">שלום&#13;
שלום</icon>
</service-component>
<service-component id="Q">
<label xml:lang="hy-bd">sample مرحبا&amp;amp;notes</label>
<icon xml:lang="ch-sr">設定</icon>
</service-component>
</component-based-application>
<feature name="http://tizen.org/feature/tqakk.lu.ffhnsr">true</feature>
</manifest>