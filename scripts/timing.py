"""Times commands and takes their peak memory, for the benchmarks."""

import json
import shlex
import statistics
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
APPMANIFEST = str(ROOT / "target/release/appmanifest")
RUNS_IN_A_TURN = 5


def median_seconds(commands: list[list[str]], runs: int, work: Path) -> list[float]:
    """The commands take turns, so that a slow spell of the machine hits them alike."""
    options = ["--shell=none", "--ignore-failure", "--warmup=1", f"--runs={RUNS_IN_A_TURN}", "--export-json=times.json"]
    times: list[list[float]] = [[] for _ in commands]
    for _ in range(runs // RUNS_IN_A_TURN):
        subprocess.run(["hyperfine", *options, *map(shlex.join, commands)], cwd=work, capture_output=True, check=True)
        for own, result in zip(times, json.loads((work / "times.json").read_text())["results"]):
            own += result["times"]
    return [statistics.median(own) for own in times]


def peak_megabytes(command: list[str], work: Path) -> float:
    timed = ["time", "--quiet", "--format=%M", "--output=peak", *command]
    subprocess.run(timed, cwd=work, capture_output=True, check=False)
    return int((work / "peak").read_text()) * 1024 / 1e6


def print_ratio(name: str, ours: float, theirs: float) -> None:
    print(f"  {name:<20}{theirs * 1000:8.1f} ms against our {ours * 1000:6.1f} ms: {theirs / ours:5.1f}x as fast")
