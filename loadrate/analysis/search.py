"""Finds the point of a member where a ratio is least, wherever it lies between stations.

The ratio is reserve / demand: a rating factor, or one over a moment. With r the least ratio so
far, a point does better only if r * demand - reserve is above zero there. Between two stations
that excess can bulge above its chord only as far as its curvature allows, so a stretch is cut
finer while the bulge could reach above zero, and dropped once it cannot.

Where a second axle can catch on a corner of the influence line, the envelope has sharp peaks too.
Their height above a chord shrinks only in step with its length, so they are chased less far.
"""

from collections.abc import Callable
from typing import Generic, NamedTuple, TypeVar

import numpy as np

from loadrate.analysis.arrays import Bools, Floats, Ints

# The ratio found is within this fraction of the least.
TOLERANCE = 1e-5
# A parabola that rises by h over a span L has a curvature of 8 h / L^2. The moment under one axle
# of a long train can bend more sharply than the envelope does, so allow three times that.
CURVATURE = 3 * 8
CUTS = np.linspace(0.0, 1.0, 7)[:, None]
# With so few stretches to search, one round of two rounds' cuts is quicker.
FEW, FINE_CUTS = 4, np.linspace(0.0, 1.0, 37)[:, None]
SHORTEST = 1e-4  # ft
# A sharp peak is chased down to this fraction of the span, which bounds its error likewise.
SHORTEST_AT_CORNERS = 5e-4

Batch = TypeVar("Batch")
# Gives the reserve and demand for pairs of a row and an x.
Evaluate = Callable[[Ints, Floats], tuple[Floats, Floats]]


class Terrain(NamedTuple):
    """How sharply an envelope can turn, from each station to the next."""

    span: Floats  # the length over which it rises and falls
    corners: Floats  # its sharpest peak's change of slope, as a fraction of an axle's weight


def score(reserve: Floats, demand: Floats) -> Floats:
    """The ratio, which is infinite with no demand. With no reserve it is the shortfall instead."""
    if np.count_nonzero(np.minimum(demand, reserve) > 0) == demand.size:
        return np.asarray(reserve / demand)
    quotient = np.divide(reserve, demand, out=np.full(demand.shape, np.inf), where=demand > 0)
    return np.where(reserve > 0, quotient, reserve)


class Lowest(Generic[Batch]):
    """The lowest score so far in each of some groups, and where it was found."""

    def __init__(self, groups: int) -> None:
        self.scores = np.full(groups, np.inf)
        self._batches: list[Batch] = []
        self._found = np.full((2, groups), -1, dtype=np.intp)

    def offer(self, groups: Ints, scores: Floats, x: Floats, batch: Batch) -> None:
        """Of scores that tie, as mirrored ones do, the first batch's leftmost stays."""
        before = self.scores.copy()
        np.minimum.at(self.scores, groups, scores)
        best = self.scores[groups]
        slack = 1e-11 * np.abs(np.where(np.isfinite(best), best, 0.0))
        wins = ((scores <= best + slack) & (best + slack < before[groups])).nonzero()[0]
        wins = wins[(-x[wins]).argsort(kind="stable")]
        self._found[0, groups[wins]], self._found[1, groups[wins]] = len(self._batches), wins
        self._batches.append(batch)

    def close_those_found(self) -> None:
        """Nothing more is wanted of the groups that have a score."""
        self.scores[self._found[0] >= 0] = -np.inf

    def holder(self, group: int) -> tuple[Batch, int] | None:
        """The batch with a group's lowest score, and its index there."""
        batch, index = self._found.item(0, group), self._found.item(1, group)
        return (self._batches[batch], index) if batch >= 0 else None


def refine(
    known: tuple[Floats, Floats, Floats],
    terrain: Terrain,
    lowest: Callable[[], Floats],
    evaluate: Evaluate,
    tolerance: float = TOLERANCE,
) -> None:
    """Evaluate each row wherever it could beat its lowest score, which `evaluate` must update.

    `known` is the stations, which rise and include both sides of every jump, and the reserve and
    demand [row, station] there. A demand may be an upper bound.
    """
    x, reserve, demand = known
    # A capacity is infinite where it does not apply, and a closed row may be left unsolved.
    reserve = np.minimum(np.maximum(reserve, -1e12), 1e12)
    # The rise is that of the effects, so it leaves out the jumps where a capacity changes.
    reserve_rise = _rise(reserve, x[1:] - x[:-1] > SHORTEST)
    demand_rise = demand.max(axis=1) - demand.min(axis=1)
    # Each column is a chain of samples in one row; the terrain belongs to the links.
    row = np.arange(len(reserve))
    samples = np.empty((3, len(x), len(row)))
    samples[0], samples[1], samples[2] = x[:, None], reserve.T, demand.T
    span, corners = np.array(terrain)[:, :-1, None]
    while True:
        least = lowest()[row]
        r = np.where(np.isfinite(least), least, 0.0)
        excess, length = r * samples[2] - samples[1], samples[0, 1:] - samples[0, :-1]
        fraction, live_rise = length / span, r * demand_rise[row]
        bulge = CURVATURE / 8 * fraction**2 * (reserve_rise[row] + live_rise)
        if corners.any():
            bulge += corners * fraction * live_rise * (fraction > SHORTEST_AT_CORNERS)
        promising = _highest(excess[:-1], excess[1:], bulge) > tolerance * samples[1, :-1]
        link, chain = (promising & (length > SHORTEST) & (least > 0)).nonzero()
        if not len(link):
            return

        row, cuts = row[chain], FINE_CUTS if span.ndim > 1 and len(link) <= FEW else CUTS
        span, corners = (a[link, 0] if a.ndim > 1 else a[chain] for a in (span, corners))
        start, end = samples[:, link, chain], samples[:, link + 1, chain]
        samples = start[:, None] + (end - start)[:, None] * cuts
        found = evaluate(np.concatenate([row] * (len(cuts) - 2)), samples[0, 1:-1].ravel())
        samples[1:, 1:-1] = np.minimum(np.reshape(found, (2, -1, len(row))), 1e12)


def _rise(values: Floats, smooth: Bools) -> Floats:
    """The range of each row with its jumps taken out."""
    climbs = ((values[:, 1:] - values[:, :-1]) * smooth).cumsum(axis=1)
    return np.asarray(climbs.max(axis=1, initial=0.0) - climbs.min(axis=1, initial=0.0))


def _highest(start: Floats, end: Floats, bulge: Floats) -> Floats:
    """The top of a parabola through two ends that stands `bulge` above its chord at the middle."""
    beyond = np.maximum(4 * bulge - np.abs(end - start), 0.0)
    return np.asarray(np.maximum(start, end) + beyond**2 / np.maximum(16 * bulge, 1e-300))
