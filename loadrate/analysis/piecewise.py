"""Influence lines as piecewise polynomials, so that moving loads need no step size."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from loadrate.analysis import polynomials
from loadrate.analysis.arrays import Floats, Ints

# A piece narrower than this (ft) lies between knots that coincide, and means nothing.
THIN = 1e-9
# Ordinates smaller than this are rounding error.
NOISE = 1e-8
# A smaller jump or change of slope is rounding error.
SLIGHT = 1e-11


class Piecewise:
    """A batch of functions, each a polynomial between its knots and zero outside them.

    A function may jump at a knot. Coefficients are in powers of x itself, not of the distance
    from a knot, so that pieces can be added, split and shifted with no bookkeeping.
    """

    def __init__(self, knots: Floats, coefficients: Floats) -> None:
        self.knots = knots  # [knot, function], rising
        self.coefficients = coefficients  # [power, piece, function]

    def __len__(self) -> int:
        return int(self.knots.shape[1])

    @classmethod
    def through(cls, x: Floats, ordinates: Floats) -> Piecewise:
        """Straight between ordinates [point, function] at rising x. A repeated x is a jump."""
        widths = np.diff(x)[:, None]
        slopes = np.diff(ordinates, axis=0) / np.where(widths > THIN, widths, np.inf)
        knots = np.repeat(np.asarray(x, dtype=float)[:, None], ordinates.shape[1], axis=1)
        return cls(knots, np.stack([ordinates[:-1] - slopes * knots[:-1], slopes]))

    @classmethod
    def join(cls, batches: Sequence[Piecewise]) -> Piecewise:
        """One batch from several that have the same degree and number of knots."""
        return cls(
            np.concatenate([batch.knots for batch in batches], axis=-1),
            np.concatenate([batch.coefficients for batch in batches], axis=-1),
        )

    def take(self, indices: Ints | list[int]) -> Piecewise:
        return Piecewise(self.knots.take(indices, 1), self.coefficients.take(indices, 2))

    def first(self, count: int) -> Piecewise:
        return Piecewise(self.knots[:, :count], self.coefficients[..., :count].copy())

    def repeated(self, count: int) -> Piecewise:
        """Copies of a lone function."""
        return Copies(self, count)

    def followed_by(self, other: Piecewise) -> Piecewise:
        """Each function with the other's moved to begin where it ends."""
        shift = self.knots[-1] - other.knots[0]
        terms = max(len(self.coefficients), len(other.coefficients))
        own, later = (
            np.pad(c, ((0, terms - len(c)), (0, 0), (0, 0)))
            for c in (self.coefficients, other.coefficients)
        )
        matrices = polynomials.shift_matrices(np.ones((len(self), 1)), -shift[:, None], terms)
        moved = np.einsum("opf,fon->npf", later, matrices[:, :, 0])
        knots = np.concatenate([self.knots, other.knots[1:] + shift])
        return Piecewise(knots, np.concatenate([own, moved], axis=1))

    def times(self, factors: Floats | float) -> Piecewise:
        return Piecewise(self.knots, self.coefficients * factors)

    def at(self, x: Floats | float, side: Floats | None = None) -> Floats:
        """Values at x[..., function]. On a jump it is the value to the right.

        A `side` is a short step from x, and the value is then the limit from there.
        """
        count = len(self)
        x = x + np.zeros(count)
        within = x if side is None else x + side
        flat = self.coefficients.reshape(len(self.coefficients), -1)
        piece = self._piece(within) * count + np.arange(count)
        values = polynomials.evaluate(flat.take(piece, axis=1), x)
        values[(within < self.knots[0]) | (within > self.knots[-1])] = 0.0
        return values

    def integral(self) -> Piecewise:
        """The running integral from the first knot. Like any function here, it ends at the last."""
        powers = np.arange(1, len(self.coefficients) + 1)[:, None, None]
        raised = np.zeros((len(powers) + 1, *self.coefficients.shape[1:]))
        np.divide(self.coefficients, powers, out=raised[1:])
        start, end = polynomials.evaluate(raised, np.array([self.knots[:-1], self.knots[1:]]))
        raised[0] = (end - start).cumsum(axis=0) - end
        return Piecewise(self.knots, raised)

    def piece_areas(self) -> Floats:
        """[piece, function]"""
        ends = np.array([self.knots[:-1], self.knots[1:]])
        powers = np.arange(1, len(self.coefficients) + 1)[:, None, None]
        start, end = polynomials.evaluate(self.coefficients / powers, ends) * ends
        return np.asarray(end - start)

    def area(self, start: float = -np.inf, end: float = np.inf) -> Floats:
        """The integral of each function from start to end."""
        limits = np.clip(np.array([[start], [end]]), self.knots[0], self.knots[-1])
        below, above = self.integral().at(limits)
        return np.asarray(above - below)

    def positive_part(self) -> Piecewise:
        """The same functions with zero in place of every negative value."""
        roots = polynomials.crossings(self.coefficients, self.knots[:-1], self.knots[1:], NOISE)
        knots, coefficients = self.knots, self.coefficients
        if is_cut := not np.isnan(roots).all():
            roots = np.sort(roots.reshape(-1, len(self)), axis=0)
            roots = np.fmin(roots[~np.isnan(roots).all(axis=1)], knots[-1])
            knots = np.sort(np.concatenate([knots, roots]), axis=0)
        middles = (knots[:-1] + knots[1:]) / 2
        if is_cut:
            coefficients = coefficients[:, self._piece(middles), np.arange(len(self))]
        # Two points, because a function may touch zero at the middle of a piece.
        probes = np.array([middles, (knots[:-1] + middles) / 2])
        positive = polynomials.evaluate(coefficients, probes).sum(axis=0) > 0
        return Piecewise(knots, coefficients * positive)

    def outline(self) -> tuple[Floats, Floats]:
        """The places [point, piece, function] where an extreme can lie, and the values there."""
        low, high = self.knots[:-1], self.knots[1:]
        points = polynomials.outline(self.coefficients, low, high)
        values = polynomials.evaluate(self.coefficients, points)
        values *= high - low > THIN
        # Stepping just inside the piece says which side of a jump is meant.
        points[0] += THIN / 2
        points[1] -= THIN / 2
        return points, values

    def apexes(self) -> Floats | None:
        """[left or right of the middle knot, function], if each is like a simple span's line.

        That is two straight pieces, with no ordinate at either end.
        """
        if self.coefficients.shape[:2] != (2, 2):
            return None
        constant, slope = self.coefficients
        if np.abs(constant + slope * self.knots[::2]).max() > SLIGHT:
            return None
        return np.asarray(constant + slope * self.knots[1])

    def greatest(self) -> tuple[Floats, Floats]:
        """The place and size of each function's greatest value."""
        points, values = self.outline()
        every, piece = np.arange(len(self)), values.max(axis=0).argmax(axis=0)
        sizes = values[:, piece, every]
        return points[sizes.argmax(axis=0), piece, every], np.maximum(sizes.max(axis=0), 0.0)

    def extremes(self) -> tuple[Floats, Floats]:
        """The places and sizes [sense, function] of the greatest and of the least value."""
        places, sizes = np.array([self.greatest(), self.times(-1.0).greatest()]).swapaxes(0, 1)
        return places, sizes

    def _piece(self, x: Floats) -> Ints:
        """The piece that each x is in, or else the nearest."""
        inner = self.knots[1:-1]
        if len(inner) == 1:
            return np.asarray(inner[0] <= x, dtype=np.intp)
        if x.size * len(inner) > 4000 and (inner == inner[:, :1]).all():
            return inner[:, 0].searchsorted(x, side="right")
        passed = inner.reshape(len(inner), *[1] * (x.ndim - 1), len(self)) <= x
        return np.asarray(np.add.reduce(passed.view(np.int8), dtype=np.int16), dtype=np.intp)


class Copies(Piecewise):
    """One function for many checks, on which a load need be placed only once."""

    def __init__(self, original: Piecewise, count: int) -> None:
        super().__init__(original.knots.repeat(count, 1), original.coefficients.repeat(count, 2))
        self.original = original
