<manifest version="2"/>
