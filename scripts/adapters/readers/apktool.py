"""Apktool, in one Java process for all APKs. Its arguments are its folder and the path of appmanifest.

Apktool writes a source manifest, with aapt2's escapes, so `appmanifest facts` reads that text.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

from protocol import Answer, Request, serve


def read(java: "subprocess.Popen[str]", appmanifest: str, request: Request) -> Answer:
    assert java.stdin and java.stdout
    with tempfile.TemporaryDirectory(dir=request.path.parent) as folder:
        manifest = Path(folder, "decoded/AndroidManifest.xml")
        print(request.path, manifest.parent, sep="\n", file=java.stdin, flush=True)
        reply = java.stdout.readline()
        if not reply:
            sys.exit("Java has ended")
        if reply.strip():
            return Answer("rejected", reply)
        try:
            ElementTree.parse(manifest)
        except (ElementTree.ParseError, OSError) as error:
            return Answer("rejected", f"what it wrote is no XML: {error}")
        command = [appmanifest, "facts", "-", "--format", "android", "--edition", "merged", "--output", "json"]
        done = subprocess.run(command, input=manifest.read_bytes(), capture_output=True, check=False)
    return Answer("accepted", facts=json.loads(done.stdout)["files"][0]["facts"])


def main(installed: str, appmanifest: str) -> int:
    options = ["-Xms700m", "-Xmx700m", "-Xmn500m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"]
    options += ["-XX:+ExitOnOutOfMemoryError", "-XX:-UsePerfData"]
    command = ["java", *options, "-cp", f"{installed}:{installed}/apktool.jar", "Decode", f"{installed}/framework"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, errors="replace") as java:
        return serve(lambda request: read(java, appmanifest, request))


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
