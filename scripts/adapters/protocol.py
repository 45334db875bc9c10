"""Both of the ways in which `appmanifest test` and `difftest` talk to an implementation."""

import json
import os
import sys
import traceback
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

Got = Literal["accepted", "rejected", "crashed", "skipped"]

EXIT_STATUS: dict[Got, int] = {"accepted": 0, "rejected": 1, "crashed": 70, "skipped": 77}


@dataclass(frozen=True)
class Request:
    path: Path
    format: str | None
    edition: str | None


@dataclass(frozen=True)
class Answer:
    got: Got
    message: str = ""
    normal: dict[str, object] | None = None
    facts: dict[str, object] | None = None


Judge = Callable[[Request], Answer]


def answer_once(judge: Judge, path: Path) -> int:
    """Gives the exit status for one file."""
    request = Request(path, os.getenv("APPMANIFEST_FORMAT"), os.getenv("APPMANIFEST_EDITION"))
    try:
        answer = judge(request)
    except Exception:  # noqa: BLE001 (Python would exit with 1, which rejects)
        answer = Answer("crashed", traceback.format_exc())
    print(answer.message, end="", file=sys.stderr)
    values = {"normal": answer.normal, "facts": answer.facts}
    if given := {key: value for key, value in values.items() if value is not None}:
        print(json.dumps(given))
    return EXIT_STATUS[answer.got]


def serve(judge: Judge) -> int:
    """Answers each line of stdin. After an exception, appmanifest starts the adapter again."""
    for line in sys.stdin:
        request = json.loads(line)
        answer = judge(Request(Path(request["path"]), request["format"], request["edition"]))
        print(json.dumps({"id": request["id"], **vars(answer)}), flush=True)
    return 0
