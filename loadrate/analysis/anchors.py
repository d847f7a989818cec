"""The worst placings of trains on lines that peak at a corner, as a sagging moment's does.

While every axle is where the line is straight or bends upward, the effect is convex in the train's
position, and has no peak. So the worst placing has an axle on a corner that points up, or on a part
that bends down. Placings of the first kind are all tried at once, by a matrix product. Those of the
second are ruled out by a bound, or else the train is left to be rolled.
"""

from collections.abc import Sequence
from functools import lru_cache
from math import isfinite
from typing import NamedTuple

import numpy as np

from loadrate.analysis.arrays import Bools, Floats, Ints
from loadrate.analysis.beam_lines import BeamLines
from loadrate.analysis.corners import corners_of, highest_elsewhere
from loadrate.analysis.crests import crests
from loadrate.analysis.layouts import HEADINGS, Layouts, Peaks
from loadrate.analysis.loads import Train
from loadrate.analysis.piecewise import THIN, Piecewise

# Beyond these, rolling is quicker.
MOST_AXLES, MOST_CORNERS, MOST_ENTRIES = 24, 4, 2_000_000
RUN = 8  # trains are tabled so many at a time
_LAST_BITS = 2**16 - 1  # of a float, which come to 1e-11 of it


class _Tables(NamedTuple):
    """Of some trains. Each forward placing is followed by the same one turned about."""

    trains: Ints
    counts: Ints  # of each one's placings
    placings: Floats  # [from the anchor to the front, heading or stretch, placing]
    loads: Floats  # [forward placing, offset]
    offsets: Floats  # alike on both sides of zero
    axles: Floats  # [axle, placing]
    columns: Ints  # the same, with the number of its offset


class Anchors:
    """Every way to stand some trains with one axle on a given point."""

    def __init__(self, trains: Sequence[Train], layouts: Layouts) -> None:
        self._takes = np.array(
            [not t.track and len(t.axles) <= MOST_AXLES and isfinite(t.stretch) for t in trains]
        )
        self._stretches = np.array([train.stretch > 0 for train in trains])
        self._lengths = np.array([t.distances(t.stretch)[-1] for t in trains])
        self._weights = np.array([sum(train.axles) for train in trains])
        forward = self._takes[layouts.train] & (layouts.heading > 0)
        layout, axle = np.nonzero(forward[:, None] * layouts.weights)
        self._train, anchored = layouts.train[layout], layouts.offsets[layout, axle]
        self._fronts, self._stretch = -anchored, layouts.stretch[layout]
        self._axles = np.ascontiguousarray(layouts.weights[layout, :MOST_AXLES].T)
        apart = layouts.offsets[layout, :MOST_AXLES].T - anchored
        self._apart = (apart * (self._axles != 0)).round(12)  # [axle, placing]
        if 2 * len(layout) * len(np.unique(self._apart)) > MOST_ENTRIES:
            self._takes[:] = False
        self._run = lru_cache(maxsize=24)(self._tables_of)

    def on_crests(self, lines: BeamLines, wanted: Bools, peaks: Peaks) -> Bools:
        """As `place`, for lines of moment. It settles only those that have a crest."""
        shapes, taken = crests(lines), np.logical_or.reduce(wanted, axis=1) & self._takes
        if not (np.count_nonzero(shapes.holds) and np.count_nonzero(taken)):
            return wanted
        tables = self._tables(taken)
        trains, ordinates = tables.trains, lines.around(tables.offsets)
        found = self._worst(tables, ordinates, lines.x[None] + THIN / 2)
        for table, values in zip(peaks, found, strict=True):
            table[trains] = values
        on_top = ordinates[tables.offsets.searchsorted(0.0)]
        heights = shapes.highest_elsewhere(on_top, self._lengths[trains])
        left = wanted.copy()
        left[trains] &= (self._weights[trains, None] * heights > found.size) | ~shapes.holds
        return left

    def place(self, lines: Piecewise, wanted: Bools, peaks: Peaks) -> Bools:
        """Write the greatest effects to `peaks`, and say which are still wanted: [train, line]."""
        taken = wanted.any(axis=1) & self._takes
        if not taken.any() or len(lines.coefficients) > 4:
            return wanted
        columns = wanted[taken].any(axis=0).nonzero()[0]
        lines = lines.take(columns)
        corners = corners_of(lines)
        count = int(corners.is_peak.sum(axis=0).max())
        is_straight = len(lines.coefficients) == 2
        if not count or (is_straight and count > MOST_CORNERS):
            return wanted

        tried = count if is_straight else 1
        tables, x, side = self._tables(taken), corners.x[:tried], corners.side[:tried]
        ordinates = lines.at(x + tables.offsets[:, None, None], side)
        # The other trains of the run may already be placed, and on other lines than these.
        own = taken[tables.trains]
        trains = tables.trains[own]
        found = Peaks(*[table[own] for table in self._worst(tables, ordinates, x + side)])
        where, left = (trains[:, None], columns), wanted.copy()
        for table, values in zip(peaks, found, strict=True):
            table[where] = values
        # The halves of a train that stretches may each stand on a corner of their own.
        doubtful = self._stretches[trains] & (count > 1) | (not is_straight)
        left[where] &= doubtful[:, None]
        if len(trains := trains[doubtful]):
            heights = highest_elsewhere(lines, corners, self._lengths[trains, None])
            left[trains[:, None], columns] &= (
                self._weights[trains, None] * heights > found.size[doubtful]
            )
        return left

    def _tables(self, taken: Bools) -> _Tables:
        """For a run of trains that has those. It is quicker to place more than to pick them out."""
        trains = taken.nonzero()[0]
        first, last = trains.item(0), trains.item(-1)
        if first == last:  # a permit's vehicle is placed by itself again and again
            return self._run(first, last + 1)
        return self._run(first - first % RUN, last - last % RUN + RUN)

    def _tables_of(self, start: int, stop: int) -> _Tables:
        rows = np.flatnonzero((self._train >= start) & (self._train < stop))
        trains, counts = np.unique(self._train[rows], return_counts=True)
        axles, apart = self._axles[:, rows], self._apart[:, rows]
        offsets = np.unique([apart, -apart])
        columns = offsets.searchsorted(np.stack([apart, -apart], axis=-1))
        loads = np.zeros((len(rows), len(offsets)))
        np.add.at(loads, (np.arange(len(rows)), columns[..., 0]), axles)
        headings = np.tile(HEADINGS, len(rows))
        fronts, stretches = self._fronts[rows].repeat(2), self._stretch[rows].repeat(2)
        return _Tables(
            trains,
            2 * counts,
            np.array([headings * fronts, headings, stretches]),
            loads,
            offsets,
            axles.repeat(2, axis=1),
            columns.reshape(len(axles), -1),
        )

    @staticmethod
    def _worst(tables: _Tables, ordinates: Floats, x: Floats) -> Peaks:
        """[train, line], with an axle on any of x [corner, line]. `ordinates` are around those."""
        corners, count = x.shape
        forward = ordinates.reshape(len(ordinates), -1)
        both_ways = np.concatenate([forward, forward[::-1]], axis=1)
        effects = (tables.loads @ both_ways).reshape(-1, count)
        row, anchor = _first_greatest(effects, tables.counts * corners), np.arange(count)
        if corners > 1:
            row, corner = np.divmod(row, corners)
            anchor = corner * count + anchor
        # Summed again axle by axle, so that not even its last digit depends on the other trains.
        under = ordinates.take(tables.columns.take(row, axis=1) * x.size + anchor)
        under *= tables.axles.take(row, axis=1)
        size = np.add.reduce(under) if row.size > 1 else under.cumsum(axis=0)[-1]
        to_front, heading, stretch = tables.placings.take(row, axis=1)
        return Peaks(np.maximum(size, 0.0), x.take(anchor) + to_front, heading, stretch)


def _first_greatest(values: Floats, counts: Ints) -> Ints:
    """In each run of so many rows, the first that ties with the greatest. It spoils `values`.

    A value's last bits are rounding error, so they are made to hold its row, counted backward.
    """
    values += 1.0  # a processor may be set to read the tiniest floats as zero
    starts, bits = counts.cumsum() - counts, values.view(np.int64)
    bits |= _LAST_BITS
    bits -= np.arange(len(values))[:, None] & _LAST_BITS
    rows = ~np.maximum.reduceat(values, starts).view(np.int64) - starts[:, None]
    return np.asarray(starts[:, None] + (rows & _LAST_BITS), dtype=np.intp)
