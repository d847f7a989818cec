"""Finds where a vehicle rates lowest in shear on a culvert or frame.

The strength steps when the moment changes sign and the other face's bars count, and it has plateaus
between. No slope leads to the worst place, so the vehicle is stepped along.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from loadrate.analysis.arrays import Floats, Ints
from loadrate.analysis.concurrent import concurrent
from loadrate.analysis.effects import Effects
from loadrate.analysis.search import least_of_each, score
from loadrate.analysis.stepping import Stands, standing, stands_above
from loadrate.rating.other_lanes import Beside
from loadrate.rating.terms import CaseTable, Terms
from loadrate.rating.under_load import balanced_capacity, before_turns
from loadrate.structures.checks import BuriedCompanion, Limit

STEPS = 100  # in the shortest span
_CLOSER = np.linspace(-2.0, 2.0, 33)  # in steps, about the worst of them
_SLIGHT = 1e-3  # of the rating factor


class ShearPlacing:
    """For some pairs of a case and a check. Shear and moment are one lane's, with impact."""

    def __init__(
        self, table: CaseTable, terms: Terms, row: Ints, check: Ints, beside: Beside | None
    ) -> None:
        checks, at = terms.checks, (row, check)
        assert isinstance(checks.companion, BuriedCompanion)
        self._check, self._impact, self._moments = check, terms.impact[at], checks.companion.lines
        self._step = float(checks.span.min()) / STEPS
        # The rest are factored, and those of two rows have the shear and then the moment.
        self._permanent = np.array([terms.permanent[at], np.zeros(len(row))])
        if beside:
            self._permanent += [beside.factored, beside.moment]
        gamma = table.live_factors[row]
        self._per_lane = gamma * terms.share[at]
        self._surcharge = gamma * np.array([checks.surcharge, checks.companion.surcharge])[:, check]
        self._resisting = table.resisting_of[row]
        self._limits = [(table.reduction(c), _only(c.limits(checks))) for c in table.resisting]
        extremes = np.array([by * np.array([its.least, its.capacity]) for by, its in self._limits])
        self._floor, self._ceiling = extremes[self._resisting, :, check].T
        self._turns = np.array([its.turns for _, its in self._limits])[self._resisting, :, check].T

    def below(
        self, factors: Floats, of_use: Floats | float, greatest: Effects
    ) -> tuple[Ints, Effects] | None:
        """The pairs that may rate below their factors at the greatest shear, and where they do."""
        factors = factors * (1 - _SLIGHT)
        # `of_use` only rules pairs out, so that one's placing is the same however it is asked for.
        is_open = factors <= of_use
        for query, *_ in self._failing(np.where(is_open, 0.0, of_use), greatest):
            is_open[query] = True
        if not (batches := list(self._failing(np.where(is_open, factors, 0.0), greatest))):
            return None
        *columns, shear, moment = map(np.concatenate, zip(*batches, strict=True))
        worst = self._lowest(Stands(*columns), shear, moment)

        near = worst.take(np.arange(len(worst.query)).repeat(len(_CLOSER)))
        near = near._replace(front=(worst.front[:, None] + self._step * _CLOSER).ravel())
        exact = standing(greatest, near, self._impact)
        moment = concurrent(exact, self._moments, self._impact[near.query])
        worst = self._lowest(near, exact.size, moment)
        return worst.query, standing(greatest, worst, self._impact)

    def _failing(self, factors: Floats, greatest: Effects) -> Iterator[tuple[NDArray[Any], ...]]:
        """The columns of the stands that fail by those factors, then their shear and moment."""
        is_rated = (factors > 0) & np.isfinite(factors) & (self._per_lane > 0)
        least = np.full(len(factors), np.inf)
        room = (self._floor - self._permanent[0])[is_rated] / factors[is_rated]
        least[is_rated] = (room - self._surcharge[0, is_rated]) / self._per_lane[is_rated]
        found = stands_above(greatest, self._moments, self._impact, least.clip(1e-6), self._step)
        for stands, shear, moment in found:
            pairs = stands.query
            permanent, live = self._permanent[:, pairs], self._live(pairs, shear, moment)
            turning = before_turns(permanent[1], live[1], self._turns[:, pairs], factors[pairs])
            multiples = np.vstack([turning, factors[pairs]])
            total, bending = (permanent[:, None] + multiples * live[:, None]).reshape(2, -1)
            fails = total > self._strength(pairs)(np.abs(total), bending)
            if len(failing := np.flatnonzero(fails.reshape(multiples.shape).any(axis=0))):
                yield *stands.take(failing), shear[failing], moment[failing]

    def _lowest(self, stands: Stands, shear: Floats, moment: Floats) -> Stands:
        """One for each pair."""
        pairs = stands.query
        permanent, live = self._permanent[:, pairs], self._live(pairs, shear, moment)
        loads = (permanent[0], permanent[1]), (live[0], live[1])
        strength, turns = self._strength(pairs), self._turns[:, pairs]
        capacity = balanced_capacity(strength, self._ceiling[pairs], *loads, turns=turns)
        return stands.take(least_of_each(pairs, score(capacity - permanent[0], live[0])))

    def _live(self, pairs: Ints, shear: Floats, moment: Floats) -> Floats:
        return np.asarray(self._per_lane[pairs] * [shear, moment] + self._surcharge[:, pairs])

    def _strength(self, pairs: Ints) -> Callable[[Floats, Floats], Floats]:
        """It takes several loads for each pair, as runs of all the pairs in turn."""

        def under(shear: Floats, moment: Floats) -> Floats:
            every, found = np.resize(pairs, len(shear)), np.empty(len(shear))
            for number, (reduction, limit) in enumerate(self._limits):
                if len(its := np.flatnonzero(self._resisting[every] == number)):
                    assert limit.under_load is not None
                    check = self._check[every[its]]
                    found[its] = reduction * limit.under_load(check, shear[its], moment[its])
            return found

        return under


def _only(limits: Sequence[Limit]) -> Limit:
    (limit,) = limits
    return limit
