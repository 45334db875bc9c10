<?xml version='1.0' encoding='WINDOWS-1252'?>
<manifest name='org.example.recorder' version='35' arch='arm' textdomain='^N^n' bindtextdomain=''>
<about>
<version>1.0</version>
<copyright>Copyright (c) 2008 Example Inc.</copyright>
<logo>/rsc/logo.png</logo>
</about>
<about>
<version>1.2.3</version>
<copyright>Copyright (c) 2008 Example Inc.</copyright>
</about>
<notifications>
<register></register>
</notifications>
<export>
<classpath>lib/zqdmu.jar</classpath>
<as>libcodec.so.1</as>
<classpath>lib/memo.jar</classpath>
<library>libsync.so</library>
</export>
<export>
<library>lib/libalp_codec.so</library>
</export>
</manifest>