"""Values that change in steps along a member."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from loadrate.analysis.arrays import Floats
from loadrate.inputs.layout import Range
from loadrate.inputs.problems import Place, Problem, refuse

# Lengths on plans are rounded, so ends this close (ft) are taken to meet.
SLACK = 0.011


@dataclass(frozen=True)
class Steps:
    ends: tuple[float, ...]
    values: tuple[float, ...]

    def at(self, x: Floats) -> Floats:
        return np.take(self.values, np.searchsorted(self.ends[:-1], x))


def extent(part: Range, length: float) -> tuple[float, float]:
    return part.start or 0.0, part.end or length


def off_the_member(part: Range, length: float, place: Place) -> Iterator[Problem]:
    start, end = extent(part, length)
    if max(start, end) > length + SLACK:
        yield place.problem(
            f"this runs past the end of the member. Keep it within 0 to {length:g} ft."
        )
    elif start >= end:
        yield place.problem(f'"from" ({start:g}) is not before "to" ({end:g}). Check both.')


def steps(
    name: str,
    parts: Sequence[tuple[Range, float, Place]],
    length: float,
    elsewhere: float | None = None,
) -> Steps:
    """Ranges that must cover the member once, unless there is a value for `elsewhere`."""
    reaches = sorted([(*extent(part, length), n) for n, (part, _, _) in enumerate(parts)])
    if any(not start < end <= length + SLACK for start, end, _ in reaches):
        refuse(p for part, _, place in parts for p in off_the_member(part, length, place))
    ends: list[float] = []
    values: list[float] = []
    problems, reached = [], 0.0
    # The member's end comes last, as a range of no length, to show what is left before it.
    for start, end, n in [*reaches, (length, length, -1)]:
        if start < reached - SLACK:
            message = f"{name} is given twice from {start:g} ft. End one range there."
            problems.append(parts[n][2].problem(message))
        elif start > reached + SLACK and elsewhere is None:
            message = f"{name} is missing from {reached:g} to {start:g} ft. Add that range."
            problems.append((parts[n][2] if parts else Place()).problem(message))
        elif start > reached + SLACK and elsewhere is not None:
            ends.append(start)
            values.append(elsewhere)
        if n >= 0:
            ends.append(end)
            values.append(parts[n][1])
            reached = max(reached, end)
    refuse(problems)
    return Steps(tuple(ends), tuple(values))
