"""Parts of a steel beam that are listed by range."""

from bisect import bisect_left
from collections.abc import Hashable, Iterable, Sequence
from itertools import pairwise
from typing import Generic, TypeVar

from loadrate.inputs.layout import Range
from loadrate.inputs.problems import Place
from loadrate.structures.ranges import SLACK, steps

R = TypeVar("R", bound=Range)
H = TypeVar("H", bound=Hashable)


class ByRange(Generic[R]):
    """Which of a list holds where. Overlaps are refused, and so are gaps if it must cover."""

    def __init__(
        self, name: str, parts: Sequence[tuple[R, Place]], length: float, covering: bool = False
    ) -> None:
        self.ends: tuple[float, ...] = ()
        self._parts: list[tuple[R, Place] | None] = [None]
        if parts:
            counted = [(part, float(n), place) for n, (part, place) in enumerate(parts)]
            found = steps(name, counted, length, None if covering else -1.0)
            self.ends = found.ends[:-1]
            self._parts = [parts[int(n)] if n >= 0 else None for n in found.values]

    def placed(self, x: float) -> tuple[R, Place] | None:
        return self._parts[bisect_left(self.ends, x)]

    def at(self, x: float) -> R | None:
        found = self.placed(x)
        return found[0] if found else None


def placed(parts: Sequence[R], place: Place) -> list[tuple[R, Place]]:
    return [(part, place.at(n)) for n, part in enumerate(parts)]


def edges_of(changes: Iterable[float], length: float) -> list[float]:
    """The member's ends and the changes between them, without repeats."""
    edges = [0.0]
    for x in sorted(changes):
        if x > edges[-1] + 1e-4 and SLACK < x < length - SLACK:
            edges.append(float(x))
    return [*edges, length]


def middles(edges: Sequence[float]) -> list[float]:
    return [(start + end) / 2 for start, end in pairwise(edges)]


def numbered(items: Iterable[H]) -> tuple[list[H], list[int]]:
    """The distinct items, and each item's number among them."""
    numbers: dict[H, int] = {}
    each = [numbers.setdefault(item, len(numbers)) for item in items]
    return list(numbers), each
