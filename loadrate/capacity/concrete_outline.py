"""A concrete section as its width at each depth, and the integrals of that. Inches and ksi."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from loadrate.capacity.concrete_materials import block_factor

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]

# Depths at which the integrals are listed, as fractions. Neutral axes crowd near the face.
_LEVELS = np.linspace(0.0, 1.0, 101) ** 2


class Symbols(NamedTuple):
    """What the working calls a band's sizes. One with no symbol is written as a number."""

    thickness: str = ""
    width: str = ""
    fc: str = "fc"
    stiffness: str = ""


class Band(NamedTuple):
    """A trapezoid of concrete. Its widths leave out any voids."""

    thickness: float
    top_width: float
    bottom_width: float
    fc: float
    stiffness: float = 1.0  # its modulus over the section's
    symbols: Symbols = Symbols()


class Outline:
    """Bands from the compression face on. Each array has a value for every one of `levels`."""

    def __init__(self, bands: Sequence[Band]) -> None:
        self.bands = [band for band in bands if band.thickness > 0]
        thickness, top, bottom, fc, stiffness = np.array([band[:5] for band in self.bands]).T
        edges = np.array([0.0, *accumulate(band.thickness for band in self.bands)])
        self.depth = float(edges[-1])
        self.face_fc = self.bands[0].fc
        self.levels: Floats = np.array(sorted({*edges.tolist(), *(self.depth * _LEVELS).tolist()}))

        step = self.levels[1:] - self.levels[:-1]
        middle = self.levels[:-1] + step / 2
        band = edges[1:-1].searchsorted(middle)
        taper = ((bottom - top) / thickness)[band]
        area = (top[band] + taper * (middle - edges[band])) * step
        lean = taper * step**3 / 12
        first = area * middle + lean
        second = area * (middle**2 + step**2 / 12) + 2 * lean * middle
        stress = 0.85 * fc[band]
        factor = np.array([block_factor(each) for each in fc.tolist()])[band]
        slices = [*(stiffness[band] * [area, first, second]), *(stress * [area, first])]
        sums = np.zeros((6, len(self.levels)))
        sums[:, 1:] = np.cumsum([*slices, stress * area * factor], axis=1)
        area, first, second, force, moment, factored = sums

        self.area = float(area[-1])
        self.centroid = float(first[-1] / area[-1])
        self.inertia = float(second[-1] - first[-1] * self.centroid)
        # Of the concrete above each level, about that level.
        self.first_moment: Floats = self.levels * area - first
        self.second_moment: Floats = self.levels * (self.first_moment - first) + second
        # Of a stress block that reaches each level; its moment is about the face.
        self.block_force: Floats = force
        self.block_moment: Floats = moment
        # Two concretes share a beta 1, weighted by their forces (LRFD C5.6.2.2).
        self.neutral_axis: Floats = np.append(1e-9, (self.levels * force)[1:] / factored[1:])

    @cached_property
    def inverted(self) -> Outline:
        """For hogging."""
        return Outline(
            [
                band._replace(top_width=band.bottom_width, bottom_width=band.top_width)
                for band in reversed(self.bands)
            ]
        )

    def width_at(self, depth: float) -> float:
        """Zero outside the section, and the greater one where the width jumps."""
        widths = [0.0]
        for thickness, top, bottom, *_ in self.bands:
            if 0 <= depth <= thickness:
                widths.append(top + (bottom - top) * depth / thickness)
            depth -= thickness
        return max(widths)

    def block_depth(self, force: Floats) -> Floats:
        return np.interp(force, self.block_force, self.levels)

    def balance(
        self, excess: Callable[[Ints], Floats], shape: tuple[int, ...]
    ) -> Callable[[Callable[[Ints], Floats]], Floats]:
        """Finds where `excess`, which rises with the index of the level, passes zero.

        Returns a function that reads any other function of that index at the same place.
        """
        last = len(self.levels) - 2
        low = np.zeros(shape, dtype=np.intp)
        for power in reversed(range(last.bit_length())):
            trial = np.minimum(low + (1 << power), last)
            low = np.where(excess(trial) < 0, trial, low)
        pair = np.array([low, low + 1])
        below, above = excess(pair)
        part = (-below / np.maximum(above - below, 1e-12)).clip(0.0, 1.0)

        def read(value: Callable[[Ints], Floats]) -> Floats:
            ends = value(pair)
            found: Floats = ends[0] + part * (ends[1] - ends[0])
            return found

        return read
