"""Finds the lowest rating of each group of cases, solving exactly only where it could lie.

A quick bound gives every station a rating factor that is not too high. Stations are solved from
the lowest bound up, until the rest are above the lowest factor found. Then the search looks between
them.
"""

from collections.abc import Callable, Hashable, Mapping, Sequence
from itertools import chain, product
from math import inf

import numpy as np

from loadrate.analysis.arrays import Bools, Floats, Ints
from loadrate.analysis.pattern_bounds import Bounded
from loadrate.analysis.search import Lowest, refine, score
from loadrate.analysis.traffic import Traffic
from loadrate.rating.equation import Equation, Solved
from loadrate.rating.record import Rating

# The bounds are usually within this much, so one batch of stations is usually enough.
LIKELY = 1.12
# So few more pairs add little to a batch. It takes in those that could be wanted later, or whose
# bounds are near, which often spares another batch.
FEW, NEAR = 30, 1.2
# Where pairs are cheap, a place that is solved at all is solved for those this far off too.
FAR = 1.5
# A rating this near the lowest cannot govern, but guides the search between stations.
GUIDING = 1.03
# A rating factor is found to within this fraction, a fifth of what is promised.
TOLERANCE = 1e-4
# Of ratings that tie, the first equation's leftmost stays.
_LONGER_THAN_ANY = 1e5  # ft


def governing(
    equations: Sequence[Equation],
    keys: Sequence[Sequence[Hashable | None]],
    below: Mapping[Hashable, float] | float = inf,
    any_will_do: bool = False,
) -> dict[Hashable, Rating]:
    """The lowest rating in each group but None, where there is one `below` the group's limit.

    `keys` has the group of each case of each equation. With `any_will_do`, the rating is the first
    that is found below the limit.
    """
    distinct = {id(its): its for its in keys}
    numbers = {key: n for n, key in enumerate(dict.fromkeys(chain([None], *distinct.values())))}
    groups = {name: np.array([numbers[key] for key in its]) for name, its in distinct.items()}
    lowest: Lowest[Solved] = Lowest(len(numbers))
    lowest.scores[:] = [below.get(k, inf) for k in numbers] if isinstance(below, Mapping) else below
    lowest.scores[0] = -inf
    pairs = zip(equations, keys, strict=True)
    wanted = [(each, groups[id(its)]) for each, its in pairs if np.count_nonzero(groups[id(its)])]
    _bound_together([equation for equation, _ in wanted])
    candidates = [_Candidate(*each, lowest, number) for number, each in enumerate(wanted)]

    floor = np.full(len(numbers), np.inf)
    for candidate in candidates:
        np.minimum(floor, candidate.floor, out=floor)
    likely = np.maximum(floor, LIKELY * floor)
    stages: list[Callable[[_Candidate], None]] = [
        lambda each: each.solve(likely),
        lambda each: each.solve(lowest.scores),
        _Candidate.search,
    ]
    for stage, candidate in product(stages, candidates):
        stage(candidate)
        if any_will_do:
            lowest.close_those_found()
            if lowest.scores.max() == -inf:
                break
    found = ((key, lowest.holder(number)) for key, number in numbers.items())
    return {key: holder[0].rating(holder[1]) for key, holder in found if holder}


def _bound_together(equations: Sequence[Equation]) -> None:
    by_traffic: dict[Traffic, list[Bounded]] = {}
    for equation in equations:
        checks = equation.series.checks
        by_traffic.setdefault(equation.traffic, []).extend(
            Bounded(
                checks.lines, len(checks.supports) - 1, sense, checks.actions, checks.lane_weight
            )
            for sense in checks.senses
        )
    for traffic, asked in by_traffic.items():
        traffic.bounds.prepare(asked)


class _Candidate:
    """One equation's stations: bounds at first, and exact values where they were needed."""

    def __init__(
        self, equation: Equation, groups: Ints, lowest: Lowest[Solved], number: int
    ) -> None:
        self._rank = number * _LONGER_THAN_ANY
        self._equation, self._groups, self._lowest = equation, groups, lowest
        self._reserve, self._demand = equation.estimate()
        # Every vehicle is placed for sagging at once, so a place costs more than its pairs do.
        self._is_cheap = equation.series.effect == "moment" and not equation.series.checks.companion
        self._bounds = score(self._reserve, self._demand)  # infinite once it is solved
        self._least = known = np.fmin.reduce(self._bounds, axis=1)
        if np.count_nonzero(known == -inf):  # where a capacity has no floor, there is no bound
            known = np.where(self._bounds == -inf, inf, self._bounds).min(axis=1)
        self.floor = np.full(len(lowest.scores), inf)  # the least bound in each group
        np.minimum.at(self.floor, groups, known)

    def solve(self, up_to: Floats) -> None:
        """Where a bound is no more than its group's `up_to`."""
        limits = np.minimum(self._lowest.scores, np.nextafter(up_to, inf)).take(self._groups)
        if not np.count_nonzero(self._least < limits):
            return
        if not np.count_nonzero(wanted := self._open_below(limits)):
            return
        found = self._lowest.scores.take(self._groups)
        near = self._open_below(np.where(found == inf, np.maximum(limits, NEAR * limits), found))
        if self._is_cheap:
            far = self._open_below(np.where(found == inf, np.maximum(limits, FAR * limits), found))
            wanted = far & np.logical_or.reduce(near)
        elif np.count_nonzero(near) <= np.count_nonzero(wanted) + FEW:
            wanted = near
        equation, (row, station) = self._equation, wanted.nonzero()
        solved = self._offer(equation.solve(equation.at_stations, row, station, self._of_use(row)))
        self._reserve[row, station], self._demand[row, station] = solved
        self._bounds[row, station] = inf

    def _open_below(self, limits: Floats) -> Bools:
        return self._bounds < limits[:, None]

    def search(self) -> None:
        equation = self._equation
        if (terrain := equation.series.terrain) and self._lowest.scores[self._groups].max() > 0:
            refine(
                (equation.series.stations, self._reserve, self._demand),
                terrain(equation.traffic.longest_train),
                lambda: self._lowest.scores[self._groups],
                lambda row, x: self._offer(equation.solve_at(row, x, self._of_use(row))),
                TOLERANCE,
                self._is_cheap,
            )

    def _of_use(self, row: Ints) -> Floats:
        return np.asarray(GUIDING * self._lowest.scores[self._groups[row]])

    def _offer(self, solved: Solved) -> tuple[Floats, Floats]:
        scores, x = score(solved.reserve, solved.demand), solved.terms.checks.x[solved.check]
        self._lowest.offer(self._groups[solved.row], scores, self._rank + x, solved)
        return solved.reserve, solved.demand
