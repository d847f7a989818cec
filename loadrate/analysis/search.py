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
# Where the pieces of a stretch end, in 36ths. A round cuts it into six, and may make the next
# round's cuts too: on all of it, or towards one end.
_WAYS = range(6, 37, 6), range(1, 37), (*range(1, 25), 30, 36), (6, *range(12, 37))
_COARSELY, _FINELY, _BY_START, _BY_END = range(len(_WAYS))
_TO_GO = 1 - np.concatenate(_WAYS) / 36
_PIECES = np.array([len(way) for way in _WAYS])
_LASTS = _PIECES.cumsum() - 1
FEW = 4  # stretches; with so few, one round of two rounds' cuts is quicker
_TIE = 1e-11  # scores within this fraction differ only by rounding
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


def least_of_each(groups: Ints, scores: Floats) -> Ints:
    """Where each group has its least score, the first if several tie."""
    order = np.lexsort([scores, groups])
    return np.asarray(order[np.unique(groups[order], return_index=True)[1]])


class Lowest(Generic[Batch]):
    """The lowest score so far in each of some groups, and where it was found."""

    def __init__(self, groups: int) -> None:
        self.scores = np.full(groups, np.inf)
        self._batches: list[Batch] = []
        self._found = np.full((2, groups), -1, dtype=np.intp)
        self._ranks = np.full(groups, -np.inf)

    def offer(self, groups: Ints, scores: Floats, ranks: Floats, batch: Batch) -> None:
        """Of scores that tie, as mirrored ones do, the one of least rank stays."""
        before = self.scores.copy()
        np.minimum.at(self.scores, groups, scores)
        tying = self.scores * np.where(self.scores > 0, 1 + _TIE, 1 - _TIE)
        self._ranks[tying < before] = np.inf
        wins = ((scores <= tying.take(groups)) & (ranks < self._ranks.take(groups))).nonzero()[0]
        wins = wins.take((-ranks.take(wins)).argsort(kind="stable"))
        won = groups.take(wins)
        self._found[0, won], self._found[1, won] = len(self._batches), wins
        self._ranks[won] = ranks.take(wins)
        self._batches.append(batch)

    def close_those_found(self) -> None:
        """Nothing more is wanted of the groups that have a score."""
        self.scores[self._found[0] >= 0] = -np.inf

    def holder(self, group: int) -> tuple[Batch, int] | None:
        """The batch with a group's lowest score, and its index there."""
        batch, index = self._found.item(0, group), self._found.item(1, group)
        return (self._batches[batch], index) if batch >= 0 else None


class _Links(NamedTuple):
    """Stretches between samples, each of one row. The arrays broadcast together."""

    row: Ints
    start: Floats  # [x, reserve or demand, ...]
    end: Floats
    span: Floats
    corners: Floats

    def among(self, some: Ints) -> "_Links":
        start, end = self.start.take(some, axis=1), self.end.take(some, axis=1)
        return _Links(self.row[some], start, end, self.span[some], self.corners[some])


def refine(
    known: tuple[Floats, Floats, Floats],
    terrain: Terrain,
    lowest: Callable[[], Floats],
    evaluate: Evaluate,
    tolerance: float = TOLERANCE,
    rows_come_free: bool = False,
) -> None:
    """Evaluate each row wherever it could beat its lowest score, which `evaluate` must update.

    `known` is the stations, which rise and include both sides of every jump, and the reserve and
    demand [row, station] there. A demand may be an upper bound. With `rows_come_free`, many rows
    at one place cost little more than one.
    """
    x, reserve, demand = known
    samples = np.empty((3, *demand.shape))
    samples[0], samples[2] = x, demand
    # A capacity is infinite where it does not apply, and a closed row may be left unsolved.
    np.minimum(np.maximum(reserve, -1e12), 1e12, out=samples[1])
    # The rise is that of the effects, so it leaves out the jumps where a capacity changes.
    reserve_rise = _rise(samples[1], x[1:] - x[:-1] > SHORTEST)
    demand_rise = np.maximum.reduce(demand, axis=1) - np.minimum.reduce(demand, axis=1)
    any_corners = np.count_nonzero(terrain.corners)

    def judged(links: _Links) -> tuple[Bools, Floats, Floats]:
        """Whether each could beat its row's lowest score, and by how much its ends do."""
        least, start, end = lowest().take(links.row), links.start, links.end
        r, length = np.where(np.isfinite(least), least, 0.0), end[0] - start[0]
        fraction, live_rise = length / links.span, r * demand_rise.take(links.row)
        bulge = CURVATURE / 8 * (reserve_rise.take(links.row) + live_rise) * (fraction * fraction)
        if any_corners:
            bulge += links.corners * fraction * live_rise * (fraction > SHORTEST_AT_CORNERS)
        before, after = r * start[2] - start[1], r * end[2] - end[1]
        highest = np.maximum(before, after) + _bulge_over(after - before, bulge)
        return (highest > tolerance * start[1]) & (length > SHORTEST) & (least > 0), before, after

    every, span, corners = np.arange(len(demand))[:, None], terrain.span[:-1], terrain.corners[:-1]
    first = _Links(every, samples[..., :-1], samples[..., 1:], span, corners)
    is_promising, before, after = judged(first)
    row, link = is_promising.nonzero()
    if not len(row):
        return
    links = _Links(row, samples[:, row, link], samples[:, row, link + 1], span[link], corners[link])
    ways = np.full(len(row), _FINELY if len(row) <= FEW else _COARSELY)
    if rows_come_free and len(row) > FEW:
        # A row is likely to be lowest near the station where it is so far.
        margin = -tolerance * links.start[1]
        by_start, by_end = before[row, link] > margin, after[row, link] > margin
        if np.count_nonzero(np.bincount(link[by_start | by_end])) <= FEW:
            ways[by_start], ways[by_end] = _BY_START, _BY_END
    links = _cut(links, ways, evaluate)
    while len(left := judged(links)[0].nonzero()[0]):
        links = _cut(links.among(left), np.full(len(left), _COARSELY), evaluate)


def _cut(links: _Links, ways: Ints, evaluate: Evaluate) -> _Links:
    cuts = _PIECES.take(ways)
    owner, last = np.arange(len(cuts)).repeat(cuts), cuts.cumsum() - 1
    to_go = _TO_GO.take((_LASTS.take(ways) - last).take(owner) + np.arange(len(owner)))
    row, end = links.row.take(owner), links.end.take(owner, axis=1)
    end[0] -= (links.end[0] - links.start[0]).take(owner) * to_go
    inner = to_go.nonzero()[0]
    end[1:, inner] = np.minimum(evaluate(row.take(inner), end[0].take(inner)), 1e12)
    start = np.empty(end.shape)
    start[:, 1:] = end[:, :-1]
    start[:, last - cuts + 1] = links.start
    return _Links(row, start, end, links.span.take(owner), links.corners.take(owner))


def _rise(values: Floats, smooth: Bools) -> Floats:
    """The range of each row with its jumps taken out."""
    climbs = ((values[:, 1:] - values[:, :-1]) * smooth).cumsum(axis=1)
    return np.asarray(
        np.maximum.reduce(climbs, axis=1, initial=0.0)
        - np.minimum.reduce(climbs, axis=1, initial=0.0)
    )


def _bulge_over(climb: Floats, bulge: Floats) -> Floats:
    """How far above its higher end a parabola rises, that is `bulge` above its chord's middle."""
    beyond = np.maximum(4 * bulge - np.abs(climb), 0.0)
    return np.asarray(beyond * beyond / np.maximum(16 * bulge, 1e-300))
