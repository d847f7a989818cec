"""The terms of the rating equation that do not depend on where a vehicle stands."""

from collections.abc import Hashable, Sequence
from functools import lru_cache
from typing import TypeVar

import numpy as np

from loadrate.analysis.arrays import Floats, Ints
from loadrate.analysis.keeping import answers_of
from loadrate.inputs.model import Material, RidingSurface
from loadrate.inputs.spec import DeadFactors
from loadrate.rating.cases import Case
from loadrate.rating.factors import factored_permanent, impact
from loadrate.records import record
from loadrate.structures.checks import Checks, Limit

T = TypeVar("T")
_Kinds = tuple[list[Case], Ints]


@record
class Terms:
    """Arrays of [case, check]."""

    checks: Checks
    limit: Floats  # the number of the resistance's limit that has the least reserve
    capacity: Floats
    permanent: Floats
    share: Floats
    impact: Floats
    brief_impact: Floats  # the same, but only [check] if all the cases have one


class CaseTable:
    """Cases on one series. What several of them share is worked out once."""

    def __init__(
        self,
        cases: Sequence[Case],
        reduction: float,
        material: Material,
        surface: RidingSurface | None,
        effect: str,
    ) -> None:
        self.cases, self._material, self._surface = cases, material, surface
        self._reduction, self._effect = reduction, effect
        self.live_factors, resisting, sharing, impacting = _sorted(tuple(cases))
        self.resisting, self.resisting_of = resisting
        self._sharing, self._sharing_of = sharing
        self._impacting, self._impacting_of = impacting

    def reduction(self, case: Case) -> float:
        return self._reduction if case.rules.reduced else 1.0

    def terms(self, checks: Checks) -> Terms:
        weakest = np.array([self._weakest(case, checks) for case in self.resisting])
        limit, capacity, permanent = weakest.swapaxes(0, 1).take(self.resisting_of, axis=1)
        impacts = np.array(
            [impact(c.impact, checks, self._material, self._surface) for c in self._impacting]
        )
        each_impact = impacts.take(self._impacting_of, axis=0)
        if np.count_nonzero(checks.pedestrian):
            permanent = permanent + self.live_factors[:, None] * checks.pedestrian
        return Terms(
            checks,
            limit,
            capacity,
            permanent,
            self.shares(checks),
            each_impact,
            impacts[0] if len(impacts) == 1 else each_impact,
        )

    def shares(self, checks: Checks, of_companion: bool = False) -> Floats:
        """[case, check]"""
        own = checks.companion if of_companion and checks.companion else checks
        effect = "moment" if of_companion else self._effect
        distinct = [
            case.share(effect, checks) if case.share else case.share_of(own.share[case.calculation])
            for case in self._sharing
        ]
        return np.array(distinct).take(self._sharing_of, axis=0)

    def _weakest(self, case: Case, checks: Checks) -> Floats:
        """Levels often share their limits, and other loads are later rated on the same checks."""
        limits, reduction = checks.limits[case.resistance], self.reduction(case)
        known, key = answers_of(checks), (id(limits), reduction, *vars(case.dead_factors).values())
        if key not in known:
            known[key] = _weakest(limits, reduction, case.dead_factors, checks)
        found: Floats = known[key]
        return found


def _weakest(
    limits: Sequence[Limit], reduction: float, dead: DeadFactors, checks: Checks
) -> Floats:
    """The number, capacity and factored permanent load of the limit that governs each check."""
    count = len(checks.x)
    table = np.zeros((3, len(limits), count))
    for number, limit in enumerate(limits):
        table[1, number] = limit.capacity
        table[2, number] = factored_permanent(dead, checks.permanent, limit.weights)
    if reduction != 1:
        table[1] *= reduction
    if len(limits) == 1:
        return table[:, 0]
    weakest = (table[1] - table[2]).argmin(axis=0)
    found: Floats = table.reshape(3, -1).take(weakest * count + np.arange(count), axis=1)
    found[0] = weakest
    return found


@lru_cache(maxsize=64)
def _sorted(cases: tuple[Case, ...]) -> tuple[Floats, _Kinds, _Kinds, _Kinds]:
    """The live load factors, and the cases that differ in resistance, in share and in impact."""
    return (
        np.array([case.live_factor * case.load_modifier for case in cases]),
        _distinct(cases, [(c.resistance, c.limit_state, c.load_modifier) for c in cases]),
        _distinct(cases, [(c.calculation, c.alone, c.one_lane, id(c.share)) for c in cases]),
        _distinct(cases, [id(case.impact) for case in cases]),
    )


def _distinct(items: Sequence[T], keys: Sequence[Hashable]) -> tuple[list[T], Ints]:
    """One item for each key, and for each item the number of its key."""
    examples = dict(zip(keys, items, strict=True))
    numbers = {key: number for number, key in enumerate(examples)}
    return list(examples.values()), np.array([numbers[key] for key in keys])
