"""What every benchmark shares: its arguments, timing a whole process, and printing a ratio."""

import argparse
import csv
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


@dataclass(frozen=True)
class Cost:
    wall: float
    cpu: float
    peak_mb: float


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser()
    parser.add_argument("--shared", type=Path, default=ROOT.parent / "shared", help="the real test data")
    parser.add_argument("--work", type=Path, default=ROOT / "target" / "benchmarks", help="folder for made data")
    parser.add_argument("--repeats", type=int, default=3, help="runs of each process; the median counts")
    parser.add_argument("--scale", action="store_true", help="also run at ten times the size")
    args = parser.parse_args()
    if not (args.shared / "data").is_dir():
        sys.exit(f"The benchmarks need the real test data, which is not in {args.shared}. Name it with --shared.")
    args.shared = args.shared.resolve()
    args.work = args.work.resolve()
    args.work.mkdir(parents=True, exist_ok=True)
    return args


def process(command: list[object], repeats: int = 1, java_opts: str = "") -> Cost:
    """The cost of the run with the median wall time."""
    # Without these two settings OpenBLAS picks its fastest kernel, which is the fair baseline.
    env = {k: v for k, v in os.environ.items() if k not in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE")}
    env["JAVA_OPTS"] = java_opts
    costs = []
    for _ in range(repeats):
        with tempfile.TemporaryFile("w+") as log:
            start = time.perf_counter()
            child = subprocess.Popen([str(word) for word in command], stdout=log, stderr=log, env=env)
            _, status, usage = os.wait4(child.pid, 0)
            wall = time.perf_counter() - start
            if status != 0:
                log.seek(0)
                sys.exit(f"{command} failed:\n{log.read()}")
        costs.append(Cost(wall, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024))
    return median(costs)


def median(costs: list[Cost]) -> Cost:
    return sorted(costs, key=lambda cost: cost.wall)[len(costs) // 2]


def in_turns(ours: Callable[[], Cost], baseline: Callable[[], Cost], repeats: int) -> tuple[Cost, Cost]:
    """The median costs of two jobs that take turns, so that a machine whose speed drifts favours neither."""
    pairs = [(ours(), baseline()) for _ in range(repeats)]
    return median([pair[0] for pair in pairs]), median([pair[1] for pair in pairs])


def roishape(*args: object, repeats: int = 1, heap: str = "512m") -> Cost:
    """Times ./roishape as a whole process, after an untimed call that builds it if need be."""
    process([ROOT / "roishape", "--version"])
    return process([ROOT / "roishape", *args], repeats, f"-Xmx{heap}")


def python(script: Path, *args: object, repeats: int = 1) -> Cost:
    return process([sys.executable, script, *args], repeats)


def show(what: str, cost: Cost) -> None:
    print(f"  {what:<58} {cost.wall:7.2f} s wall {cost.cpu:7.2f} s CPU {cost.peak_mb:6.0f} MB", flush=True)


def ratio(what: str, value: float, at_least: float | None = None, at_most: float | None = None) -> None:
    verdict = ""
    if at_least is not None:
        verdict = f"target >= {at_least:g}: {'met' if value >= at_least else 'MISSED'}"
    if at_most is not None:
        verdict = f"target <= {at_most:g}: {'met' if value <= at_most else 'MISSED'}"
    print(f"  {what:<58} {value:7.2f}   {verdict}", flush=True)


def column(table: Path, name: str) -> list[float]:
    """A TSV column as numbers, for checking that a baseline computed the same."""
    with table.open() as file:
        return [float(row[name].replace("n/a", "nan")) for row in csv.DictReader(file, delimiter="\t")]
