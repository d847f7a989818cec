"""The influence lines of a beam's reactions, from which all its other lines follow by statics."""

from __future__ import annotations

from bisect import bisect
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from loadrate.analysis.arrays import Floats
from loadrate.analysis.keeping import kept
from loadrate.analysis.piecewise import Piecewise

_POWERS = np.arange(4)[:, None]


class UnstableBeam(ValueError):
    """The hinges leave part of the beam free to move."""


class Reactions(Piecewise):
    """The lines of a continuous beam with no hinge. They are cubic, and have no corner."""

    def __init__(self, shapes: Shapes, lines: Piecewise, bending: Floats) -> None:
        super().__init__(lines.knots, lines.coefficients)
        self.shapes = shapes
        # [interior support, line]: the bending moment that curves each line, to some scale.
        self.bending = bending

    def under(self, table: Floats) -> Floats:
        """[row, line], for one of the tables of `Shapes`."""
        return table @ self.coefficients.reshape(-1, len(self))


class Shapes:
    """The ways in which a beam can move, whatever its stiffness between the knots.

    A reaction's influence line is the shape of the beam when that support is lifted by one.
    That shape is a rigid movement, a kink at each hinge, and the bending that a moment over
    each interior support causes. It meets every support, with no moment at a hinge.
    """

    def __init__(self, knots: Floats, supports: Floats, hinges: Floats) -> None:
        self.knots, self.supports, self._hinges = knots, supports, hinges
        self._middles = (knots[:-1] + knots[1:]) / 2
        self._sharing = knots[:, None].repeat(len(supports), axis=1)
        self._bends = len(supports) - 2 > len(hinges)

    def reaction_lines(self, stiffness: Sequence[tuple[float, float]]) -> Piecewise:
        """`stiffness` lists (x where a step ends, relative EI). Each change is on a knot."""
        if len(self.supports) == 2 and not len(self._hinges):  # the lever rule
            left, right = self.supports.tolist()
            lever = np.array([[[right, -left]], [[-1.0, 1.0]]]) / (right - left)
            return Piecewise(self._sharing, lever.repeat(len(self._middles), axis=1))
        rigid, at_supports = self._rigid
        if not self._bends:
            return Piecewise(self._sharing, rigid[:2] @ np.linalg.inv(at_supports))

        bending, at_hinges = self._bending
        if stiffness:
            ends, values = zip(*stiffness, strict=True)
            steps = (bisect(ends, x, hi=len(ends) - 1) for x in self._middles.tolist())
            most = max(values)
            bending = bending * np.array([[most / values[step]] for step in steps])
        bent = bending[2:].copy()
        bent[:2] += bending[:2].cumsum(axis=1)
        shapes = np.concatenate([rigid, bent], axis=2)
        conditions = self._on_supports @ shapes.reshape(-1, shapes.shape[2])
        if len(self._hinges):
            conditions = np.concatenate([conditions, at_hinges])
        lifts = np.linalg.inv(conditions)[:, : len(self.supports)]
        lines = Piecewise(self._sharing, shapes @ lifts)
        return lines if len(self._hinges) else Reactions(self, lines, lifts[rigid.shape[2] :])

    @kept
    def ordinates(self, x: Sequence[float] | Floats) -> Floats:
        """[x, coefficient]: what turns a cubic line's coefficients into its ordinates at x."""
        places = np.asarray(x)
        table = np.zeros((len(x), len(_POWERS), len(self._middles)))
        table[np.arange(len(x)), :, self.knots[1:-1].searchsorted(places)] = (places**_POWERS).T
        return table.reshape(len(x), -1)

    def slopes(self, x: Floats) -> Floats:
        """As `ordinates`, for its slopes."""
        ordinates = self.ordinates(x).reshape(len(x), len(_POWERS), -1)
        table = np.zeros(ordinates.shape)
        table[:, 1:] = ordinates[:, :-1] * _POWERS[1:]
        return table.reshape(len(x), -1)

    @kept
    def areas(self, x: Sequence[float]) -> Floats:
        """As `ordinates`, for its areas from the left end to x."""
        start, end, raised = self.knots[:-1], self.knots[1:], _POWERS + 1
        reached = np.minimum(np.maximum(np.array(x)[:, None, None], start), end)
        table = (reached**raised - start**raised) / raised
        return np.asarray(table.reshape(len(x), len(_POWERS) * len(start)))

    @cached_property
    def _on_supports(self) -> Floats:
        return self.ordinates(self.supports)

    @cached_property
    def _rigid(self) -> tuple[Floats, Floats]:
        """A lift, a turn and a kink at each hinge: their coefficients, and values at supports."""
        length, pivots = self.knots[-1], np.array([0.0, *self._hinges])
        turned = (self._middles[:, None] > pivots) / length
        rigid = np.zeros((len(_POWERS), len(self._middles), 1 + len(pivots)))
        rigid[0, :, 0] = 1.0
        rigid[0, :, 1:], rigid[1, :, 1:] = -pivots * turned, turned
        at_supports = self._on_supports @ rigid.reshape(-1, rigid.shape[2])
        if len(self._hinges) and np.linalg.matrix_rank(at_supports, tol=1e-10) < rigid.shape[2]:
            raise UnstableBeam("the hinges make the beam a mechanism")
        return rigid, at_supports

    @cached_property
    def _bending(self) -> tuple[Floats, Floats]:
        """What a unit moment over each interior support does, and the conditions at the hinges.

        The first is [term, piece, support] for a stiffness of one. Two terms are the straight line
        that a piece's bending adds to the rest of the beam. With that line added up to and
        including the piece, the other four make it the piece's own cubic.
        """
        knots, supports = self.knots[:, None], self.supports
        units = np.eye(len(supports))[1:-1] / self.knots[-1] ** 2
        moments = np.array([np.interp(self.knots, supports, unit) for unit in units]).T
        slope = (moments[1:] - moments[:-1]) / (knots[1:] - knots[:-1])
        constant, ends = moments[:-1] - slope * knots[:-1], np.array([knots[:-1], knots[1:]])
        turn = ends * (constant + slope * ends / 2)
        lever = ends**2 * (constant / 2 + slope * ends / 3)
        terms = lever[0] - lever[1], turn[1] - turn[0], lever[1], -turn[1], constant / 2, slope / 6
        at_hinges = np.zeros((len(self._hinges), len(self._hinges) + len(supports)))
        at_hinges[:, -len(units) :] = moments[self.knots.searchsorted(self._hinges)]
        return np.array(terms), at_hinges * self.knots[-1] ** 2
