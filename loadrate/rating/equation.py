"""The rating equation (MBE Eqs. 6A.4.2.1-1 and 6B.4.1-1), over arrays of checks by load cases.

RF = (capacity - factored permanent load) / (live load factor x share x effect with impact)

A load modifier multiplies every load factor. Load in the other lanes, where a case has any, comes
off the capacity as the permanent load does.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, partial, reduce
from math import inf

import numpy as np

from loadrate.analysis.arrays import Floats, Ints
from loadrate.analysis.effects import Effects
from loadrate.analysis.fleet import HEADING_NAMES
from loadrate.analysis.search import least_of_each, score
from loadrate.analysis.traffic import Traffic
from loadrate.rating.floors import least_capacities
from loadrate.rating.interaction import merged, overwritten, traded, worth_placing
from loadrate.rating.live_effects import LiveEffects, pick
from loadrate.rating.load_dependent import LoadDependent
from loadrate.rating.other_lanes import Beside, OtherLanes
from loadrate.rating.record import Rating
from loadrate.rating.shear_placing import ShearPlacing
from loadrate.rating.terms import CaseTable, Terms
from loadrate.rating.tilting import tilted
from loadrate.records import record
from loadrate.structures.checks import BuriedCompanion, Series
from loadrate.working import is_recording, unrecorded

MANY_STATIONS = 4  # in a part; with fewer, bounds would cost more than they spare


@record
class Solved:
    """The equation for some pairs of a case and a check."""

    equation: Equation
    terms: Terms
    row: Ints
    check: Ints
    limit: Ints
    capacity: Floats
    live: Floats
    placed: Effects
    reserve: Floats
    demand: Floats
    beside: Beside | None = None  # the other lanes' load, which `reserve` is already less

    def rating(self, pair: int) -> Rating:
        equation, terms, placed, checks = self.equation, self.terms, self.placed, self.terms.checks
        row, check = self.row.item(pair), self.check.item(pair)
        case, x, reserve = equation.table.cases[row], checks.x.item(check), self.reserve.item(pair)
        rf = float(reserve / self.demand[pair]) if reserve > 0 else 0.0
        heading = HEADING_NAMES[placed.train.heading.item(pair)] if placed.has_train[pair] else None
        return Rating(
            method=case.method,
            level=case.level,
            vehicle=case.load.name,
            rf=rf,
            tons=rf * case.load.tons,
            member=equation.member,
            limit_state=case.limit_state,
            effect=equation.series.effect,
            location_ft=round(x, 4),
            criterion=checks.limits[case.resistance][self.limit.item(pair)].name,
            capacity=self.capacity.item(pair),
            factored_permanent_load=terms.permanent.item(row, check),
            live_load_factor=case.live_factor,
            distribution_factor=terms.share.item(row, check),
            impact=terms.impact.item(row, check),
            live_load_with_impact=self.live.item(pair),
            pattern=equation.traffic.patterns[placed.pattern.item(pair)].name,
            front_axle_ft=round(placed.train.front.item(pair), 4) + 0.0 if heading else None,
            heading=heading,
            as_built_rf=rf,
            as_built_tons=rf * case.load.tons,
            part=checks.parts[check] if len(checks.parts) else None,
            surcharge=float(pick(checks.surcharge, self.check[pair])),
            exact_x=x,
            load_modifier=case.load_modifier,
            other_lanes_distribution_factor=float(self.beside.share[pair]) if self.beside else 0.0,
            other_lanes_load_with_impact=float(self.beside.live[pair]) if self.beside else 0.0,
        )


class Equation:
    """One series of one member under the cases that it has a capacity for."""

    def __init__(
        self,
        member: str,
        series: Series,
        table: CaseTable,
        traffic: Traffic,
        models: Ints,
        others: OtherLanes | None = None,
    ) -> None:
        """`models` gives each case's load model in the traffic."""
        self.member, self.series, self.table, self.traffic = member, series, table, traffic
        self._live, self._others = LiveEffects(traffic, models), others

    @cached_property
    def at_stations(self) -> Terms:
        return self.table.terms(self.series.checks)

    def estimate(self) -> tuple[Floats, Floats]:
        """[case, station]: a reserve that is not too high and a demand that is not too low."""
        terms, checks = self.at_stations, self.series.checks
        lines, surcharge = checks.lines, checks.surcharge
        if isinstance(checks.companion, BuriedCompanion):
            lines, surcharge = checks.companion.bounding, checks.companion.bounding_surcharge
        live = reduce(np.add, [self._live.ceilings(terms, lines, sense) for sense in checks.senses])
        demand = terms.share * live
        if isinstance(surcharge, np.ndarray) or surcharge:
            demand += surcharge
        demand *= self.table.live_factors[:, None]
        capacity = terms.capacity
        if checks.companion:
            moments = checks.companion.lines
            ceilings = None if self._others else partial(self._live.ceilings, terms, moments)
            capacity = np.minimum(capacity, least_capacities(self.table, terms, demand, ceilings))
        reserve = capacity - terms.permanent
        if self._others:
            reserve = reserve - self._others.ceilings(terms, lines)
        return reserve, demand

    def by_part(self) -> list[Rating]:
        """For each case, the lowest rating at the stations of each part that any load acts on."""
        if not len(parts := self.series.checks.parts):
            return []
        owners = [np.flatnonzero(np.asarray(parts) == name) for name in dict.fromkeys(parts)]
        rows = np.arange(len(self.table.cases))
        wanted = np.ones((len(rows), len(parts)), dtype=bool)
        if len(parts) > MANY_STATIONS * len(owners):
            # A part's likeliest station rules out those whose bounds are above its rating.
            bounds = score(*self.estimate())
            likeliest = np.concatenate([own[bounds[:, own].argmin(axis=1)] for own in owners])
            first = self.solve(self.at_stations, np.tile(rows, len(owners)), likeliest)
            found = score(first.reserve, first.demand).reshape(len(owners), -1, 1)
            for own, lowest in zip(owners, found, strict=True):
                wanted[:, own] = bounds[:, own] < lowest
            wanted[first.row, first.check] = True
        row, check = np.nonzero(wanted)
        solved = self.solve(self.at_stations, row, check)
        scores = np.full(wanted.shape, np.inf)
        scores[wanted] = score(solved.reserve, solved.demand)
        numbers, ratings = np.cumsum(wanted) - 1, []
        for own in owners:
            pairs = rows * len(parts) + own[scores[:, own].argmin(axis=1)]
            ratings += [solved.rating(numbers[n]) for n in pairs if scores.flat[n] < np.inf]
        return ratings

    def solve_at(self, row: Ints, x: Floats, of_use: Floats | float = inf) -> Solved:
        places, check = np.unique(x, return_inverse=True)
        return self.solve(self.table.terms(self.series.at(places)), row, check, of_use)

    def solve(self, terms: Terms, row: Ints, check: Ints, of_use: Floats | float = inf) -> Solved:
        """A pair's rating may be found too high if it is above its `of_use` in any case."""
        placings = self._live.placings(terms, row, check)
        beside = self._others.solve(terms, row, check) if self._others else None
        if terms.checks.companion and terms.checks.companion.moves_vehicle:
            with unrecorded():
                found = self._solve_for_both(terms, row, check, beside, placings[0], of_use)
            if not is_recording():
                return found
            placings, beside = [found.placed], found.beside
        return self._solve_placed(terms, row, check, beside, placings)

    def _solve_for_both(
        self,
        terms: Terms,
        row: Ints,
        check: Ints,
        beside: Beside | None,
        placed: Effects,
        of_use: Floats | float,
    ) -> Solved:
        """The worst of the placings for the effect alone, and for it with its companion."""
        worth = None if self.series.effect == "shear" else np.zeros(len(row))
        first = self._solve_placed(terms, row, check, beside, [placed], worth)
        before = score(first.reserve, first.demand)
        elsewhere: tuple[Ints, Effects] | None
        is_buried = isinstance(terms.checks.companion, BuriedCompanion)
        if not is_buried:
            elsewhere = tilted(terms.checks, check, placed, terms.impact[row, check])
        elif worth is None:
            placing = ShearPlacing(self.table, terms, row, check, beside)
            elsewhere = placing.below(before, of_use, placed)
        elif len(pairs := worth_placing(terms, check, worth * (first.reserve > 0))):
            elsewhere = pairs, traded(terms, row, check, placed, worth, pairs)
        else:
            elsewhere = None
        if not (elsewhere and len(elsewhere[0])):
            return first
        pairs, again = elsewhere
        if self._others and beside and not is_buried:
            others: Beside | None = self._others.tilted(terms, row, check, beside, pairs)
        else:
            others = beside.of(pairs) if beside else None
        second = self._solve_placed(terms, row[pairs], check[pairs], others, [again])
        is_adverse = np.minimum(second.live, others.live if others else 0.0) >= 0
        after = np.where(is_adverse, score(second.reserve, second.demand), inf)
        kept = after < before[pairs] * (1 - 1e-7)
        kept &= np.isin(np.arange(len(pairs)), least_of_each(pairs, after))
        numbers = {
            name: overwritten(pairs, kept, getattr(first, name), getattr(second, name))
            for name in ("limit", "capacity", "live", "reserve", "demand")
        }
        if beside and others:
            numbers["beside"] = beside.merged(others, pairs, kept)
        return replace(first, placed=merged(placed, again, pairs, kept), **numbers)

    def _solve_placed(
        self,
        terms: Terms,
        row: Ints,
        check: Ints,
        beside: Beside | None,
        placings: Sequence[Effects],
        worth: Floats | None = None,
    ) -> Solved:
        checks = terms.checks
        live = sum((placed.size for placed in placings[1:]), placings[0].size)
        unfactored = terms.share[row, check] * live
        if isinstance(checks.surcharge, np.ndarray) or checks.surcharge:
            # A load with no pattern for this effect is not rated on its surcharge alone.
            applies = self.traffic.applies(self._live.models[row], checks.actions[check])
            unfactored += pick(checks.surcharge, check) * applies
        demand = self.table.live_factors[row] * unfactored
        limit, capacity = terms.limit[row, check].astype(np.intp), terms.capacity[row, check]
        if checks.companion:
            LoadDependent(self.series, self.table, self._live).settle(
                terms, row, check, placings[0], demand, (limit, capacity), beside, worth
            )
        reserve = capacity - terms.permanent[row, check] - (beside.factored if beside else 0.0)
        return Solved(
            self, terms, row, check, limit, capacity, live, placings[0], reserve, demand, beside
        )
