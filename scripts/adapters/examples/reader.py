import json
import sys
from xml.etree import ElementTree

ANDROID = "{http://schemas.android.com/apk/res/android}"

root = ElementTree.parse(sys.argv[1]).getroot()
permissions = [it.get(ANDROID + "name") for it in root.findall("uses-permission")]
print(json.dumps({"facts": {"id": root.get("package"), "permissions": permissions}}))
