"""The worst positions of trains whose axles are spread along the line, as they are by fill.

A patch gains load at its front and sheds it at its back, so its effect is the integral of the
response to two point loads. A train that drops axles loses whatever part of a patch relieves.
"""

from collections.abc import Sequence
from dataclasses import replace
from math import ceil, isfinite

import numpy as np

from loadrate.analysis.arrays import SIGNS, Bools, Floats
from loadrate.analysis.axles import Axles, Patches
from loadrate.analysis.ceilings import patch_ceilings
from loadrate.analysis.fleet import join_halves
from loadrate.analysis.layouts import HEADINGS, Peaks
from loadrate.analysis.loads import Train
from loadrate.analysis.piecewise import NOISE, Piecewise
from loadrate.analysis.response import Groups, Responses
from loadrate.analysis.tops import Tops

# While the patches on the two sides of a variable spacing overlap, it is tried in these steps (ft).
OVERLAP_STEP = 0.25


class PatchFleet:
    """As `Fleet`, for trains that all have a patch."""

    def __init__(self, trains: Sequence[Train]) -> None:
        self.trains, self._axles = trains, Axles(trains)
        layouts = [
            (index, heading, stretch)
            for index, train in enumerate(trains)
            for stretch in _rigid_stretches(train)
            for heading in HEADINGS
        ]
        train, self._heading, self._stretch = np.array(layouts).T
        self._train = train.astype(np.intp)
        self._patches = self._axles.patches(self._train, self._stretch)
        self._edges = Groups(*self._patches.edges(self._heading))
        self._halves = {
            index: _halves(train)
            for index, train in enumerate(trains)
            if train.stretch and train.stretch > _parting(train)
        }

    def peaks(self, lines: Piecewise, wanted: Bools) -> Peaks:
        """The worst effects [sense, train, line]. Those not wanted may be left at zero."""
        peaks, drops = Peaks(*np.zeros((4, *wanted.shape))), self._axles.drops
        for sense, sign in enumerate(SIGNS):
            if not wanted[sense].any():
                continue
            adverse = signed = lines.times(sign)
            its_peaks = peaks.of_sense(sense)
            self._roll(signed, wanted[sense] & ~drops[:, None], its_peaks)
            if wanted[sense, drops].any():
                adverse = signed.positive_part()
                self._roll(adverse, wanted[sense] & drops[:, None], its_peaks)
            for index, edges in self._halves.items():
                if len(columns := np.flatnonzero(wanted[sense, index])):
                    train = self.trains[index]
                    where = (np.full_like(columns, index), columns)
                    own = (adverse if train.drop_axles else signed).take(columns)
                    halves = Responses(own, Groups(*edges), integrated=True)
                    join_halves(halves, (_parting(train), train.stretch), where, its_peaks)
        peaks.size[peaks.size < NOISE * self._axles.weights.sum(axis=1)[:, None]] = 0.0
        return peaks

    def ceilings(self, steps: Tops) -> Floats:
        """[train, line]: no train does more than this."""
        found = np.zeros((len(self.trains), steps.heights.shape[1]))
        for drops, heights in (False, steps.signed), (True, steps.heights):
            chosen = np.flatnonzero(self._axles.drops[self._train] == drops)
            if len(chosen):
                patches = Patches(*(table[chosen] for table in self._patches))
                bounds = patch_ceilings(heights, steps.width, patches, self._heading[chosen])
                np.maximum.at(found, self._train[chosen], bounds)
        for index, train in enumerate(self.trains):
            if index in self._halves:
                apart = patch_ceilings(steps.heights, steps.width, *_half_patches(train))
                found[index] = np.maximum(found[index], apart.reshape(2, 2, -1).sum(axis=1).max(0))
        return found

    def _roll(self, lines: Piecewise, wanted: Bools, peaks: Peaks) -> None:
        layout, line = np.nonzero(wanted[self._train])
        if len(line):
            fronts, sizes = Responses(lines, self._edges, integrated=True).greatest(layout, line)
            index = (self._train[layout], line)
            peaks.offer(index, sizes, fronts, self._heading[layout], self._stretch[layout])


def _parting(train: Train) -> float:
    """The stretch from which the patches on the two sides of the variable spacing are apart."""
    return max(train.patch + train.track - train.spacings[train.stretch_after - 1], 0.0)


def _rigid_stretches(train: Train) -> list[float]:
    if not train.stretch:
        return [0.0]
    parting = min(_parting(train), train.stretch)
    joined = np.linspace(0.0, max(parting - 1e-6, 0.0), ceil(parting / OVERLAP_STEP) + 1)
    return sorted(filter(isfinite, {*joined.tolist(), parting, train.stretch}))


def _half_patches(train: Train) -> tuple[Patches, Floats]:
    """The front and the rear half for each heading, and those headings."""
    cut = train.stretch_after
    whole = replace(train, stretch_after=0, stretch=0.0)
    front = replace(whole, axles=train.axles[:cut], spacings=train.spacings[: cut - 1])
    rear = replace(whole, axles=train.axles[cut:], spacings=train.spacings[cut:])
    shifts = np.array([0.0, train.distances()[cut]] * 2)
    return Axles([front, rear]).patches(np.array([0, 1, 0, 1]), shifts), np.repeat(HEADINGS, 2)


def _halves(train: Train) -> tuple[Floats, Floats]:
    patches, headings = _half_patches(train)
    return patches.edges(headings)
