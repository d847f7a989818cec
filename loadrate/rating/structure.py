"""A bridge's members as checks, ready to be rated for any loads."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from math import inf

from loadrate.inputs.bridge import Bridge
from loadrate.inputs.limits import check_size
from loadrate.inputs.member import Member
from loadrate.inputs.model import Method
from loadrate.inputs.problems import Gathering, Place
from loadrate.inputs.spec import Spec
from loadrate.rating.cases import Case
from loadrate.rating.governing import governing
from loadrate.rating.member import RatedMember, prepare_member
from loadrate.rating.record import Rating
from loadrate.rating.reductions import Reduction, member_reduction
from loadrate.structures.checks import CheckedMember
from loadrate.structures.members import check_member
from loadrate.structures.site import Site

# The cases that one member is to be rated for by one method.
Cases = Callable[[CheckedMember, Method], Sequence[Case]]


@dataclass(frozen=True)
class Standing:
    """One member, with its condition and system factors."""

    checked: CheckedMember
    reduction: Reduction
    site: Site
    described: Member

    def under(self, cases: Cases, methods: Sequence[Method] | None = None) -> RatedMember:
        found: list[Case] = []
        for method in methods or self.site.asked:
            if method == "lfr" and self.site.by_allowable_stress:
                allowable = cases(self.checked, "asr")
                found += [replace(case, method=method, worked_by="asr") for case in allowable]
            else:
                found += cases(self.checked, method)
        return prepare_member(self.checked, self.reduction, self.site.bridge, self.site.spec, found)


@dataclass(frozen=True)
class Structure:
    bridge: Bridge
    spec: Spec
    methods: tuple[Method, ...]
    members: tuple[Standing, ...]  # as inspected

    def under(self, cases: Cases, methods: Sequence[Method] | None = None) -> list[RatedMember]:
        rated = []
        with Gathering() as gathering:
            for member in self.members:
                with gathering.attempt():
                    rated.append(member.under(cases, methods))
        return rated

    def as_built(self) -> list[Standing]:
        """With no losses and a condition factor of 1, under today's loads."""
        rules = self.spec.rules_by_method()
        reduced = any(s.reduced for m in self.methods for s in rules[m].limit_states.values())
        rebuilt: dict[str, dict[str, CheckedMember]] = {}
        found = []
        for member in self.members:
            checked, described = member.checked, member.described
            if (whole := described.as_built()) is not described:
                if whole.id not in rebuilt:
                    built = check_member(whole, checked.place, member.site)
                    rebuilt[whole.id] = {each.id: each for each in built}
                checked = rebuilt[whole.id][checked.id]
            elif member.reduction.condition == 1 or not (reduced and checked.series):
                found.append(member)
                continue
            sound = replace(member.reduction, condition=1.0)
            found.append(replace(member, checked=checked, reduction=sound))
        return found


def rated_methods(bridge: Bridge, spec: Spec, asked: Sequence[Method] = ()) -> tuple[Method, ...]:
    methods = tuple(dict.fromkeys(asked or bridge.methods or spec.methods))
    if missing := [method for method in methods if method not in spec.rules_by_method()]:
        known = ", ".join(spec.rules_by_method())
        raise bridge.place.at("methods").error(
            f"{spec.name} has no rules for {missing[0]}. Use {known}."
        )
    return methods


def check_bridge(bridge: Bridge, spec: Spec, methods: Sequence[Method]) -> Structure:
    check_size(bridge)
    site = Site(bridge, bridge, spec, methods)
    members: list[Standing] = []
    with Gathering() as gathering:
        for member, place in bridge.placed_members():
            with gathering.attempt():
                members += _standing(member, place, site.of(member, place))
    return Structure(bridge, spec, tuple(methods), tuple(members))


def lowest(
    members: Sequence[RatedMember],
    group_of: Callable[[RatedMember, str | None, Case], Hashable | None],
    below: Mapping[Hashable, float] | float = inf,
    any_will_do: bool = False,
) -> dict[Hashable, Rating]:
    """The lowest rating in each group that any load acts on.

    A group follows from the member, the effect and the case; None leaves that case out. A group
    with nothing `below` its limit is left out too, and is much quicker to rate. With
    `any_will_do`, the rating is not the lowest, but one that is below the limit.
    """
    keys = [
        [group_of(member, each.series.effect, case) for case in each.table.cases]
        for member in members
        for each in member.contending
    ]
    return _lowest(
        members, keys, lambda member, case: group_of(member, None, case), below, any_will_do
    )


def lowest_of_cases(
    members: Sequence[RatedMember],
    group_of: Callable[[Case], Hashable],
    below: Mapping[Hashable, float] | float = inf,
    any_will_do: bool = False,
) -> dict[Hashable, Rating]:
    """As `lowest`, and quicker, where a group follows from the case alone."""
    tables = [each.table.cases for member in members for each in member.contending]
    distinct = {id(cases): cases for cases in tables}
    keys = {key: [group_of(case) for case in cases] for key, cases in distinct.items()}
    every = [keys[id(cases)] for cases in tables]
    return _lowest(members, every, lambda _, case: group_of(case), below, any_will_do)


def _lowest(
    members: Sequence[RatedMember],
    keys: Sequence[Sequence[Hashable | None]],
    assigned_group: Callable[[RatedMember, Case], Hashable | None],
    below: Mapping[Hashable, float] | float,
    any_will_do: bool,
) -> dict[Hashable, Rating]:
    equations = [equation for member in members for equation in member.contending]
    found = governing(equations, keys, below, any_will_do)
    for member in members:
        for case, rating in member.assigned:
            if (key := assigned_group(member, case)) is not None:
                limit = below.get(key, inf) if isinstance(below, Mapping) else below
                if rating.rf < (found[key].rf if key in found else limit):
                    found[key] = rating
    return found


def member_notes(members: Sequence[RatedMember]) -> list[str]:
    """A note that several members share is given once."""
    holders: dict[str, dict[str, None]] = {}
    for member in members:
        for note in member.notes:
            holders.setdefault(note, {})[member.checked.id] = None
    return [f"{', '.join(ids)}: {note}" for note, ids in holders.items()]


def _standing(member: Member, place: Place, site: Site) -> Iterator[Standing]:
    rules = site.spec
    with Gathering() as gathering:
        with gathering.attempt():
            member_reduction(rules, member, site.bridge, place)
        found = check_member(member, place, site)
    for checked in found:
        reduction = member_reduction(rules, member, site.bridge, place, checked.system)
        yield Standing(checked, reduction, site, member)
