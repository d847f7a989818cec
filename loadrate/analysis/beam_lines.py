"""A beam's moment and shear lines: a blend of its reactions' lines, less the load itself."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from loadrate.analysis.arrays import Floats
from loadrate.analysis.flexibility import Shapes
from loadrate.analysis.piecewise import Piecewise


class BeamLines(Piecewise):
    """The lines of a continuous beam with no hinge, which are smooth but at their own sections.

    They are bounded from the blend alone, so most never need their pieces written out.
    """

    def __init__(
        self, shapes: Shapes, reactions: Piecewise, blend: Floats, x: Floats, is_moment: bool
    ) -> None:
        """`blend` is [support, line], and x has the sections."""
        self.shapes, self.reactions, self.blend = shapes, reactions, blend
        self.x, self.is_moment = x, is_moment

    def __len__(self) -> int:
        return len(self.x)

    def first(self, count: int) -> BeamLines:
        blend, x = self.blend[:, :count], self.x[:count]
        return BeamLines(self.shapes, self.reactions, blend, x, self.is_moment)

    @property
    def knots(self) -> Floats:  # type: ignore[override]
        return self._pieces.knots

    @property
    def coefficients(self) -> Floats:  # type: ignore[override]
        return self._pieces.coefficients

    @cached_property
    def _pieces(self) -> Piecewise:
        blended = self.reactions.coefficients @ self.blend
        return cut(self.shapes.knots, blended, self.x, self.is_moment)


def cut(shared: Floats, blended: Floats, x: Floats, is_moment: bool) -> Piecewise:
    """Lines on shared knots, each cut at its x, with what a load to the left of x takes off."""
    knots = np.empty((len(shared) + 1, len(x)))
    knots[:-1], knots[-1] = shared[:, None], x
    knots.sort(axis=0)
    piece = np.arange(len(shared))[:, None]
    left = piece < np.maximum(shared.searchsorted(x), 1)
    source = (piece - ~left) * len(x) + np.arange(len(x))
    coefficients = blended.reshape(len(blended), -1).take(source, axis=1)
    if is_moment:
        coefficients[0] -= left * x
        coefficients[1] += left
    else:
        coefficients[0] -= left
    return Piecewise(knots, coefficients)
