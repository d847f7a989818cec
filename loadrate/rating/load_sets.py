"""Loads that are rated together. They outlast their cases, whose factors go by the bridge."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache

from loadrate.analysis.keeping import kept
from loadrate.analysis.loads import LoadModel
from loadrate.analysis.traffic import Traffic
from loadrate.rating.load_models import Load


class Models:
    """The patterns that some loads have on a member. Members share one."""

    def __init__(self, loads: Iterable[Load], longest_span: float, length: float) -> None:
        placed = {id(load): load.on(longest_span, length) for load in loads}
        self.by_load = {key: model for key, (model, _) in placed.items() if model}  # by its `id`
        self.numbers = {key: number for number, key in enumerate(self.by_load)}  # in the traffic
        self.notes = tuple(dict.fromkeys(note for _, notes in placed.values() for note in notes))

    @kept
    def idle_on(self, actions: int) -> frozenset[int]:
        """The loads that have no pattern for any of those actions."""
        return frozenset(
            key
            for key, model in self.by_load.items()
            if not any(p.actions & actions for p in model)
        )

    def traffic(self, patch: float) -> Traffic:
        return self._spread(patch) if patch else self._on_deck()

    @kept
    def _on_deck(self) -> Traffic:
        return _traffic(tuple(self.by_load.values()))

    def _spread(self, patch: float) -> Traffic:
        def spread(model: LoadModel) -> LoadModel:
            return tuple(
                replace(p, train=replace(p.train, patch=patch)) if p.train else p for p in model
            )

        return _traffic(tuple(map(spread, self.by_load.values())))


class LoadSet:
    def __init__(self, loads: Sequence[Load]) -> None:
        self._loads = loads
        self._rules = list({id(rule): rule for load in loads for rule, _ in load.patterns}.values())
        self._models: dict[tuple[bool, ...], Models] = {}

    def on(self, longest_span: float, length: float) -> tuple[Models, bool]:
        """Their patterns on a member of that size, and whether other members will share them."""
        applying = tuple([rule.applies_to(longest_span) for rule in self._rules])
        if any(rule.fill_lane and does for rule, does in zip(self._rules, applying, strict=True)):
            # The number of trucks follows from the length.
            return Models(self._loads, longest_span, length), False
        if applying not in self._models:
            self._models[applying] = Models(self._loads, longest_span, length)
        return self._models[applying], True


def load_set(loads: Iterable[Load]) -> LoadSet:
    return _load_set(tuple(dict.fromkeys(loads)))


_load_set = lru_cache(maxsize=32)(LoadSet)
_traffic = lru_cache(maxsize=32)(Traffic)
