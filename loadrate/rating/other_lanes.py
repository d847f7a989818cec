"""The load in the lanes beside a vehicle that keeps to one (LRFD 4.6.2.2.5)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import numpy as np

from loadrate.analysis.arrays import Bools, Floats, Ints
from loadrate.analysis.effects import Effects
from loadrate.analysis.piecewise import Piecewise
from loadrate.analysis.traffic import Traffic
from loadrate.inputs.model import Method
from loadrate.rating.interaction import merged, overwritten
from loadrate.rating.lineup import Lineup
from loadrate.rating.live_effects import LiveEffects
from loadrate.rating.terms import CaseTable, Terms
from loadrate.rating.tilting import tilted
from loadrate.structures.checks import Lanes

EMPTY = -1


class Beside(NamedTuple):
    """For some pairs of a case and a check. They are 0 where the other lanes are empty."""

    share: Floats
    live: Floats  # one lane's, with impact
    factored: Floats  # those two, times the live load factor and the load modifier
    moment: Floats  # factored, where a capacity depends on it
    placings: Sequence[Effects] = ()  # for each sense, of the pairs that have other lanes

    def of(self, pairs: Ints) -> Beside:
        """Some of them, without their placings."""
        return Beside(self.share[pairs], self.live[pairs], self.factored[pairs], self.moment[pairs])

    def merged(self, second: Beside, pairs: Ints, kept: Bools) -> Beside:
        """With those that are `kept` of the second, which are for `pairs`."""
        if not second.placings:  # it has not moved
            return self
        is_loaded, among_loaded = second.share != 0, np.cumsum(self.share != 0)[pairs] - 1
        placed = merged(
            self.placings[0], second.placings[0], among_loaded[is_loaded], kept[is_loaded]
        )
        put = partial(overwritten, pairs, kept)
        return self._replace(
            live=put(self.live, second.live),
            factored=put(self.factored, second.factored),
            moment=put(self.moment, second.moment),
            placings=[placed],
        )


@dataclass(frozen=True)
class OtherLanes:
    table: CaseTable
    live: LiveEffects  # of any model, where a case has no other lanes
    is_loaded: Bools  # by case

    @classmethod
    def of(cls, table: CaseTable, traffic: Traffic, lineup: Lineup) -> OtherLanes | None:
        if not lineup.has_other_lanes:
            return None
        numbers = lineup.models.numbers
        models = np.array([numbers.get(id(case.other_lanes), EMPTY) for case in table.cases])
        return cls(table, LiveEffects(traffic, np.maximum(models, 0)), models != EMPTY)

    def ceilings(self, terms: Terms, lines: Piecewise) -> Floats:
        """[case, check]: what the factored load cannot exceed."""
        checks = terms.checks
        live = sum(self.live.ceilings(terms, lines, sense) for sense in checks.senses)
        return np.asarray(self.table.live_factors[:, None] * self._shares(checks.share) * live)

    def solve(self, terms: Terms, row: Ints, check: Ints, placed: Effects | None = None) -> Beside:
        """At the greatest effect, unless it is `placed` for the pairs that have other lanes."""
        checks = terms.checks
        share = self._shares(checks.share)[row, check]
        live, factored, moment = np.zeros((3, len(row)))
        found = Beside(share, live, factored, moment)
        if not len(pairs := np.flatnonzero(share)):
            return found
        row, at = row[pairs], check[pairs]
        factor = self.table.live_factors[row]
        placings = [placed] if placed else self.live.placings(terms, row, at)
        found.live[pairs] = sum(each.size for each in placings)
        found.factored[pairs] = factor * share[pairs] * found.live[pairs]
        if checks.companion:
            moments = self.live.companions(terms, row, at, placings[0])
            found.moment[pairs] = factor * (moments * self._shares(checks.companion.share)[row, at])
        return found._replace(placings=placings)

    def tilted(self, terms: Terms, row: Ints, check: Ints, first: Beside, pairs: Ints) -> Beside:
        """Moved as the rated vehicle is. `pairs` is what tilting gave for that."""
        if not first.placings:
            return first.of(pairs)
        loaded = np.flatnonzero(first.share)
        impact = terms.impact[row[loaded], check[loaded]]
        _, again = tilted(terms.checks, check[loaded], first.placings[0], impact)
        return self.solve(terms, row[pairs], check[pairs], again)

    def _shares(self, lanes: Mapping[Method, Lanes]) -> Floats:
        """[case, check]"""
        by_method = {method: found.other_lanes() for method, found in lanes.items()}
        shares = np.array([by_method[case.calculation] for case in self.table.cases])
        return np.asarray(shares * self.is_loaded[:, None])
