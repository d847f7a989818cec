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
        forces: list[tuple[float, float, float]] = []
        ramps: list[tuple[float, float, float]] = []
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
        self._force_x, self._forces = _by_group(forces, len(groups))
        self._ramp_x, self._ramps = _by_group(ramps, len(groups))

    @kept
    def moments(self, x: Floats) -> Floats:
        """[group, x]"""
        past_force, past_ramp = np.maximum(x - self._force_x, 0), np.maximum(x - self._ramp_x, 0)
        return np.asarray(self._forces @ past_force + self._ramps @ past_ramp**2 / 2)

    @kept
    def shears(self, x: Floats) -> Floats:
        """[group, x]"""
        passed = (x > self._force_x).astype(float)
        return np.asarray(self._forces @ passed + self._ramps @ np.maximum(x - self._ramp_x, 0))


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


def _by_group(terms: list[tuple[float, float, float]], groups: int) -> tuple[Floats, Floats]:
    group, x, size = np.array(terms).reshape(-1, 3).T
    return x[:, None], (np.arange(groups)[:, None] == group) * size
