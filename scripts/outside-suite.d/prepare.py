#!/usr/bin/env python3
"""Turns a checkout of a public suite into a folder for `scripts/outside-suite`."""

import argparse
import re
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

XML_BASE = "{http://www.w3.org/XML/1998/namespace}base"
COLLECTIONS = ("eduni/", "ibm/", "oasis/", "sun/")
QUOTED = re.compile(rb"<!--.*?-->|<\?(?!xml\s).*?\?>|<!\[CDATA\[.*?]]>", re.DOTALL)


def applies(test: ElementTree.Element) -> bool:
    """Whether the test is for a namespace-aware parser of XML 1.0, fifth edition, without external entities."""
    return (
        test.get("TYPE") != "error"
        and test.get("ENTITIES", "none") == "none"
        and test.get("NAMESPACE", "yes") == "yes"
        and "1.1" not in test.get("RECOMMENDATION", "")
        and "1.0" in test.get("VERSION", "1.0").split()
        and "5" in test.get("EDITION", "5").split()
    )


def has_doctype(content: bytes) -> bool:
    # Dropping the zero bytes makes UTF-16 searchable.
    return b"<!DOCTYPE" in QUOTED.sub(b"", content.replace(b"\0", b""))


def xmlconf(checkout: Path, out: Path) -> Iterator[str]:
    data = checkout / "packages/test-data"
    yield "file\texpected\thas_doctype"
    for group in ElementTree.parse(data / "cleaned/xmlconf-flattened.xml").getroot():
        base = group.get(XML_BASE, "")
        if not base.startswith(COLLECTIONS):
            continue
        for test in filter(applies, group.iter("TEST")):
            content = (data / "xmlconf" / base / test.attrib["URI"]).read_bytes()
            name = test.attrib["ID"].removesuffix(".xml") + ".xml"
            (out / name).write_bytes(content)
            expected = "not-well-formed" if test.get("TYPE") == "not-wf" else "well-formed"
            yield f"{name}\t{expected}\t{'yes' if has_doctype(content) else 'no'}"


def yaml_test_suite(checkout: Path, out: Path) -> Iterator[str]:
    yield "id\texpected"
    # An id has four characters. The folders `name` and `tags` hold only links.
    for pattern in ("[0-9A-Z]???/in.yaml", "[0-9A-Z]???/*/in.yaml"):
        for path in sorted(checkout.glob(pattern)):
            name = "-".join(path.parent.relative_to(checkout).parts)
            (out / f"{name}.yaml").write_bytes(path.read_bytes())
            expected = "invalid" if path.with_name("error").exists() else "valid"
            yield f"{name}\t{expected}"


def main() -> None:
    suites = {"xmlconf": xmlconf, "yaml-test-suite": yaml_test_suite}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("suite", choices=suites)
    parser.add_argument("checkout", type=Path)
    parser.add_argument("out", type=Path)
    args = parser.parse_args()
    args.out.mkdir(parents=True, exist_ok=True)
    rows = suites[args.suite](args.checkout, args.out)
    (args.out / "EXPECTED.tsv").write_text("".join(f"{row}\n" for row in rows), encoding="utf-8")


if __name__ == "__main__":
    main()
