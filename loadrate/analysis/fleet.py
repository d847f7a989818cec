"""The worst position of each of many trains on each of many influence lines."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property, lru_cache

import numpy as np

from loadrate.analysis.anchors import Anchors
from loadrate.analysis.arrays import NEGATIVE, POSITIVE, Bools, Floats, Ints
from loadrate.analysis.axles import padded
from loadrate.analysis.beam_lines import BeamLines
from loadrate.analysis.ceilings import Concentration
from loadrate.analysis.contenders import WORTH_THINNING, contenders
from loadrate.analysis.layouts import HEADINGS, Layouts, Peaks
from loadrate.analysis.loads import Train
from loadrate.analysis.piecewise import NOISE, THIN, Piecewise
from loadrate.analysis.response import BATCH, Groups, Responses
from loadrate.analysis.tops import Tops, Triangles

HEADING_NAMES = dict(zip(HEADINGS, ("forward", "backward"), strict=True))
FEW_PAIRS = 80  # of a train and a curved line; so few are quickest rolled


class Fleet:
    """Trains, laid out once and then rolled over any lines. For patches, see `PatchFleet`."""

    def __init__(self, trains: Sequence[Train]) -> None:
        self.trains = trains
        self._layouts = Layouts(trains)
        self._drops = np.array([train.drop_axles for train in trains], dtype=bool)[:, None]
        self._loose = [n for n, train in enumerate(trains) if train.track or train.stretch]
        self._noise = NOISE * np.array([sum(train.axles) for train in trains])[:, None]

    def peaks(self, lines: Piecewise, wanted: Bools) -> Peaks:
        """The worst effects [sense, train, line]. Those not wanted may be left at zero."""
        peaks = Peaks(*np.zeros((4, *wanted.shape)))
        for sense in POSITIVE, NEGATIVE:
            if not np.count_nonzero(wanted[sense]):
                continue
            signed = lines.times(-1.0) if sense == NEGATIVE else lines
            its_peaks, dropping = peaks.of_sense(sense), wanted[sense] & self._drops
            self._place(signed, wanted[sense] ^ dropping, its_peaks)
            if np.count_nonzero(dropping):
                self._place(signed.positive_part(), dropping, its_peaks)
        peaks.size[peaks.size < self._noise] = 0.0
        return peaks

    def ceilings(self, steps: Tops) -> Floats:
        """[train, line]: no train does more than this."""
        return self._concentration.ceilings(steps)

    def under_triangles(self, shapes: Triangles) -> Floats:
        """As `ceilings`."""
        return self._concentration.under_triangles(shapes)

    @cached_property
    def _concentration(self) -> Concentration:
        return Concentration(self.trains)

    @cached_property
    def _anchors(self) -> Anchors:
        return Anchors(self.trains, self._layouts)

    def _place(self, lines: Piecewise, wanted: Bools, peaks: Peaks) -> None:
        """For the greatest effects [train, line]."""
        if isinstance(lines, BeamLines) and lines.is_moment:
            wanted = self._anchors.on_crests(lines, wanted, peaks)
        pairs = np.count_nonzero(wanted)
        if pairs and (pairs > FEW_PAIRS or len(lines.coefficients) == 2):
            wanted = self._anchors.place(lines, wanted, peaks)
        if not np.count_nonzero(wanted):
            return
        layouts = self._layouts
        layout, line = wanted[layouts.train].nonzero()
        if len(line):
            responses = Responses(lines, layouts.groups)
            fronts, sizes = responses.greatest(layout, line)
            index = (layouts.train[layout], line)
            peaks.offer(index, sizes, fronts, layouts.heading[layout], layouts.stretch[layout])
        for number in self._loose:
            if len(columns := wanted[number].nonzero()[0]):
                train = self.trains[number]
                place = _place_track if train.track else _place_halves
                place(train, lines.take(columns), (np.full_like(columns, number), columns), peaks)


def _place_track(train: Train, lines: Piecewise, where: tuple[Ints, ...], peaks: Peaks) -> None:
    """A track gains load at its front and sheds it at its back, so its effect is an integral."""
    intensity = train.axles[0] / train.track
    ends = Responses(
        lines, Groups(np.array([[intensity, -intensity]]), np.array([[0.0, -train.track]]))
    )
    every = np.arange(len(lines))
    fronts, sizes = ends.of(np.zeros_like(every), every).integral().greatest()
    peaks.offer(where, sizes, fronts, 1.0)


def _place_halves(train: Train, lines: Piecewise, where: tuple[Ints, ...], peaks: Peaks) -> None:
    join_halves(Responses(lines, _halves(train)), (0.0, train.stretch), where, peaks)


@lru_cache(maxsize=32)
def _halves(train: Train) -> Groups:
    cut, distances = train.stretch_after, train.distances()
    weights = padded([train.axles[:cut], train.axles[cut:]] * 2)
    behind = padded([distances[:cut], distances[cut:]] * 2)
    return Groups(weights, -np.repeat(HEADINGS, 2)[:, None] * behind)


def join_halves(
    halves: Responses, limits: tuple[float, float], where: tuple[Ints, ...], peaks: Peaks
) -> None:
    """With the variable spacing between its limits, each half of a train is at a peak of its own.

    The limits themselves are rigid layouts, and `peaks` already holds their effects.
    """
    count = len(where[0])
    half, line = np.divmod(np.arange(4 * count), count)
    responses = halves.of(half, line)
    outline = responses.outline()
    # A piece of no length reads as zero, which a half that relieves the effect is not.
    outline[1][:, np.diff(responses.knots, axis=0) <= THIN] = -np.inf
    # Both as [point, heading, half, line].
    places, sizes = (table.reshape(-1, 2, 2, count) for table in outline)

    could_win = sizes[:, :, 0] + sizes[:, :, 1].max(axis=0) > peaks.size[where] + NOISE
    # A turning point that is missing stands on an end of its piece, and need not be tried again.
    fronts = places[:, :, 0].reshape(len(outline[0]), -1, 2, count)
    repeated = (np.abs(fronts[2:] - fronts[0]) < THIN) | (np.abs(fronts[2:] - fronts[1]) < THIN)
    could_win[2 * fronts.shape[1] :] &= ~repeated.reshape(-1, 2, count)
    for way, n in np.argwhere(could_win.sum(axis=0) * len(places) > WORTH_THINNING):
        ahead = HEADINGS[way] * places[:, way, :, n]
        could_win[:, way, n] &= contenders(ahead, sizes[:, way, :, n], limits)
    candidates = np.array(np.nonzero(could_win))
    step = max(1, 16 * BATCH // len(places))
    for start in range(0, candidates.shape[1], step):
        point, way, line = candidates[:, start : start + step]
        front, heading = places[point, way, 0, line], np.take(HEADINGS, way)
        stretch = heading * (front - places[:, way, 1, line])
        allowed = (stretch >= limits[0]) & (stretch <= limits[1])
        total = np.where(allowed, sizes[point, way, 0, line] + sizes[:, way, 1, line], -np.inf)
        best = (total.argmax(axis=0), np.arange(len(line)))
        peaks.offer(tuple(axis[line] for axis in where), total[best], front, heading, stretch[best])
