<manifest name="com.example.memo" version="1">
	<application>
		<icon>icon_memo.png</icon>
		<name>Voice Recorder</name>
	</application>
	<about>
		<version>1.2.3</version>
		<copyright>x
設定</copyright>
	</about>
	<settings>
		<key>server</key>
	</settings>
</manifest>
