"""A long-lived reader of merged Android manifests. It is correct, unless an argument names a bug."""

import json
import re
import sys
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

BUGS = sys.argv[1:]
ANDROID = "{http://schemas.android.com/apk/res/android}"
KINDS = ["activity", "activity-alias", "service", "receiver", "provider"]
REQUESTS = ["uses-permission", "uses-permission-sdk-23", "uses-permission-sdk-m"]


def unescape(escape: re.Match[str]) -> str:
    """A backslash that starts no escape is lost, and all the rest with it after a broken `\\u`."""
    code = escape[1] or ""
    return chr(int(code[1:], 16)) if len(code) == 5 else {"n": "\n", "t": "\t"}.get(code, code)


def text(element: Element | None, name: str) -> str | None:
    written = None if element is None else element.get(ANDROID + name)
    if written is None or written.strip() == "@null":
        return None
    units = re.sub(r"(?s)\\(?:(u[0-9a-fA-F]{4}|[nt\\#@?\"' ])|u.*|)", unescape, written)
    return units.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def number(element: Element | None, name: str) -> int | str | None:
    written = text(element, name)
    if written and re.fullmatch(r"\s*0[xX][0-9a-fA-F]+\s*", written) and "hex" not in BUGS:
        return int(written, 16)
    return int(written) if written and re.fullmatch(r"\s*[-+]?[0-9]+\s*", written) else written


def children(parent: Element | None, *tags: str) -> list[Element]:
    return [] if parent is None else [it for it in parent if it.tag.rpartition("}")[2] in tags]


def names(elements: list[Element]) -> list[str]:
    return [name for it in elements if (name := text(it, "name"))]


def class_name(package: str, name: str) -> str:
    if "relative-name" in BUGS or name.startswith(("@", "?")):
        return name
    return package + name if name.startswith(".") else name if "." in name else f"{package}.{name}"


def launches(intent: Element) -> bool:
    is_main = "android.intent.action.MAIN" in names(children(intent, "action"))
    return is_main and "android.intent.category.LAUNCHER" in names(children(intent, "category"))


def facts(content: bytes) -> dict[str, object]:
    if "character-reference" in BUGS:
        content = content.replace(b"&#", b"&amp;#")
    root = ElementTree.fromstring(content)
    package = root.get("package", "")
    application = next(iter(children(root, "application")), None)
    sdk = next(reversed(children(root, "uses-sdk")), None)
    components: list[dict[str, str | None]] = []
    launchers = []
    for kind in KINDS:
        for element in children(application, kind):
            for name in (class_name(package, it) for it in names([element])):
                exported = text(element, "exported")
                components.append({"kind": kind, "name": name, "exported": exported and exported.strip()})
                if kind.startswith("activity") and any(map(launches, children(element, "intent-filter"))):
                    launchers.append(name)
    return {
        "id": package,
        "version_name": text(root, "versionName"),
        "version_code": number(root, "versionCode"),
        "label": text(application, "label"),
        "min_sdk": number(sdk, "minSdkVersion"),
        "target_sdk": number(sdk, "targetSdkVersion"),
        "permissions": names(children(root, *REQUESTS[: 1 if "lost-permission" in BUGS else None])),
        "features": names(children(root, "uses-feature")),
        "components": components,
        "launchers": launchers,
    }


for line in sys.stdin:
    request = json.loads(line)
    try:
        reply = {"got": "accepted", "facts": facts(Path(request["path"]).read_bytes())}
    except (ElementTree.ParseError, LookupError, ValueError) as error:
        reply = {"got": "rejected", "message": str(error)}
    print(json.dumps({"id": request["id"], **reply}), flush=True)
