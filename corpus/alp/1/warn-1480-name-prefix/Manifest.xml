<?xml version="1.0" encoding="UTF-8"?>
<manifest name="bar:com.example.memo"/>
