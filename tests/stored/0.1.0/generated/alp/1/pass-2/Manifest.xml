<?xml version="1.0"?>
<manifest
    name="org.azwjfbnl.nyif.p0a12h"
    desired_filename="c-bar"
    searchpath=":/rsc/"
    textdomain=""
    bindtextdomain="!">
    <application>
        <icon>xrk.png</icon>
        <backgrounding>preferred</backgrounding>
        <default-category>設定 नमस्ते</default-category>
        <Default_env>vZAv=2.OPLש#;xyBD=wשM;</Default_env>
        <hidden>true</hidden>
        <prefpanel>true</prefpanel>
        <transient>true</transient>
        <vendor>Größe &#38; שלום</vendor>
        <description>設定</description>
    </application>
    <extractor>
        <library>libjxpyp.so</library>
    </extractor>
    <thumbnailer_for>
        <extension>cdbpa.gz</extension>
        <mimetype>CtJM/mD.Z</mimetype>
    </thumbnailer_for>
    <export>
        <library>lib/libvny.so</library>
        <as>libu.so.3</as>
    </export>
    <export>
        <classpath>gmq/</classpath>
    </export>
    <export>
        <library>/libfjrlccj.so</library>
    </export>
</manifest>
<!-- two
lines -->
