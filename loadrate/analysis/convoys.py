"""The worst placing of any number of like vehicles that keep at least a gap between them.

In the worst placing they stand in platoons. Each platoon is as close as the gap allows, and is at
a peak of its own response, since it would otherwise gain by moving. So the peaks of every size of
platoon are found exactly, and then the best set of them that leaves room for one another.
"""

from collections.abc import Iterator, Sequence
from math import ceil
from typing import NamedTuple

import numpy as np

from loadrate.analysis.arrays import SIGNS, Bools, Floats, Ints
from loadrate.analysis.axles import Axles, padded
from loadrate.analysis.ceilings import convoy_ceilings
from loadrate.analysis.fleet import Fleet
from loadrate.analysis.layouts import HEADINGS, Peaks
from loadrate.analysis.loads import Train
from loadrate.analysis.patches import PatchFleet
from loadrate.analysis.piecewise import NOISE, Piecewise
from loadrate.analysis.response import BATCH, Groups, Responses
from loadrate.analysis.tops import Tops

_SLACK = 1e-5  # ft by which platoons may be too close, so that rounding never parts them
_TOLL = NOISE / 10  # on each vehicle, so that none comes along that adds nothing


class _Platoons(NamedTuple):
    """Each at a peak of its response."""

    pair: Ints
    leftmost: Floats  # x of the front of its leftmost vehicle
    vehicles: Ints
    size: Floats


class ConvoyFleet:
    """As `Fleet`, where some trains have a `gap`. A peak's front is the leading vehicle's."""

    def __init__(self, singly: Fleet | PatchFleet) -> None:
        self.trains, self._singly = singly.trains, singly
        self._axles = Axles(self.trains)
        self._in_file = np.array([train.is_convoy for train in self.trains])

    def placed(self, lines: Piecewise, wanted: Bools) -> tuple[Peaks, Floats]:
        """The peaks, and the fronts [follower, sense, train, line] behind each. NaN is none."""
        peaks = self._singly.peaks(lines, wanted & ~self._in_file[:, None])
        # A track is the same either way.
        ways = np.array([[True, not train.track] for train in self.trains])
        asked = (wanted & self._in_file[:, None])[:, :, None] & ways[:, :, None]
        sense, train, way, line = asked.nonzero()
        heading, found = np.take(HEADINGS, way), []
        for pairs, sizes, fronts in self._placings(lines, sense, line, train, heading):
            index = (sense[pairs], train[pairs], line[pairs])
            peaks.offer(index, sizes, np.nan_to_num(fronts[0]), heading[pairs])
            found.append((index, heading[pairs], fronts[1:]))
        peaks.size[peaks.size < NOISE * self._axles.weights.sum(axis=1)[:, None]] = 0.0
        following = np.full((max((len(f) for *_, f in found), default=0), *wanted.shape), np.nan)
        for index, headings, fronts in found:
            won = peaks.heading[index] == headings
            following[: len(fronts), *(axis[won] for axis in index)] = fronts[:, won]
        return peaks, following

    def ceilings(self, steps: Tops) -> Floats:
        found = self._singly.ceilings(steps)
        for number in self._in_file.nonzero()[0].tolist():
            found[number] = convoy_ceilings(steps, self.trains[number])
        return found

    def _placings(
        self, lines: Piecewise, sense: Ints, line: Ints, train: Ints, heading: Floats
    ) -> Iterator[tuple[Ints, Floats, Floats]]:
        """Batches of pairs, with their sizes and their fronts."""
        kinds = np.array([self._axles.lengths[train] > 0, self._axles.drops[train]])
        for spread, drops in np.unique(kinds, axis=1).T:
            alike = np.flatnonzero((kinds[0] == spread) & (kinds[1] == drops))
            signed = lines.take(line[alike]).times(SIGNS[sense[alike]])
            signed = signed.positive_part() if drops else signed
            layouts, layout = np.unique(
                2 * train[alike] + (heading[alike] < 0), return_inverse=True
            )
            trains = [self.trains[number] for number in layouts // 2]
            rolled = _Rolled(signed, trains, np.take(HEADINGS, layouts % 2))
            for start in range(0, len(alike), rolled.room):
                batch = np.arange(start, min(start + rolled.room, len(alike)))
                yield alike[batch], *rolled.worst(layout[batch], batch)


class _Rolled:
    """Platoons of every size of some trains, each with one heading, on some lines."""

    def __init__(self, lines: Piecewise, trains: Sequence[Train], headings: Floats) -> None:
        self._pitches, self._headings = np.array([train.pitch for train in trains]), headings
        length = float((lines.knots[-1] - lines.knots[0]).max())
        # The first and the last need only just be on the line.
        self._most = np.array(
            [ceil((length + t.pitch - t.gap + t.patch) / t.pitch) for t in trains]
        )
        axles, every = Axles(trains), np.arange(len(trains))
        if spread := bool(axles.lengths.any()):
            weights, offsets = axles.patches(every, np.zeros(len(trains))).edges(headings)
        else:
            weights = axles.weights
            offsets = -headings[:, None] * axles.behind(every, np.zeros(len(trains)))
        own = [
            (w[w != 0], o[w != 0], t.pitch)
            for w, o, t in zip(weights, offsets, trains, strict=True)
        ]
        self._responses = [
            Responses(
                lines,
                Groups(
                    padded([np.tile(w, count).tolist() for w, _, _ in own]),
                    padded(
                        [(o + p * np.arange(count)[:, None]).ravel().tolist() for _, o, p in own]
                    ),
                ),
                spread,
            )
            for count in range(1, self._most.max() + 1)
        ]
        self.room = max(1, 4 * BATCH // (len(lines.knots) * weights.shape[1] * self._most.max()))

    def worst(self, layout: Ints, line: Ints) -> tuple[Floats, Floats]:
        """Each pair's size, and its fronts [vehicle, pair]."""
        found = []
        for count, responses in enumerate(self._responses, start=1):
            if len(pairs := np.flatnonzero(self._most[layout] >= count)):
                pair, x, size = _summits(responses.of(layout[pairs], line[pairs]))
                found.append((pairs[pair], x, np.full_like(pair, count), size - count * _TOLL))
        platoons = _Platoons(*map(np.concatenate, zip(*found, strict=True)))
        sizes, fronts = _best_set(platoons, self._pitches[layout])
        heading = self._headings[layout]
        fronts = -heading * np.sort(-heading * fronts, axis=0)
        return sizes, fronts[: (~np.isnan(fronts)).sum(axis=0).max(initial=1)]


def _summits(responses: Piecewise) -> tuple[Ints, Floats, Floats]:
    """The function, place and size of every peak above zero. A level top counts at its left end."""
    places, sizes = responses.outline()
    order = places.argsort(axis=0)
    places, sizes = (
        np.take_along_axis(table, order, 0).T.reshape(len(responses), -1)
        for table in (places, sizes)
    )
    rise = np.diff(sizes, axis=1, prepend=0.0, append=0.0)
    moves = np.abs(rise) > 1e-10 * sizes.max(axis=1, keepdims=True)
    moves[:, -1] = True
    function, step = moves.nonzero()
    rises = (rise[function, step] > 0) & (step < sizes.shape[1])
    top = np.flatnonzero(rises[:-1] & ~rises[1:])
    top = top[sizes[function[top], step[top]] > NOISE]
    return function[top], places[function[top], step[top]], sizes[function[top], step[top]]


def _best_set(platoons: _Platoons, pitches: Floats) -> tuple[Floats, Floats]:
    """For each pair, the greatest total of platoons that do not crowd, and its vehicles' fronts."""
    pair, leftmost, vehicles, size = platoons
    clear = leftmost + vehicles * pitches[pair]  # where the next may stand
    # One sorted list holds every pair's platoons, by giving each pair a length of road of its own.
    road = pair * (np.abs(clear).max(initial=0.0) + np.abs(leftmost).max(initial=0.0) + 1) * 2
    order = np.argsort(road + clear)
    pair, vehicles, size = pair[order], vehicles[order], size[order]
    leftmost, road, clear = leftmost[order], road[order], clear[order]
    every = np.arange(len(pitches))
    first = pair.searchsorted(every)
    # Tables of [pair, platoon], whose first column stands for no platoon.
    column = np.arange(len(pair)) - first[pair] + 1
    before = np.zeros((len(every), column.max(initial=0) + 1), dtype=np.intp)
    before[pair, column] = (road + clear).searchsorted(road + leftmost + _SLACK) - first[pair]
    totals = np.zeros(before.shape)
    while True:
        grown = size + np.maximum.accumulate(totals, axis=1)[pair, before[pair, column]]
        if (grown == totals[pair, column]).all():
            break
        totals[pair, column] = grown

    fronts = np.full((1, len(every)), np.nan)
    last = totals.argmax(axis=1)
    while len(held := last.nonzero()[0]):
        chosen = first[held] + last[held] - 1
        ranks = np.arange(vehicles[chosen].max())[:, None]
        rows = np.full((len(ranks), len(every)), np.nan)
        x = leftmost[chosen] + ranks * pitches[held]
        rows[:, held] = np.where(ranks < vehicles[chosen], x, np.nan)
        fronts = np.vstack([fronts, rows])
        last = (totals * (np.arange(len(totals[0])) <= before[every, last][:, None])).argmax(axis=1)
    return totals.max(axis=1), fronts
