"""Whole ratings of three-span bridges, beside civilpy's envelopes of the same trucks alone.

A rating runs from the file to the posting and the overload class, for an interior and an exterior
girder. civilpy has each truck that the rating used, once, on one beam of constant stiffness, in
steps of a foot. Each contender runs in its own process, in turns, and its best CPU time counts.
"""

import gc
import os
import subprocess
import sys
import tempfile
import time
import timeit
from collections.abc import Callable
from pathlib import Path

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np
import yaml
from inventory import SAMPLES, write_inventory
from moving_loads import civilpy

from loadrate import rate
from loadrate.decisions.result import assess_file

SAMPLE = SAMPLES / "steel-plate-girder.yaml"
BRIDGES, TURNS, TARGET = 100, 3, 100  # all the three-span bridges among so many are timed
OURS, PEER, PEER_KEPT = "loadrate", "civilpy", "memory kept"


def spans_of(path: Path) -> list[float]:
    return list(yaml.safe_load(path.read_text())["spans"])


def lopsided(path: Path) -> Path:
    """The same girder with its piers moved, so that no check is the mirror image of another."""
    bridge, moved = yaml.safe_load(path.read_text()), path.with_stem("lopsided")
    first, middle, last = bridge["spans"]
    moved.write_text(yaml.safe_dump(bridge | {"spans": [first - 4, middle, last + 4]}))
    return moved


def best(work: Callable[[], object], repeat: int) -> float:
    """The first run imports, and reads the agency's rules and vehicles."""
    return min(timeit.repeat(work, gc.enable, time.process_time, repeat, number=1))


def time_here(contender: str, path: Path) -> float:
    if contender == OURS:
        return best(lambda: rate(path), 50)
    result, spans = assess_file(path), spans_of(path)
    trucks = [*result.rated.vehicles, *(result.overload.vehicles if result.overload else ())]
    if contender == PEER_KEPT:
        # Once a large block has been freed, glibc stops handing memory back between its arrays.
        np.ones(3_000_000)
    civilpy([20], trucks[:1])
    return best(lambda: civilpy(spans, trucks), 2)


def compare(path: Path) -> float:
    """Prints a row, and gives the ratio to civilpy."""
    turns = [
        [
            float(subprocess.check_output([sys.executable, __file__, contender, path]))
            for contender in (OURS, PEER, PEER_KEPT)
        ]
        for _ in range(TURNS)
    ]
    ours, *peers = np.min(turns, axis=0)
    spans = "-".join(f"{span:g}" for span in spans_of(path))
    ratios = "".join(f"{peer:8.2f} s{peer / ours:5.0f}x" for peer in peers)
    print(f"{path.stem:20}{spans:20}{1000 * ours:7.1f} ms{ratios}", flush=True)
    return float(peers[0] / ours)


def main() -> None:
    print(f"{'bridge':20}{'spans, ft':20}{OURS:>10}{PEER:>16}{PEER_KEPT:>16}")
    with tempfile.TemporaryDirectory() as name:
        write_inventory(Path(name), BRIDGES)
        paths = [path for path in sorted(Path(name).iterdir()) if _has_three_spans(path)]
        least, median, most = np.quantile([compare(path) for path in paths], [0, 0.5, 1])
        print(f"{least:.0f}x to {most:.0f}x, median {median:.0f}x. The target is {TARGET}x.")
        print("Not of the inventory: the first with its piers moved, and a sample by two methods.")
        for path in lopsided(paths[0]), SAMPLE:
            compare(path)


def _has_three_spans(path: Path) -> bool:
    return len(yaml.safe_load(path.read_text()).get("spans", ())) == 3


if __name__ == "__main__":
    print(time_here(sys.argv[1], Path(sys.argv[2]))) if sys.argv[1:] else main()
