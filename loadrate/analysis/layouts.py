"""Trains as rigid groups of axles, and the placings of them that are the worst so far."""

from __future__ import annotations

from collections.abc import Sequence
from math import isfinite
from typing import NamedTuple

import numpy as np

from loadrate.analysis.arrays import Floats, Ints
from loadrate.analysis.axles import padded
from loadrate.analysis.loads import Train
from loadrate.analysis.response import Groups

HEADINGS = (1.0, -1.0)  # forward, which is towards rising x, and backward


class Peaks(NamedTuple):
    """Sizes of effects and the placings that cause them, as arrays of one shape."""

    size: Floats
    front: Floats  # x of the first axle, or of the front of the track
    heading: Floats
    stretch: Floats

    def pick(self, index: tuple[Ints, ...]) -> Peaks:
        flat = np.ravel_multi_index(index, self.size.shape, mode="wrap")
        return Peaks(*[table.take(flat) for table in self])

    def of_sense(self, sense: int) -> Peaks:
        """Views of arrays that have the senses on their first axis."""
        return Peaks(*[table[sense] for table in self])

    def offer(
        self,
        index: tuple[Ints, ...],
        size: Floats,
        front: Floats,
        heading: Floats | float,
        stretch: Floats | float = 0.0,
    ) -> None:
        """Keep, at each index, the worst of what is held and what is offered."""
        flat = np.ravel_multi_index(index, self.size.shape)
        held = self.size.reshape(-1)
        np.maximum.at(held, flat, size)
        wins = size >= held[flat]
        won = flat[wins]
        self.front.put(won, front[wins])
        for column, offered in (self.heading, heading), (self.stretch, stretch):
            column.put(won, offered[wins] if isinstance(offered, np.ndarray) else offered)


class Layouts:
    """Trains as rigid groups of axles: one for each heading and each end of a variable spacing."""

    def __init__(self, trains: Sequence[Train]) -> None:
        layouts = [
            (index, heading, stretch)
            for index, train in enumerate(trains)
            if not train.track
            for stretch in sorted({0.0, train.stretch})
            if isfinite(stretch)
            for heading in HEADINGS
        ]
        train, self.heading, self.stretch = np.array(layouts).reshape(-1, 3).T
        self.train = train.astype(np.intp)
        self.weights = padded([trains[index].axles for index, _, _ in layouts])
        distances = padded([trains[index].distances(stretch) for index, _, stretch in layouts])
        self.offsets = -self.heading[:, None] * distances
        self.groups = Groups(self.weights, self.offsets)
