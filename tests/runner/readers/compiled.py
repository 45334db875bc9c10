"""A long-lived reader of the version name and the label in binary XML. An argument names a bug."""

import json
import struct
import sys
from pathlib import Path

BUGS = sys.argv[1:]
POOL, MAP, START = 0x0001, 0x0180, 0x0102
WANTED = {"manifest": ("version_name", 0x0101021C), "application": ("label", 0x01010001)}


def length(chunk: bytes, at: int, width: int) -> tuple[int, int]:
    """A length of one or two units, and the offset after it."""
    first, second = (int.from_bytes(chunk[it : it + width], "little") for it in (at, at + width))
    high = 1 << (8 * width - 1)
    return ((first - high) << 8 * width | second, at + 2 * width) if first & high else (first, at + width)


def string(pool: bytes, index: int) -> str:
    header, flags, start = struct.unpack_from("<2xH12xII", pool)
    at = start + struct.unpack_from("<I", pool, header + 4 * index)[0]
    if flags & 0x100:
        units, at = length(pool, at, 1)
        size, at = length(pool, at, 1)
        text = pool[at : at + (units if "utf-8-length" in BUGS else size)].decode("utf-8", "surrogatepass")
        return text.encode("utf-16", "surrogatepass").decode("utf-16")
    units, at = length(pool, at, 2)
    return pool[at : at + 2 * units].decode("utf-16-le")


def value(element: bytes, wanted: int, ids: list[int], pool: bytes) -> object:
    """A device looks no further than the first id that is too large."""
    start, stride, count = struct.unpack_from("<HHH", element, 8)
    for at in range(start, start + stride * count, stride):
        name, kind, data = struct.unpack_from("<4xI7xBI", element, at)
        found = ids[name] if name < len(ids) else 0
        if found == wanted and kind in (1, 2):
            return f"{'@?'[kind - 1]}{data:08X}" if data else None
        if found == wanted:
            return string(pool, data) if kind == 3 else data
        if found > wanted:
            break
    return None


def facts(content: bytes) -> dict[str, object]:
    found: dict[str, object] = {}
    pool, ids = b"", list[int]()
    at, end = struct.unpack_from("<2xHI", content)
    while at < end:
        kind, header, size = struct.unpack_from("<HHI", content, at)
        chunk, at = content[at : at + size], at + max(size, 8)
        if kind == POOL:
            pool = chunk
        elif kind == MAP:
            ids = [it for (it,) in struct.iter_unpack("<I", chunk[header:])]
        elif kind == START and (name := string(pool, *struct.unpack_from("<4xI", chunk, header))) in WANTED:
            fact, wanted = WANTED[name]
            found.setdefault(fact, value(chunk[header:], wanted, ids, pool))
    return found


for line in sys.stdin:
    request = json.loads(line)
    try:
        reply = {"got": "accepted", "facts": facts(Path(request["path"]).read_bytes())}
    except (struct.error, ValueError) as error:
        reply = {"got": "rejected", "message": f"{type(error).__name__}: {error}"}
    print(json.dumps({"id": request["id"], **reply}), flush=True)
