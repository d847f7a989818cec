"""Influence lines of a straight beam on rigid supports, with cantilevers and hinges."""

from __future__ import annotations

from bisect import bisect
from collections.abc import Mapping, Sequence
from functools import cached_property, wraps
from itertools import accumulate, pairwise
from math import isclose, sqrt
from typing import Any, cast

import numpy as np

from loadrate.analysis.arrays import NEGATIVE, POSITIVE, Bools, Floats, Ints
from loadrate.analysis.beam_lines import BeamLines, cut
from loadrate.analysis.flexibility import Reactions, Shapes
from loadrate.analysis.keeping import F, kept
from loadrate.analysis.loads import Action
from loadrate.analysis.piecewise import NOISE, Piecewise
from loadrate.analysis.search import Terrain

# A station this far (ft) from a support, hinge or change of section stands for that side of it.
BESIDE = 1e-6
_TENTHS = np.arange(11)
_MOMENT, _HOGGING = Action.MOMENT.value, Action.NEGATIVE_MOMENT.value
_PIER_MOMENT = Action.PIER_MOMENT.value
# At a pier, and elsewhere.
_SHEARS = int(Action.SHEAR | Action.PIER_SHEAR), int(Action.SHEAR)
_REACTIONS = int(Action.REACTION | Action.PIER_REACTION), int(Action.REACTION)


def kept_for_any_stiffness(work: F) -> F:
    """As `kept`, for what follows from a beam's layout alone."""
    keeping = kept(work)

    @wraps(work)
    def sharing(beam: Beam, *args: Any, **named: Any) -> Any:
        return keeping(beam.laid_out_as or beam, *args, **named)

    return cast(F, sharing)


class Beam:
    """x runs from the left end, which is the tip of the left cantilever if there is one.

    Sagging moment is positive. Shear is positive when the forces to the left add up upward.
    Girders that share a beam share its lines and stations, so nobody may alter those.
    """

    def __init__(
        self,
        spans: Sequence[float],
        cantilevers: Sequence[float] = (0.0, 0.0),
        hinges: Sequence[float] = (),
        stiffness: Sequence[tuple[float, float]] = (),
    ) -> None:
        """`stiffness` lists (x where a step ends, relative EI), from left to right."""
        supports = [float(cantilevers[0] + x) for x in accumulate(spans, initial=0.0)]
        self.supports: Floats = np.array(supports)
        self.length = float(supports[-1] + cantilevers[1])
        self.hinges: Floats = np.array(sorted(hinges), dtype=float)
        if len(hinges):
            self.hinges = self._snapped(self.hinges)
        # The ends of the spans and cantilevers, and of the parts that hinges cut them into.
        ends = {0.0, *supports, self.length}
        self.span_ends = np.array(sorted(ends))
        self.joints = np.array(sorted({*ends, *self.hinges.tolist()}))
        self.longest_span = float(max(*spans, *cantilevers))
        self.is_indeterminate = len(self.supports) - 2 > len(self.hinges)
        self.piers: Floats = self.span_ends[1:-1]  # the supports with beam on both sides
        # Whether a downward load can cause negative moment anywhere.
        self.hogs = bool(ends - {0.0, self.length, *self.hinges.tolist()})
        self._shape = spans, cantilevers
        self._layout = dict(vars(self))  # all of the above, which no stiffness changes
        self._stiffness = stiffness
        self.laid_out_as: Beam | None = None  # the one that it is a stiffened copy of
        if len(hinges):
            self.reaction_lines()  # which refuses a mechanism

    @kept
    def with_stiffness(self, stiffness: Sequence[tuple[float, float]]) -> Beam:
        beam = object.__new__(Beam)
        vars(beam).update(self._layout, _layout=self._layout)
        beam._stiffness, beam.laid_out_as = stiffness, self.laid_out_as or self
        return beam

    @kept
    def as_simple_spans(self) -> Beam:
        return Beam(*self._shape, self.supports[1:-1].tolist())

    def reactions_under(
        self, points: Mapping[float, float], ramps: Mapping[float, float]
    ) -> Floats:
        """For downward kips at some x, and klf that reach from the left end up to some x."""
        shapes, coefficients = self._shapes, self._reactions.coefficients
        loads = np.dot(list(ramps.values()), shapes.areas(list(ramps)))
        if points:
            loads += np.dot(list(points.values()), shapes.ordinates(list(points)))
        table = coefficients.reshape(-1, len(self.supports))
        return np.asarray(loads[: len(table)] @ table)

    def reaction_lines(self) -> Piecewise:
        """A line for each support, upward positive."""
        return self._reactions

    @kept
    def moment_lines(self, x: Floats, redistribution: float = 0.0) -> Piecewise:
        """With `redistribution`, that fraction of each pier's moment moves into the spans."""
        place, passed = self._sections(x)
        arms = (place - self.supports[:, None]) * passed
        if not redistribution:
            return self._lines(arms, place, is_moment=True)
        blended = self._reactions.coefficients @ arms
        blended -= redistribution * self._pier_moments() @ self.pier_shares(x)
        return cut(self._shapes.knots, blended, place, is_moment=True)

    @kept
    def shear_lines(self, x: Floats) -> Piecewise:
        place, passed = self._sections(x)
        return self._lines(passed, place, is_moment=False)

    def pier_shares(self, x: Floats) -> Floats:
        """[interior support, x]: the moment that a unit moment over each causes in its spans."""
        return np.array(
            [np.interp(x, self.supports, unit) for unit in np.eye(len(self.supports))[1:-1]]
        ).reshape(-1, len(x))

    @kept_for_any_stiffness
    def stations(self, breaks: Sequence[float] | Floats = (), tenths: bool = True) -> Floats:
        """Both sides of every joint and break and, unless not wanted, the tenth points."""
        edges = self._joints_and(breaks)
        points = [edges[:-1] + BESIDE, edges[1:] - BESIDE]
        if tenths:
            between = self.tenth_points()[:, 1:-1].ravel()
            points.append(between[np.abs(between - edges[:, None]).min(axis=0) > 4 * BESIDE])
        found = np.concatenate(points)
        found.sort()
        return found

    @kept_for_any_stiffness
    def tenth_points(self) -> Floats:
        """[span or cantilever, point], the first and last just inside it."""
        start, end = self.span_ends[:-1], self.span_ends[1:]
        points: Floats = _TENTHS * ((end - start) / 10)[:, None] + start[:, None]
        points[:, 0], points[:, -1] = start + BESIDE, end - BESIDE
        return points

    def part_ends(self, x: Floats) -> tuple[Floats, Floats]:
        """The nearest support, hinge or tip on each side of x."""
        right = self.joints.searchsorted(x)
        return self.joints[right - 1], self.joints[right]

    @kept_for_any_stiffness
    def terrain(self, x: Floats, longest_train: float) -> Terrain:
        """Tips and hinges are full corners. So, slightly, is the far end of another span."""
        start, end = self.part_ends(x)
        if len(self.joints) > len(self.supports):
            return Terrain(end - start, np.ones(len(x)))
        from_left = (start > 0) & (x < longest_train)
        from_right = (end < self.length) & (self.length - x < longest_train + (end - start) / 10)
        return Terrain(end - start, np.where(from_left | from_right, 0.3, 0.0))

    @cached_property
    def is_symmetric(self) -> bool:
        """Whether it is the same from either end."""
        steps = [(end, a, b) for (end, a), (_, b) in pairwise(self._stiffness) if a != b]
        lists = self.supports.tolist(), self.hinges.tolist(), [end for end, _, _ in steps]
        pairs = [(x + y, self.length) for xs in lists for x, y in zip(xs, xs[::-1], strict=True)]
        pairs += [(step[1], image[2]) for step, image in zip(steps, steps[::-1], strict=True)]
        return all(isclose(one, other, rel_tol=1e-12) for one, other in pairs)

    @cached_property
    def contraflexure(self) -> Floats:
        """Where the moment changes sign under a uniform load on the whole beam."""
        held = dict(zip(self.supports.tolist(), self._uniform_reactions.tolist(), strict=True))
        noise, roots, crest, turning = NOISE * self.length**2, [], 0.0, 0.0
        for start, end in pairwise(self.span_ends.tolist()):
            # The moment is top - (x - crest)^2 / 2.
            kips = held.get(start, 0.0)
            crest, turning = crest + kips, turning + kips * start
            top = crest**2 / 2 - turning
            if top - (min(max(crest, start), end) - crest) ** 2 / 2 > noise:
                for side, x in (-1, start), (1, end):
                    if top - (x - crest) ** 2 / 2 < -noise:
                        roots.append(crest + side * sqrt(2 * top))
        return np.array(roots)

    def moment_actions(self, x: Floats, sense: int) -> Ints:
        if sense == POSITIVE:
            return np.full(len(x), _MOMENT)
        reactions = self._uniform_reactions @ np.maximum(x - self.supports[:, None], 0.0)
        return np.where(reactions < x * x / 2, _HOGGING + _PIER_MOMENT, _HOGGING)

    @kept_for_any_stiffness
    def shear_actions(self, x: Floats, sense: int) -> Ints:
        # Positive shear flows to the support on the left, negative to that on the right.
        towards = self.span_ends[self.span_ends.searchsorted(x) - (sense != NEGATIVE)]
        return np.where(self._is_pier(towards), *_SHEARS)

    @kept_for_any_stiffness
    def reaction_actions(self) -> Ints:
        return np.where(self._is_pier(self.supports), *_REACTIONS)

    def on_support(self, x: Floats) -> Bools:
        return np.asarray(np.abs(x - self.supports[:, None]).min(axis=0) <= 3 * BESIDE)

    @cached_property
    def _reactions(self) -> Piecewise:
        return self._shapes.reaction_lines(self._stiffness)

    @cached_property
    def _shapes(self) -> Shapes:
        steps = [end for (end, here), (_, there) in pairwise(self._stiffness) if here != there]
        return self._shapes_with(steps)

    @kept_for_any_stiffness
    def _shapes_with(self, steps: Sequence[float]) -> Shapes:
        return Shapes(self._joints_and(steps), self.supports, self.hinges)

    @cached_property
    def _uniform_reactions(self) -> Floats:
        return self.reactions_under({}, {self.length: 1.0})

    def _pier_moments(self) -> Floats:
        """The coefficients of the moment lines over the interior supports, on the shared knots."""
        piers = self.supports[1:-1]
        moments = self._reactions.coefficients @ np.maximum(piers - self.supports[:, None], 0.0)
        left = self._reactions.knots[1:, :1] <= piers
        moments[0] -= left * piers
        moments[1] += left
        return moments

    def _joints_and(self, places: Sequence[float] | Floats) -> Floats:
        """The joints, and those of the places that are on the beam and not already there."""
        edges = self.joints.tolist()
        for x in map(float, dict.fromkeys(places)):
            if 0 < x < self.length:
                after = bisect(edges, x)
                if min(x - edges[after - 1], edges[after] - x) > 4 * BESIDE:
                    edges.insert(after, x)
        return np.array(edges)

    def _is_pier(self, x: Floats) -> Bools:
        return (x > 0) & (x < self.length)

    def _snapped(self, x: Floats) -> Floats:
        supports = self.supports
        nearest = supports.take(supports[:-1].searchsorted(x - 3 * BESIDE))
        return np.where(np.abs(x - nearest) <= 3 * BESIDE, nearest, x)

    @kept_for_any_stiffness
    def _sections(self, x: Floats) -> tuple[Floats, Floats]:
        """Where the lines for x are cut, and whether each support is to the left [support, x]."""
        return self._snapped(x), (self.supports[:, None] < x).astype(float)

    def _lines(self, blend: Floats, x: Floats, is_moment: bool) -> Piecewise:
        if isinstance(self._reactions, Reactions):
            return BeamLines(self._reactions, blend, x, is_moment)
        return cut(self._shapes.knots, self._reactions.coefficients @ blend, x, is_moment)
