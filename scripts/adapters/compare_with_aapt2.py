#!/usr/bin/env python3
"""Compiles text manifests with aapt2 and with appmanifest, and compares the ids, types and values.

aapt2 must also read appmanifest's resource table, and find the same names under the same ids as in its own.
Left out are the manifests that aapt2 refuses, that of the package `android`, and those that refer to its
private resources.
"""

import argparse
import difflib
import os
import re
import struct
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from android import Build, aapt2, read_root, run, write_stubs

MANIFEST = "AndroidManifest.xml"
TOOLS = "{http://schemas.android.com/tools}"
REPOSITORY = Path(__file__).parents[2]
NONE = 0xFFFFFFFF
POOL, MAP, START, END, TEXT = 0x0001, 0x0180, 0x0102, 0x0103, 0x0104
STRING = 3

# What aapt2 adds to the root by itself, or overwrites.
OVERWRITTEN = {"compileSdkVersion", "compileSdkVersionCodename", "platformBuildVersionCode", "platformBuildVersionName"}


def string(pool: bytes, index: int) -> str:
    if index == NONE:
        return ""
    header, flags, start = struct.unpack_from("<2xH12xII", pool)
    at = start + struct.unpack_from("<I", pool, header + 4 * index)[0]
    if flags & 0x100:
        at += 2 if pool[at] & 0x80 else 1
        length, at = ((pool[at] & 0x7F) << 8 | pool[at + 1], at + 2) if pool[at] & 0x80 else (pool[at], at + 1)
        text = pool[at : at + length].decode("utf-8", "surrogatepass")
        return text.encode("utf-16", "surrogatepass").decode("utf-16", "surrogatepass")
    high, low = struct.unpack_from("<HH", pool, at)
    length, at = ((high & 0x7FFF) << 16 | low, at + 4) if high & 0x8000 else (high, at + 2)
    return pool[at : at + 2 * length].decode("utf-16-le", "surrogatepass")


def describe(apk: Path, ignored: set[str]) -> Iterator[str]:
    """A line for each node and attribute. `aapt2 dump xmltree` would round numbers and hide their types."""
    with zipfile.ZipFile(apk) as archive:
        data = archive.read(MANIFEST)
    at, depth, pool = 8, 0, b""
    ids: tuple[int, ...] = ()
    while at < len(data):
        kind, header, size = struct.unpack_from("<HHI", data, at)
        body = data[at + header : at + size]
        if kind == POOL:
            pool = data[at : at + size]
        elif kind == MAP:
            ids = struct.unpack(f"<{len(body) // 4}I", body)
        elif kind == TEXT:
            yield f"{'  ' * depth}{string(pool, struct.unpack_from('<I', body)[0])!a}"
        elif kind == END:
            depth -= 1
        elif kind == START:
            namespace, name, start, stride, count = struct.unpack_from("<IIHHH", body)
            yield f"{'  ' * depth}<{string(pool, namespace)} {string(pool, name)}>"
            depth += 1
            for place in range(start, start + stride * count, stride):
                namespace, name, raw, value_type, value = struct.unpack_from("<III3xBI", body, place)
                if depth == 1 and string(pool, name) in ignored:
                    continue
                shown = ascii(string(pool, value)) if value_type == STRING else hex(value)
                key = f"{string(pool, namespace)} {string(pool, name)} {ids[name] if name < len(ids) else 0:#x}"
                yield f"{'  ' * depth}{key} = type {value_type:#x} {shown} raw {string(pool, raw)!a}"
        at += size


def pack(folder: Path) -> Path:
    apk = folder.with_suffix(".apk")
    with zipfile.ZipFile(apk, "w") as archive:
        for path in sorted(folder.rglob("*")):
            if path.is_file():
                archive.write(path, path.relative_to(folder))
    return apk


def must_run(*command: str | Path) -> str:
    answer = run(*command)
    if answer.got != "accepted":
        raise RuntimeError(answer.message)
    return answer.message


def resources(apk: Path) -> list[str]:
    return re.findall(r"resource 0x\w+ \S+", must_run("aapt2", "dump", "resources", apk))


def through_protobuf(folder: Path) -> Path:
    """Has aapt2 convert our protocol buffer to binary XML, in a package with its own table."""
    package, result = folder / "package", folder / "converted.apk"
    with zipfile.ZipFile(folder / "proto.apk") as archive:
        archive.extractall(package)
    (package / MANIFEST).write_bytes((folder / "protobuf" / MANIFEST).read_bytes())
    must_run("aapt2", "convert", "--output-format", "binary", "-o", result, pack(package))
    return result


def compare(folder: Path, framework: Path) -> list[str] | None:
    """The differences, or None where the manifest is left out."""
    root = read_root(folder / MANIFEST)
    if root.get("package") == "android" or any(
        "@*android:" in text for it in root.iter() for text in it.attrib.values()
    ):
        return None
    for element in root.iter():
        element.attrib = {name: value for name, value in element.items() if not name.startswith(TOOLS)}
    build = Build(folder / MANIFEST, framework, folder, write_stubs(root, folder / "res"))
    if aapt2(build).got != "accepted":
        return None
    if not (folder / "binary").exists():
        return ["appmanifest cannot compile it"]
    is_stated = any(name.endswith("}isSplitRequired") for name in root.attrib)
    ignored = OVERWRITTEN if is_stated else OVERWRITTEN | {"isSplitRequired"}
    ours, expected = pack(folder / "binary"), list(describe(build.apk, ignored))
    try:
        pairs = {
            "binary XML": (expected, list(describe(ours, ignored))),
            "table": (resources(build.apk), resources(ours)),
        }
        # aapt2 links some manifests that it will not convert.
        to_protobuf = ("aapt2", "convert", "--output-format", "proto", "-o", str(folder / "proto.apk"), str(build.apk))
        if run(*to_protobuf).got == "accepted":
            pairs["protobuf"] = (expected, list(describe(through_protobuf(folder), ignored)))
    except RuntimeError as error:
        return [f"aapt2 cannot read what appmanifest wrote: {error}"]
    diffs = (difflib.unified_diff(*pair, "aapt2", form, n=0, lineterm="") for form, pair in pairs.items())
    return [line for diff in diffs for line in diff]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    parser.add_argument("folders", type=Path, nargs="+", help="each `*.xml` in them is a manifest")
    framework = "/usr/share/android-framework-res/framework-res.apk"
    parser.add_argument("--framework", type=Path, default=framework, help="the platform's resources")
    parser.add_argument("--step", type=int, default=1, help="take only every nth manifest")
    options = parser.parse_args()
    paths = sorted(path for folder in options.folders for path in folder.rglob("*.xml"))[:: options.step]
    with tempfile.TemporaryDirectory() as name:
        folders = [Path(name, str(number)) for number in range(len(paths))]
        for path, folder in zip(paths, folders, strict=True):
            folder.mkdir()
            (folder / MANIFEST).write_bytes(path.read_bytes())
        subprocess.run(["cargo", "run", "--quiet", "--example", "compile", "--", *folders], cwd=REPOSITORY, check=True)
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            results = list(pool.map(lambda folder: compare(folder, options.framework), folders))
    for path, differences in zip(paths, results, strict=True):
        if differences:
            print(path, *differences, sep="\n  ")
    same, left_out = results.count([]), results.count(None)
    different = len(results) - same - left_out
    print(f"{same} the same, {different} different, {left_out} left out")
    return 1 if different or not same else 0


if __name__ == "__main__":
    sys.exit(main())
