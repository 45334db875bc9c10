<?xml version="1.0" encoding="UTF-8"?>
<manifest xmlns="http://tizen.org/ns/packages" api-version="4.0" package="org.tizen.notes" version="2.9.9">
	<ui-application appid="com.example.steps" exec="notes" type="capp" />
</manifest>
