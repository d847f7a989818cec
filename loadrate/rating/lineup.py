"""The cases that apply to a member. What follows from the cases alone is worked out once."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache
from operator import attrgetter

import numpy as np

from loadrate.analysis.arrays import Ints
from loadrate.analysis.keeping import kept
from loadrate.rating.cases import Case
from loadrate.rating.load_sets import Models, load_set
from loadrate.structures.checks import CheckedMember, Resistance


class Lineup:
    """Cases and their load models. Members share one, so nobody may alter it."""

    def __init__(self, cases: Iterable[Case], models: Models) -> None:
        self.cases, self.models = tuple(cases), models
        # Each case's load model in the traffic.
        self.own: Ints = np.array([models.numbers[id(case.load)] for case in self.cases], np.intp)
        # Most cases differ only in their load and its factor.
        self.kinds = kinds = {
            (c.method, c.level, c.limit_state, c.label, c.worked_by, c.load_modifier, c.modified): c
            for c in self.cases
        }.values()
        self.has_other_lanes = any(map(attrgetter("other_lanes"), self.cases))
        self.has_own_shares = any(map(attrgetter("share"), self.cases))
        self.is_modified = any(case.modified for case in kinds)
        self.is_reduced = any(case.rules.reduced for case in kinds)
        self.resistances = frozenset(case.resistance for case in kinds)
        self.methods = tuple(dict.fromkeys(case.calculation for case in kinds))
        self.labels = frozenset((case.label, case.method) for case in kinds)
        self.strength_methods = {c.method for c in kinds if c.rules.capacity == "strength"}

    def of(self, cases: Sequence[Case]) -> Lineup:
        """For some of its cases, or for the same ones with other factors."""
        return Lineup(cases, self.models)

    def resisted_by(self, resistances: frozenset[Resistance]) -> Lineup:
        if self.resistances <= resistances:
            return self
        return self._resisted_by(self.resistances & resistances)

    def acting_on(self, actions: int) -> Lineup:
        idle = self.models.idle_on(actions)
        return self._without(idle) if idle else self

    @kept
    def buried(self) -> Lineup:
        return self.of([case.under_fill() for case in self.cases])

    @kept
    def _resisted_by(self, resistances: frozenset[Resistance]) -> Lineup:
        return self.of([case for case in self.cases if case.resistance in resistances])

    @kept
    def _without(self, loads: frozenset[int]) -> Lineup:
        return self.of([case for case in self.cases if id(case.load) not in loads])


class Roster:
    """The cases that are asked for. Members that take the same patterns share a lineup."""

    def __init__(self, cases: tuple[Case, ...]) -> None:
        self._cases = cases
        # Each method, and whether another one's calculation stands in for it.
        self.methods = {case.method: False for case in cases}
        self.methods |= {case.method: True for case in cases if case.worked_by}
        self._loads = load_set([load for c in cases for load in (c.load, c.other_lanes) if load])

    def on(self, member: CheckedMember) -> Lineup:
        models, is_kept = self._loads.on(member.longest_span, member.length)
        return (self._kept_line_up if is_kept else self._line_up)(models, member.material)

    def _line_up(self, models: Models, material: str) -> Lineup:
        cases = [
            case
            for case in self._cases
            if id(case.load) in models.numbers and material in (case.rules.materials or [material])
        ]
        return Lineup(cases, models)

    _kept_line_up = kept(_line_up)


roster = lru_cache(maxsize=32)(Roster)
