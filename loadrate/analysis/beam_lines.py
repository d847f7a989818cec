"""A beam's moment and shear lines: a blend of its reactions' lines, less the load itself."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from loadrate.analysis import polynomials
from loadrate.analysis.arrays import Floats, Ints
from loadrate.analysis.flexibility import Reactions
from loadrate.analysis.keeping import kept
from loadrate.analysis.piecewise import THIN, Piecewise


class BeamLines(Piecewise):
    """The lines of a continuous beam with no hinge, which are smooth but at their own sections.

    They are bounded from the blend alone, so most never need their pieces written out.
    """

    def __init__(self, reactions: Reactions, blend: Floats, x: Floats, is_moment: bool) -> None:
        """`blend` is [support, line], and x has the sections."""
        self.reactions, self.blend, self.x, self.is_moment = reactions, blend, x, is_moment

    def __len__(self) -> int:
        return len(self.x)

    def first(self, count: int) -> BeamLines:
        return BeamLines(self.reactions, self.blend[:, :count], self.x[:count], self.is_moment)

    def among(self, wanted: Ints) -> tuple[BeamLines, Ints]:
        """Only the lines that are wanted, and the number there of each of `wanted`."""
        used = np.bincount(wanted).nonzero()[0].tolist()
        # The two sides of a pier have one line of moment.
        names = self.x.take(used).tolist() if self.is_moment else used
        chosen = dict(zip(names, used, strict=True))
        if len(chosen) == len(self):
            return self, wanted
        numbers = np.empty(len(self), dtype=np.intp)
        in_order = {name: number for number, name in enumerate(chosen)}
        numbers[used] = [in_order[name] for name in names]
        some = np.array(list(chosen.values()), dtype=np.intp)
        lines = BeamLines(self.reactions, self.blend.take(some, 1), self.x[some], self.is_moment)
        return lines, numbers.take(wanted)

    def around(self, offsets: Floats) -> Floats:
        """[offset, line]: the ordinates of lines of moment, that far from their sections."""
        places, count = offsets[:, None] + self.x, len(self)
        limits, coefficients = _with_road(self.reactions)
        piece = limits.searchsorted(places) * count + np.arange(count)
        blended = (coefficients @ self.blend).reshape(len(coefficients), -1)
        ordinates = polynomials.evaluate(blended.take(piece, axis=1), places)
        ordinates += np.minimum(offsets, 0.0)[:, None] * (places > limits[0])
        return ordinates

    @property
    def knots(self) -> Floats:  # type: ignore[override]
        return self._pieces.knots

    @property
    def coefficients(self) -> Floats:  # type: ignore[override]
        return self._pieces.coefficients

    @cached_property
    def _pieces(self) -> Piecewise:
        blended = self.reactions.coefficients @ self.blend
        return cut(self.reactions.shapes.knots, blended, self.x, self.is_moment)


@kept
def _with_road(reactions: Reactions) -> tuple[Floats, Floats]:
    """The knots, and the coefficients with a piece of nothing before the beam and after it.

    A load on a knot counts as just to the right of it.
    """
    terms, pieces, count = reactions.coefficients.shape
    coefficients = np.zeros((terms, pieces + 2, count))
    coefficients[:, 1:-1] = reactions.coefficients
    return reactions.shapes.knots - THIN / 2, coefficients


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
