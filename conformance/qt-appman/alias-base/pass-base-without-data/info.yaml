formatVersion: 1
formatType: am-application
