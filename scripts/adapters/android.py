"""Compiles a lone manifest with aapt or aapt2. The manifest's own bytes are never changed."""

import argparse
import json
import re
import signal
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from xml.etree import ElementTree

from protocol import Answer, Request, answer_once, serve

ANDROID = "{http://schemas.android.com/apk/res/android}"
REFERENCE = re.compile(r"(?P<sigil>[@?])\*?(?:(?P<package>[\w.]+):)?(?:(?P<type>[a-z]+)/)?(?P<name>[\w.-]+)")

# How a resource of each type but `xml` is declared. A reference to any other type is the manifest's fault.
FILE_TYPES = "anim animator drawable font interpolator layout menu mipmap navigation raw transition"
VALUES = {
    **dict.fromkeys(FILE_TYPES.split(), "@android:string/ok"),
    "bool": "true",
    "color": "#000",
    "dimen": "1dp",
    "fraction": "1%",
    "id": "",
    "integer": "1",
    # aapt looks the string up where it expects a name.
    "string": "com.example.stub",
}
STUBS = {
    **{kind: f'<item type="{kind}" name="{{}}">{value}</item>' for kind, value in VALUES.items()},
    **{kind: f'<{kind} name="{{}}"/>' for kind in ("array", "plurals")},
    "style": '<style name="{}" parent=""/>',
    "attr": '<attr name="{}" format="string"/>',
}


@dataclass(frozen=True)
class Build:
    manifest: Path
    framework: Path
    folder: Path
    resources: Path | None

    @property
    def apk(self) -> Path:
        return self.folder / "out.apk"


Tool = Callable[[Build], Answer]


def aapt(build: Build) -> Answer:
    resources: list[str | Path] = ["-S", build.resources] if build.resources else []
    return run("aapt", "package", "-M", build.manifest, "-I", build.framework, "-F", build.apk, *resources)


def aapt2(build: Build) -> Answer:
    compiled = [build.folder / "res.zip"] if build.resources else []
    if build.resources:
        stubs = run("aapt2", "compile", "--dir", build.resources, "-o", *compiled)
        if stubs.got != "accepted":
            return stubs
    return run("aapt2", "link", "--manifest", build.manifest, "-I", build.framework, "-o", build.apk, *compiled)


def run(*command: str | Path) -> Answer:
    done = subprocess.run(command, check=False, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    message = done.stdout.decode(errors="replace")
    if done.returncode < 0:
        return Answer("crashed", f"{message}{command[0]} ended with {signal.Signals(-done.returncode).name}\n")
    return Answer("rejected" if done.returncode else "accepted", message)


def with_facts(tool: Tool, build: Build) -> Answer:
    """Adds what a device's reader finds in the tool's output. A reference there has lost its name, and is left out."""
    answer = tool(build)
    if answer.got != "accepted":
        return answer
    with zipfile.ZipFile(build.apk) as apk:
        compiled = apk.extract("AndroidManifest.xml", build.folder / "compiled")
    read = run(Path(__file__).with_name("device"), compiled)
    if read.got != "accepted":
        return Answer("accepted", read.message)
    facts = json.loads(read.message)["facts"]
    return replace(answer, facts={key: it for key, it in facts.items() if '{"reference":' not in json.dumps(it)})


def read_root(path: Path) -> ElementTree.Element:
    """A file that Python cannot read has nothing to stub or skip, and goes to the tool as it is."""
    try:
        return ElementTree.parse(path).getroot()
    except (ElementTree.ParseError, LookupError, ValueError):
        return ElementTree.Element("manifest")


def terms(root: ElementTree.Element) -> Iterator[str]:
    """What the manifest uses, spelt as in `after-api-29.txt`."""
    for element in root.iter():
        yield from (f"{element.tag}/{child.tag}" for child in element)
        for qualified, value in element.items():
            if qualified.startswith(ANDROID):
                name = qualified.removeprefix(ANDROID)
                yield f"android:{name}"
                yield from (f"android:{name}={word.strip()}" for word in value.split("|"))


def references(root: ElementTree.Element) -> list[re.Match[str]]:
    values = (value.strip() for element in root.iter() for value in element.attrib.values())
    return [found for value in values if (found := REFERENCE.fullmatch(value)) and found["package"] != "android"]


def reason_to_skip(request: Request, root: ElementTree.Element, newer: set[str]) -> str | None:
    if request.format not in (None, "android"):
        return "it is no Android manifest"
    if request.edition == "source":
        return "the manifest merger has yet to run on it"
    if term := next((term for term in terms(root) if term in newer), None):
        return f"`{term}` is newer than the tool"
    if other := next((it for it in references(root) if it["package"] not in (None, root.get("package"))), None):
        return f"`{other[0]}` is in another package"
    return None


def write_stubs(root: ElementTree.Element, resources: Path) -> Path | None:
    """Declares each resource that the manifest names, so that a missing one is no verdict."""
    wanted = {(it["type"] or ("attr" if it["sigil"] == "?" else ""), it["name"]) for it in references(root)}
    if not wanted:
        return None
    values = "".join(STUBS[kind].format(name) for kind, name in sorted(wanted) if kind in STUBS)
    files = {"values/stubs.xml": f"<resources>{values}</resources>"}
    # Newer versions of aapt2 open the file that `android:localeConfig` names, and check its root.
    files |= {f"xml/{name}.xml": "<locale-config/>" for kind, name in wanted if kind == "xml"}
    for path, text in files.items():
        (resources / path).parent.mkdir(parents=True, exist_ok=True)
        (resources / path).write_text(text, encoding="utf-8")
    return resources


def judge(tool: Tool, framework: Path, newer: set[str], request: Request) -> Answer:
    root = read_root(request.path)
    if reason := reason_to_skip(request, root, newer):
        return Answer("skipped", reason + "\n")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        answer = tool(Build(request.path, framework, folder, write_stubs(root, folder / "res")))
    return replace(answer, message=answer.message.replace(f"{name}/", ""))


def main(tool: Tool, description: str | None) -> None:
    parser = argparse.ArgumentParser(description=description, formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    parser.add_argument("manifest", type=Path, nargs="?", help="without it, the adapter is long-lived")
    framework = "/usr/share/android-framework-res/framework-res.apk"
    parser.add_argument("--framework", type=Path, default=framework, help="the platform's resources")
    newer = Path(__file__).with_name("after-api-29.txt")
    parser.add_argument("--newer", type=Path, default=newer, help="the names that the tool cannot know")
    parser.add_argument("--facts", action="store_true", help="give the facts that the `device` adapter reads")
    options = parser.parse_args()
    for path in (options.framework, options.newer):
        if not path.exists():
            parser.error(f"{path} does not exist")
    names = {word for line in options.newer.read_text().splitlines() for word in line.partition("#")[0].split()}
    bound = partial(judge, partial(with_facts, tool) if options.facts else tool, options.framework, names)
    sys.exit(answer_once(bound, options.manifest) if options.manifest else serve(bound))
