"""Quick upper bounds on moving loads, so that most checks need no exact analysis.

Each line is replaced by steps that lie on or above it, on an even grid. A train's effect on those
is a matrix product, and can only overstate its true one, typically by a few percent. A simple
span's lines are triangles, which need no grid.
"""

from collections.abc import Sequence
from math import ceil

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from loadrate.analysis.arrays import Floats
from loadrate.analysis.axles import Axles, Patches
from loadrate.analysis.keeping import kept
from loadrate.analysis.loads import Train
from loadrate.analysis.piecewise import THIN
from loadrate.analysis.tops import Grid, Tops, Triangles

TRAINS_AT_ONCE = 8  # keeps the product in cache


class Concentration:
    """The most of each train's weight that any length of road can hold.

    Steps with their hollows filled are a pile of slabs, each shorter than the one below. A slab
    feels no more than the weight that fits on it, whichever way the train heads, however far it
    stretches and whichever axles it drops.
    """

    def __init__(self, trains: Sequence[Train]) -> None:
        groups = [_axle_groups(train) for train in trains]
        self._lengths = np.unique(np.concatenate([[0.0], *(lengths for lengths, _ in groups)]))
        held = np.zeros((len(trains), len(self._lengths)))
        for row, (lengths, weights) in zip(held, groups, strict=True):
            np.maximum.at(row, self._lengths.searchsorted(lengths), weights)
        self._held = np.maximum.accumulate(held, axis=1)
        self._held_sums = np.zeros_like(held)  # its integral up to each length
        self._held_sums[:, 1:] = (self._held[:, :-1] * np.diff(self._lengths)).cumsum(axis=1)
        self._tracks = [(n, train.track) for n, train in enumerate(trains) if train.track]

    def ceilings(self, steps: Tops) -> Floats:
        """[train, line]"""
        return np.asarray(_held_on(steps.grid, self) @ steps.slabs)

    def held(self, lengths: Floats) -> Floats:
        """[train, length]"""
        held = self._held.take(self._lengths.searchsorted(lengths) - 1, axis=1)
        for row, track in self._tracks:
            held[row] *= np.minimum(lengths / track, 1.0)
        return held

    def under_triangles(self, shapes: Triangles) -> Floats:
        """[train, line]. A triangle's slabs have every length up to its base, in equal measure."""
        bases = shapes.bases
        last = self._lengths.searchsorted(bases) - 1
        rest = self._held.take(last, axis=1) * (bases - self._lengths[last])
        mean = (self._held_sums.take(last, axis=1) + rest) / bases
        for row, track in self._tracks:
            mean[row] *= np.where(bases < track, bases / track / 2, 1 - track / bases / 2)
        return np.asarray(mean * shapes.peaks)


@kept
def _held_on(grid: Grid, trains: Concentration) -> Floats:
    return trains.held(grid.edges[:0:-1] - grid.edges[0] + 1e3 * THIN) * (1 + 1e-9)


def _axle_groups(train: Train) -> tuple[Floats, Floats]:
    """The length and weight of every run of axles, at their closest."""
    behind, passed = np.array(train.distances()), np.cumsum([0.0, *train.axles])
    first, last = np.triu_indices(len(behind))
    return (behind[last] - behind[first]).round(9), passed[last + 1] - passed[first]


def patch_ceilings(heights: Floats, width: float, patches: Patches, heading: Floats) -> Floats:
    """[layout, line]. The load within each cell's length counts as one axle."""
    start, end, intensity = (table[:, :, None] for table in patches)
    forward = (heading > 0)[:, None, None]
    low = np.where(forward, end.max(axis=1, keepdims=True) - end, start - start[:, :1])
    grid = width * np.arange(int((low + end - start).max() / width) + 2)
    taps = np.diff((intensity * np.clip(grid - low, 0.0, end - start)).sum(axis=1), axis=1)
    rounding = 1e-5 * taps.sum(axis=1, keepdims=True) * np.abs(heights).max(axis=0)
    return np.asarray(_passed(taps.astype(np.float32), heights) + rounding)


def convoy_ceilings(steps: Tops, train: Train) -> Floats:
    """[line]. Each vehicle is bounded for every cell that its front can be in."""
    axles, only, width = Axles([train]), (np.zeros(1, dtype=np.intp), np.zeros(1)), steps.width
    if axles.lengths[0]:
        start, end, intensity = (table.T for table in axles.patches(*only))
        grid = start[0] + width * np.arange(int((end.max() - start[0, 0]) / width) + 2)
        taps = np.diff((intensity * np.clip(grid - start, 0.0, end - start)).sum(axis=0))
    else:
        taps = np.bincount((axles.behind(*only)[0] / width).astype(np.intp), axles.weights[0])
    heights = steps.heights if train.drop_axles else steps.signed
    either = np.pad(heights, ((1, 1), (0, 0)))
    either = np.maximum(either[:-1], either[1:])
    apart = max(int(train.pitch / width - 1e-6), 1)
    # [cell, heading, line], after a pitch of empty road.
    best = np.zeros((apart + len(either) + len(taps) - 1, 2, heights.shape[1]))
    for tap in taps.nonzero()[0].tolist():
        for way, cell in enumerate((apart + tap, apart + len(taps) - 1 - tap)):
            best[cell : cell + len(either), way] += taps[tap] * either
    best *= ceil(width / train.pitch)  # as many as one cell can hold
    for cell in range(apart, len(best), apart):
        row = best[cell : cell + apart]
        row += best[cell - apart : cell - apart + len(row)]
        np.maximum(np.maximum.accumulate(row), best[cell - 1], out=row)
    return np.asarray(best[-1].max(axis=0) * (1 + 1e-9))


def _passed(taps: NDArray[np.float32], heights: Floats) -> Floats:
    """The greatest of each row of weights, a cell apart, on each column of heights."""
    cells = len(heights) + 1
    # While the train moves through one cell, each axle is in one of two.
    either = np.zeros((heights.shape[1], cells + 1), dtype=np.float32)
    either[:, 1:-1] = heights.T
    either = np.maximum(either[:, :-1], either[:, 1:])
    # The trains follow one another in a row, with room between them for a line.
    periods = cells + taps.shape[1] - (taps[:, ::-1] != 0).argmax(axis=1)
    spaced = np.hstack([np.zeros((len(taps), cells), dtype=np.float32), taps])
    row = np.append(spaced[np.arange(spaced.shape[1]) < periods[:, None]], spaced[0, :cells])
    ends, found = np.cumsum(periods), np.empty((len(taps), heights.shape[1]))
    for first in range(0, len(taps), TRAINS_AT_ONCE):
        batch = slice(first, first + TRAINS_AT_ONCE)
        starts = ends[batch] - periods[batch]
        part = row[starts[0] : ends[batch][-1] + cells - 1]
        effects = either @ np.ascontiguousarray(sliding_window_view(part, len(part) - cells + 1))
        found[batch] = np.maximum.reduceat(effects, starts - starts[0], axis=1).T
    return found
