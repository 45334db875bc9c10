"""The parsers from PyPI. `pypi.py NAME` gives what one of them reads from each APK."""

import contextlib
import re
import sys
import zipfile
from importlib import import_module
from typing import Any
from xml.etree import ElementTree

from protocol import Answer, Request, serve

Facts = dict[str, object]

ANDROID = "{http://schemas.android.com/apk/res/android}"
KINDS = ["activity", "activity-alias", "service", "receiver", "provider"]


def number(text: str | None) -> object:
    """These parsers give every value as text, and a hexadecimal one as such."""
    return int(text, 16) if text and re.fullmatch("0x[0-9A-Fa-f]+", text) else text


def full_name(package: str, name: str) -> str:
    """For the interfaces that give a class name as it was written."""
    if name.startswith("."):
        return package + name
    return name if "." in name else f"{package}.{name}"


def launches(intent_filter: Any) -> bool:
    names = {(child.tag, child.get(ANDROID + "name")) for child in intent_filter}
    return names >= {("action", "android.intent.action.MAIN"), ("category", "android.intent.category.LAUNCHER")}


def facts_of_tree(root: Any) -> Facts:
    """For a parser that gives only XML."""

    def value(element: Any, name: str) -> Any:
        return None if element is None else element.get(ANDROID + name)

    def names(*tags: str) -> list[str]:
        return [name for child in root if child.tag in tags and (name := value(child, "name"))]

    package, application = root.get("package"), root.find("application")
    sdk = [None, *root.findall("uses-sdk")][-1]
    components = [
        (child, full_name(package or "", name))
        for child in ([] if application is None else application)
        if child.tag in KINDS and (name := value(child, "name"))
    ]
    return {
        "id": package,
        "version_name": value(root, "versionName"),
        "version_code": number(value(root, "versionCode")),
        "label": value(application, "label"),
        "min_sdk": number(value(sdk, "minSdkVersion")),
        "target_sdk": number(value(sdk, "targetSdkVersion")),
        "permissions": names("uses-permission", "uses-permission-sdk-23", "uses-permission-sdk-m"),
        "features": names("uses-feature"),
        "components": [{"kind": it.tag, "name": name, "exported": value(it, "exported")} for it, name in components],
        "launchers": [
            name
            for it, name in components
            if it.tag.startswith("activity") and any(map(launches, it.findall("intent-filter")))
        ],
    }


def facts_of_apk(apk: Any) -> Facts:
    """androguard and its fork pyaxmlparser have the same methods."""
    if not apk.is_valid_APK():
        raise ValueError("is_valid_APK() is false")
    root = apk.get_android_manifest_xml()
    # pyaxmlparser has no method for aliases.
    aliases = apk.get_all_attribute_value("activity-alias", "name")
    lists = [apk.get_activities(), aliases, apk.get_services(), apk.get_receivers(), apk.get_providers()]
    facts = {
        "id": apk.get_package(),
        "version_name": apk.get_androidversion_name(),
        "version_code": number(apk.get_androidversion_code()),
        "min_sdk": number(apk.get_min_sdk_version()),
        "target_sdk": number(apk.get_target_sdk_version()),
        "permissions": apk.get_permissions(),
        "components": [{"kind": kind, "name": name} for kind, names in zip(KINDS, lists) for name in names],
    }
    # Without a label, it gives that of an activity, as it says it does.
    if apk.get_attribute_value("application", "label") is not None:
        facts["label"] = apk.get_app_name()
    # It also lists the features of each group, as it says it does.
    if root.find("feature-group") is None:
        facts["features"] = apk.get_features()
    # It leaves out a disabled launcher, which is as fair as listing it.
    if all(element.get(ANDROID + "enabled") != "false" for element in root.iter()):
        facts["launchers"] = [full_name(apk.get_package(), name) for name in apk.get_main_activities()]
    return facts


def androguard(path: str) -> Facts:
    import_module("loguru").logger.disable("androguard")
    return facts_of_apk(import_module("androguard.core.apk").APK(path))


def pyaxmlparser(path: str) -> Facts:
    return facts_of_apk(import_module("pyaxmlparser").APK(path))


def apkutils(path: str) -> Facts:
    with import_module("apkutils").APK.from_file(path, strict=True) as apk:
        return facts_of_tree(ElementTree.fromstring(apk.get_manifest()))


def apkutils2(path: str) -> Facts:
    return facts_of_tree(ElementTree.fromstring(import_module("apkutils2").APK(path).get_org_manifest() or ""))


def apkinspector(path: str) -> Facts:
    return facts_of_tree(ElementTree.fromstring(import_module("apkInspector.axml").parse_apk_for_manifest(path)))


def pyaxml(path: str) -> Facts:
    # Its library takes only the manifest.
    with zipfile.ZipFile(path) as apk:
        manifest = apk.read("AndroidManifest.xml")
    return facts_of_tree(import_module("pyaxml").AXML.from_axml(manifest).to_xml())


PARSERS = {it.__name__: it for it in [androguard, pyaxmlparser, apkutils, apkutils2, apkinspector, pyaxml]}


def read(request: Request) -> Answer:
    try:
        with contextlib.redirect_stdout(sys.stderr):
            return Answer("accepted", facts=PARSERS[sys.argv[1]](str(request.path)))
    except (ImportError, MemoryError):
        raise
    except Exception as error:  # noqa: BLE001 (an exception is how a library refuses a file)
        return Answer("rejected", f"{type(error).__name__}: {error}")


if __name__ == "__main__":
    if sys.argv[1] not in PARSERS:
        sys.exit(f"there is no adapter for {sys.argv[1]}")
    sys.exit(serve(read))
