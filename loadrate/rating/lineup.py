"""The cases that apply to a member. What follows from the cases alone is worked out once."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from loadrate.analysis.arrays import Ints
from loadrate.analysis.keeping import kept
from loadrate.analysis.loads import LoadModel
from loadrate.analysis.traffic import Traffic
from loadrate.rating.cases import Case
from loadrate.structures.checks import CheckedMember, Resistance


class Lineup:
    """Cases and their load models. Members share one, so nobody may alter it."""

    def __init__(
        self, cases: Iterable[Case], models: dict[int, LoadModel], notes: Iterable[str]
    ) -> None:
        """`models` has each load's patterns, by its `id`."""
        self.cases, self.models, self.notes = tuple(cases), models, tuple(dict.fromkeys(notes))
        self.numbers = {key: number for number, key in enumerate(models)}
        # Each case's load model in the traffic.
        self.own: Ints = np.array([self.numbers[id(case.load)] for case in self.cases], np.intp)
        self.has_other_lanes = any(case.other_lanes for case in self.cases)
        self.has_own_shares = any(case.share for case in self.cases)
        self.is_modified = any(case.modified for case in self.cases)
        self.is_reduced = any(case.rules.reduced for case in self.cases)
        self.resistances = frozenset(case.resistance for case in self.cases)
        self.methods = tuple(dict.fromkeys(case.calculation for case in self.cases))
        self.labels = frozenset((case.label, case.method) for case in self.cases)
        self.strength_methods = {c.method for c in self.cases if c.rules.capacity == "strength"}

    def of(self, cases: Sequence[Case]) -> "Lineup":
        """For some of its cases, or for the same ones with other factors."""
        return Lineup(cases, self.models, self.notes)

    @kept
    def resisted_by(self, resistances: frozenset[Resistance]) -> "Lineup":
        return self.of([case for case in self.cases if case.resistance in resistances])

    @kept
    def acting_on(self, actions: int) -> "Lineup":
        acting = {
            key for key, model in self.models.items() if any(p.actions & actions for p in model)
        }
        return self.of([case for case in self.cases if id(case.load) in acting])

    @kept
    def buried(self) -> "Lineup":
        return self.of([case.under_fill() for case in self.cases])

    def traffic(self, patch: float) -> Traffic:
        return self._spread(patch) if patch else self._on_deck()

    @kept
    def _on_deck(self) -> Traffic:
        return _traffic(tuple(self.models.values()))

    def _spread(self, patch: float) -> Traffic:
        def spread(model: LoadModel) -> LoadModel:
            return tuple(
                replace(p, train=replace(p.train, patch=patch)) if p.train else p for p in model
            )

        return _traffic(tuple(map(spread, self.models.values())))


class Roster:
    """The cases that are asked for. Members that take the same patterns share a lineup."""

    def __init__(self, cases: tuple[Case, ...]) -> None:
        self._cases = cases
        # Each method, and whether another one's calculation stands in for it.
        self.methods = {case.method: False for case in cases}
        self.methods |= {case.method: True for case in cases if case.worked_by}
        self._loads = {id(load): load for c in cases for load in (c.load, c.other_lanes) if load}
        rules = {id(rule): rule for load in self._loads.values() for rule, _ in load.patterns}
        self._rules = list(rules.values())
        self._lineups: dict[Hashable, Lineup] = {}

    def on(self, member: CheckedMember) -> Lineup:
        applying = [rule.applies_to(member.longest_span) for rule in self._rules]
        if any(rule.fill_lane and does for rule, does in zip(self._rules, applying, strict=True)):
            return self._line_up(member)  # the number of trucks follows from its length
        if (key := (member.material, *applying)) not in self._lineups:
            self._lineups[key] = self._line_up(member)
        return self._lineups[key]

    def _line_up(self, member: CheckedMember) -> Lineup:
        material, size = member.material, (member.longest_span, member.length)
        placed = {key: load.on(*size) for key, load in self._loads.items()}
        models = {key: model for key, (model, _) in placed.items() if model}
        cases = (
            case
            for case in self._cases
            if id(case.load) in models and material in (case.rules.materials or [material])
        )
        return Lineup(cases, models, (note for _, notes in placed.values() for note in notes))


roster = lru_cache(maxsize=32)(Roster)
_traffic = lru_cache(maxsize=32)(Traffic)
