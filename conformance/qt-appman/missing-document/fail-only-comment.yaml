# formatType: am-application
