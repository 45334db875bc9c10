%YAML 1.1
---
{'formatVersion': 1, 'formatType': "am-package"}
---
{"id": "io.qt.browser", "icon": "icon.png", 'name': {'en': 'Climate', 'en_US': "Navigation"}, "version": '00.71-alpha1', "applications": [
    {
        "id": "com.example\U0000002eradio",
        "code": "\u0061pp.qml",
        "runtime": 'qml',
        "capabilities": ['call-out']
    },
    {"id": 'org.example.climate', 'logging': {}, 'icon': "icon.png", 'runtime': 'qml', "code": "Main.qml", "categories": [
        'app'
    ]},
    {'id': "et", "name": {
        'en': "Music",
        'cs': 'Music',
        "en_US": "Settings"
    }, "categories": ["app", 'navigation', 'widget'], "code": " a ", 'runtime': 'native', "capabilities": [
        "networkAccess",
        'call-out'
    ]}
]}
