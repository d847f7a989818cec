"""One lane's effects on checks, for the load model that each case has in some lane."""

from typing import NamedTuple

import numpy as np

from loadrate.analysis.arrays import SIGNS, Floats, Ints
from loadrate.analysis.concurrent import concurrent
from loadrate.analysis.effects import Effects, Queries
from loadrate.analysis.piecewise import Piecewise
from loadrate.analysis.traffic import Traffic
from loadrate.rating.terms import Terms


class LiveEffects(NamedTuple):
    """With impact. `row` and `check` are pairs of a case and a check."""

    traffic: Traffic
    models: Ints  # each case's, in the traffic

    def ceilings(self, terms: Terms, lines: Piecewise, sense: int) -> Floats:
        """[case, check]: what no placing that the checks' patterns allow can exceed."""
        checks = terms.checks
        asked = (checks.actions, self.models, terms.brief_impact, checks.lane_weight)
        return self.traffic.ceilings(lines, checks.supports, sense, *asked)

    def placings(self, terms: Terms, row: Ints, check: Ints) -> list[Effects]:
        """The worst, for each of the checks' senses."""
        checks, impact = terms.checks, terms.impact[row, check]
        return [
            self.traffic.effects(
                checks.lines,
                checks.supports,
                Queries(self.models[row], check, np.full(len(check), sense), checks.actions[check]),
                impact,
                pick(checks.lane_weight, check),
            )
            for sense in checks.senses
        ]

    def companions(self, terms: Terms, row: Ints, check: Ints, placed: Effects) -> Floats:
        """The second effect that goes with those placed, with sagging positive."""
        companion, impact = terms.checks.companion, terms.impact[row, check]
        assert companion is not None
        if not companion.greatest:
            lines = companion.lines if placed.placed_for is None else companion.lines.take(check)
            return concurrent(placed, lines, impact)
        senses, actions = (each[check] for each in companion.greatest)
        queries = Queries(self.models[row], check, senses, actions)
        found = self.traffic.effects(companion.lines, terms.checks.supports, queries, impact)
        return np.asarray(SIGNS[senses] * found.size)


def pick(values: Floats | float, check: Ints) -> Floats | float:
    return values[check] if isinstance(values, np.ndarray) else values
