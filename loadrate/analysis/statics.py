"""Moments and shears under loads that stand still, for several groups of loads at once."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from loadrate.analysis.arrays import Floats
from loadrate.analysis.beam import Beam
from loadrate.analysis.keeping import kept

_Terms = Sequence[tuple[float, float]]  # (x, size)


@dataclass(frozen=True)
class Loads:
    """Downward loads, and the beam that carries them. All such beams have the same supports."""

    beam: Beam
    points: Sequence[tuple[float, float]]  # (x, kip)
    uniform: Sequence[tuple[float, float, float]]  # (from, to, klf)


class Statics:
    """A group's reactions are solved once. Its effects follow from the forces to the left."""

    def __init__(self, groups: Sequence[Loads]) -> None:
        # (group, x, upward force) for concentrated forces, and for uniform loads from x onward.
        forces: list[tuple[int, float, float]] = []
        ramps: list[tuple[int, float, float]] = []
        reactions = []
        for number, loads in enumerate(groups):
            own = [(x, -kip) for x, kip in loads.points]
            ramped = [ramp for a, b, w in loads.uniform for ramp in ((a, -w), (b, w))]
            found = _reactions(loads, ramped)
            reactions.append(found)
            held = zip(loads.beam.supports.tolist(), found.tolist(), strict=True)
            forces += [(number, *force) for force in (*held, *own)]
            ramps += [(number, *ramp) for ramp in ramped]
        self.reactions: Floats = np.array(reactions)  # [group, support]
        places = {x: n for n, x in enumerate(dict.fromkeys([x for _, x, _ in forces + ramps]))}
        self._x = np.array(list(places))[:, None]
        self._forces, self._ramps = (
            _by_group(each, places, len(groups)) for each in (forces, ramps)
        )

    @kept
    def moments(self, x: Floats) -> Floats:
        """[group, x]"""
        past = np.maximum(x - self._x, 0.0)
        return np.asarray(self._forces @ past + self._ramps @ (past * past) / 2)

    @kept
    def shears(self, x: Floats) -> Floats:
        """[group, x]"""
        past = np.maximum(x - self._x, 0.0)
        return np.asarray(self._forces @ np.sign(past) + self._ramps @ past)


def _reactions(loads: Loads, ramps: _Terms) -> Floats:
    beam = loads.beam
    if len(beam.supports) > 2:
        return beam.reactions_under(_by_place(loads.points), _by_place(ramps))
    left, right = beam.supports.tolist()
    weights = [*loads.points, *(((a + b) / 2, (b - a) * klf) for a, b, klf in loads.uniform)]
    turning = [
        sum((right - x) * kip for x, kip in weights),
        sum((x - left) * kip for x, kip in weights),
    ]
    return np.asarray(np.divide(turning, right - left))


def _by_place(terms: _Terms) -> dict[float, float]:
    sizes: dict[float, float] = {}
    for x, size in terms:
        sizes[x] = sizes.get(x, 0.0) + size
    return sizes


def _by_group(
    terms: list[tuple[int, float, float]], places: dict[float, int], groups: int
) -> Floats:
    """[group, place]"""
    table = [[0.0] * len(places) for _ in range(groups)]
    for group, x, size in terms:
        table[group][places[x]] += size
    return np.array(table).reshape(groups, len(places))
