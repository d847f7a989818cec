"""Vehicles side by side on a roadway, placed for the greatest effect on lines that run across it.

On a line that is straight between its knots, the best placing has each cluster of vehicles as close
as they can be, and against a curb or with a wheel on a knot. So a few places are enough to try.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from loadrate.analysis.arrays import Floats, Ints
from loadrate.analysis.piecewise import Piecewise

_NUDGE = 1e-7  # ft, to either side of a jump
_TILTS = (1e-8, -1e-8)  # of another line; enough only to break a tie
_STRIP_STEP = 0.25  # ft; a strip's effect is mostly smooth, so the error is in the square of this


class Room(NamedTuple):
    """Where the centres of vehicles may be."""

    first: float
    last: float
    pitch: float  # the least between neighbours


def wheel_effects(lines: Piecewise, centres: Floats, gauge: float) -> Floats:
    """Of one kip, shared between two wheel lines."""
    return (lines.at(centres - gauge / 2) + lines.at(centres + gauge / 2)) / 2


def place_trucks(lines: Piecewise, room: Room, most: int, gauge: float) -> list[Floats]:
    """For one truck, two and so on: their centres [truck, line]."""
    on_knots = np.concatenate([lines.knots - gauge / 2, lines.knots + gauge / 2])
    if _jumps(lines):
        on_knots = np.concatenate([on_knots - _NUDGE, on_knots + _NUDGE])
    return _best(lambda x: wheel_effects(lines, x, gauge), on_knots, room, most)


def place_with_most_of(
    others: Piecewise, lines: Piecewise, room: Room, most: int, gauge: float
) -> list[Floats]:
    """As `place_trucks`. Of placings that tie, it is the one that does the most to `others`.

    The two have the same knots.
    """
    tilted = (
        Piecewise(lines.knots, lines.coefficients + by * others.coefficients) for by in _TILTS
    )
    found = []
    for ways in zip(*(place_trucks(each, room, most, gauge) for each in tilted), strict=True):
        one, other = (np.abs(wheel_effects(others, way, gauge).sum(axis=0)) for way in ways)
        found.append(np.where(one >= other, *ways))
    return found


def place_strips(
    lines: Piecewise, room: Room, most: int, width: float
) -> tuple[list[Floats], Floats]:
    """The same for strips, and the effects [count, line] of one kip spread evenly over each."""
    running = lines.integral()

    def effects(centres: Floats) -> Floats:
        left, right = (
            running.at(np.clip(centres + side, running.knots[0], running.knots[-1]))
            for side in (-width / 2, width / 2)
        )
        return np.asarray((right - left) / width)

    grid = room.first + np.arange(0, room.pitch, _STRIP_STEP)[:, None] + np.zeros(len(lines))
    if _jumps(lines):  # an edge on a jump makes a corner
        grid = np.concatenate([grid, lines.knots - width / 2, lines.knots + width / 2])
    repeats = int((room.last - room.first) / room.pitch) + 1
    found = _best(effects, grid, room, most, repeats)
    return found, np.array([effects(centres).sum(axis=0) for centres in found])


def _jumps(lines: Piecewise) -> bool:
    inner = lines.knots[1:-1]
    return bool((np.abs(lines.at(inner + _NUDGE) - lines.at(inner - _NUDGE)) > 1e-4).any())


def _best(
    effects: Callable[[Floats], Floats], anchors: Floats, room: Room, most: int, repeats: int = 0
) -> list[Floats]:
    """Dynamic programming from left to right, over the anchors and places in step with them."""
    count = anchors.shape[1]
    every = np.arange(count)
    curbs = np.array([[room.first], [room.last]]) + np.zeros(count)
    steps = room.pitch * np.arange(1 - most, max(most, repeats))[:, None, None]
    places = np.clip(np.concatenate([anchors, curbs]) + steps, room.first, room.last)
    places = np.sort(places.reshape(-1, count), axis=0)
    places = places[np.concatenate([[True], np.diff(places, axis=0).any(axis=1)])]
    own = effects(places)
    behind = _last_up_to(places, places - room.pitch + _NUDGE / 4)

    total, found = own, []
    chain: list[Ints] = []  # for each vehicle, the best place for the one before
    for _ in range(most):
        leader = _running_best(total)
        chosen = [leader[-1]]
        for earlier in reversed(chain):
            chosen.append(earlier[chosen[-1], every])
        found.append(places[np.array(chosen), every])
        chain.append(leader[behind, every])
        total = np.where(behind >= 0, own + total[chain[-1], every], -np.inf)
    return found


def _last_up_to(places: Floats, limits: Floats) -> Ints:
    """In each rising column, the row of the last place that is within each limit, or else -1."""
    rows, count = places.shape
    apart = np.arange(count) * 2 * (places.max() - limits.min() + 1)
    found = np.searchsorted((places + apart).T.ravel(), limits + apart, side="right")
    return np.asarray(found - np.arange(count) * rows - 1)


def _running_best(values: Floats) -> Ints:
    """The row of the greatest value so far in each column."""
    leads = values >= np.maximum.accumulate(values, axis=0)
    return np.maximum.accumulate(np.arange(len(values))[:, None] * leads, axis=0)
