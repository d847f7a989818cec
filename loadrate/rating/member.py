"""Sets up one member's equations, and says what cannot be rated on it."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from loadrate.analysis.keeping import kept
from loadrate.analysis.piecewise import NOISE, Piecewise
from loadrate.inputs.bridge import Bridge
from loadrate.inputs.catalog import name_form
from loadrate.inputs.model import Method
from loadrate.inputs.spec import Spec
from loadrate.rating.assigned import assigned_ratings
from loadrate.rating.cases import Case
from loadrate.rating.equation import Equation
from loadrate.rating.lineup import Lineup, roster
from loadrate.rating.other_lanes import OtherLanes
from loadrate.rating.reactions import Reaction, reaction_table, uplift_notes
from loadrate.rating.record import Rating
from loadrate.rating.reductions import Reduction
from loadrate.rating.terms import CaseTable
from loadrate.rating.weighed_down import is_weighed_down
from loadrate.structures.checks import CheckedMember, Series
from loadrate.structures.mirror import distinct_parts
from loadrate.structures.supports import reaction_series


@dataclass(frozen=True)
class RatedMember:
    """Most of what it holds is set up only when it is read."""

    checked: CheckedMember
    reduction: Reduction
    rated: Sequence[tuple[Series, Lineup]]  # each with the cases that it has a capacity for
    equation: Callable[[Series, Lineup], Equation]
    assigned: tuple[tuple[Case, Rating], ...]
    find_notes: Callable[[], Iterable[str]]
    reactions: Callable[[], list[Reaction]]

    @cached_property
    def equations(self) -> tuple[Equation, ...]:
        return tuple(self.equation(*each) for each in self.rated)

    @cached_property
    def contending(self) -> tuple[Equation, ...]:
        """Enough of the equations to find the lowest rating for each effect."""
        # A vehicle's own share need not be the same from either end.
        if any(lineup.has_own_shares for _, lineup in self.rated):
            return self.equations
        if not (parts := _distinct_parts(self.checked)):
            return self.equations
        return tuple(
            self.equation(part, lineup)
            for series, lineup in self.rated
            if (part := parts.get(id(series), series))
        )

    @cached_property
    def notes(self) -> tuple[str, ...]:
        """They take some analysis, and a trial rating never reads them."""
        return tuple(dict.fromkeys(self.find_notes()))

    @property
    def cases(self) -> frozenset[Case]:
        """Those that it has an equation for."""
        return frozenset[Case]().union(*{lineup.cases for _, lineup in self.rated})

    @property
    def labels(self) -> frozenset[tuple[str, Method]]:
        """Of those cases, each with its method."""
        return frozenset[tuple[str, Method]]().union(*(each.labels for _, each in self.rated))

    @property
    def strength_checks(self) -> frozenset[tuple[Method, str]]:
        """The methods and effects that have a strength."""
        return frozenset(
            (method, series.effect)
            for series, lineup in self.rated
            for method in lineup.strength_methods
        )


def prepare_member(
    checked: CheckedMember, reduction: Reduction, bridge: Bridge, spec: Spec, cases: Sequence[Case]
) -> RatedMember:
    asked = roster(tuple(cases))
    notes = [*checked.notes, *_method_notes(checked, spec, asked.methods)]
    lineup = asked.on(checked)
    notes += lineup.models.notes
    if not lineup.cases:
        raise checked.place.error(f"no load model of {spec.name} applies to it. Check the spec.")
    if checked.series and not checked.assignment:
        lineup = _acting(lineup, checked)
    if checked.buried:
        lineup = lineup.buried()
    lineup = reduction.modifier.applied(lineup, checked, notes)
    cases, methods, resistances = lineup.cases, lineup.methods, lineup.resistances
    assigned = assigned_ratings(checked, cases, lineup.models.by_load, spec)

    def resisted(series: Series, among: Lineup = lineup) -> tuple[Series, Lineup]:
        return series, among.resisted_by(frozenset(series.checks.limits))

    def equation(series: Series, rated: Lineup) -> Equation:
        reduced = reduction.on(series.takes_system_factor)
        surface, traffic = bridge.riding_surface, lineup.models.traffic(series.patch)
        table = CaseTable(rated.cases, reduced, checked.material, surface, series.effect)
        others = OtherLanes.of(table, traffic, rated)
        return Equation(checked.id, series, table, traffic, rated.own, others)

    def reactions() -> list[Reaction]:
        design = lineup.of([case for case in cases if _is_design_case(case, spec)])
        if not (checked.reactions and design.cases):
            return []
        sides = (reaction_series(checked.reactions, up, 0.0, methods) for up in (False, True))
        return reaction_table(*(equation(*resisted(side, design)) for side in sides))

    def lifting() -> tuple[Series, Lineup] | None:
        if not (lineup.strength_methods and checked.reactions):
            return None
        return resisted(reaction_series(checked.reactions, True, checked.hold_down or 0.0, methods))

    def all_notes() -> list[str]:
        is_free = checked.hold_down is None and _could_lift(checked, lineup)
        lifted = uplift_notes(equation(*free)) if is_free and (free := lifting()) else ()
        reduced = reduction.notes if rated and lineup.is_reduced else ()
        return [*notes, *lifted, *_unrated_notes(checked, cases), *reduced]

    rated = [resisted(s) for s in checked.series if not resistances.isdisjoint(s.checks.limits)]
    if checked.hold_down is not None and (held := lifting()):
        rated.append(held)
    return RatedMember(checked, reduction, rated, equation, assigned, all_notes, reactions)


@kept
def _distinct_parts(member: CheckedMember) -> dict[int, Series | None]:
    return distinct_parts(member.series)


def _acting(lineup: Lineup, member: CheckedMember) -> Lineup:
    """A load with no pattern for any effect here has no rating, even if dead load is too much."""
    actions = _actions(member)
    if len(lineup.acting_on(actions).cases) < len(lineup.cases) and member.reactions:
        actions |= int(np.bitwise_or.reduce(member.reactions.actions))
    return lineup.acting_on(actions)


@kept
def _actions(member: CheckedMember) -> int:
    return int(np.bitwise_or.reduce(np.concatenate([s.checks.actions for s in member.series])))


def _is_design_case(case: Case, spec: Spec) -> bool:
    design = name_form(spec.rules_by_method()[case.method].design_load)
    return (case.level, case.rules.capacity, name_form(case.load.name)) == (
        "inventory",
        "strength",
        design,
    )


def _could_lift(member: CheckedMember, lineup: Lineup) -> bool:
    if member.girder and (member.girder.only_presses or is_weighed_down(member, lineup)):
        return False
    if not (reactions := member.reactions):
        return False
    return any(size.min() < 0 for size in reactions.permanent.values()) or _dips(reactions.lines)


@kept
def _dips(lines: Piecewise) -> bool:
    return bool(lines.outline()[1].min() < -NOISE)


def _method_notes(member: CheckedMember, spec: Spec, methods: Mapping[Method, bool]) -> list[str]:
    notes = []
    for method, is_worked_by_another in methods.items():
        rules, name = spec.rules_by_method()[method], method.upper()
        if rules.longest_span and member.longest_span > rules.longest_span:
            raise member.place.error(
                f"a span of {member.longest_span:g} ft is beyond {spec.title}'s {name} loads, "
                f"which stop at {rules.longest_span:g} ft. Give site-specific loads with --spec."
            )
        if is_worked_by_another:
            notes.append(f"{member.material} has no {name}, so its ASR ratings serve for it.")
        elif rules.meant_for and member.material not in rules.meant_for:
            notes.append(f"{spec.title} does not post {member.material} by {name}.")
    return notes


def _unrated_notes(member: CheckedMember, cases: Sequence[Case]) -> list[str]:
    """For given capacities. A section says for itself what it leaves out."""
    if member.has_section or not member.series:
        return []
    rated = {(s.effect, resistance) for s in member.series for resistance in s.checks.limits}
    notes = []
    unrated: dict[str, dict[str, None]] = {}
    for case in {(case.limit_state, case.resistance): case for case in cases}.values():
        kind, name = case.rules.capacity, case.method.upper()
        if kind not in ("strength", "service"):
            notes.append(f"{case.limit_state} is not rated ({name}).")
            continue
        for effect in member.effects:
            # No method has a service check of shear.
            if (effect, case.resistance) not in rated and (kind, effect) != ("service", "shear"):
                key = effect if kind == "strength" else f"service_{effect}"
                unrated[key] = dict.fromkeys([*unrated.get(key, ()), f"{name} {case.limit_state}"])
    return notes + [
        f'{key.replace("_", " ")} is not rated ({", ".join(states)}): no "{key}" capacity is given.'
        for key, states in unrated.items()
    ]
