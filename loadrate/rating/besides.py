"""Rates the loads that a decision will want later along with a bridge's own, which costs less."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import cache
from math import inf
from typing import NamedTuple

from loadrate.inputs.model import Method
from loadrate.inputs.problems import InputError
from loadrate.rating.cases import Case
from loadrate.rating.member import RatedMember
from loadrate.rating.record import Rating
from loadrate.rating.structure import Structure, lowest_of_cases

CasesBy = Callable[[Method], Sequence[Case]]
# For each name that could be answered, the lowest rating by each method that has one.
Answers = Mapping[str, Mapping[Method, Rating]]


class Besides(NamedTuple):
    """One rating for each method: the lowest of some cases."""

    cases: CasesBy  # with labels of their own
    below: float = inf  # a rating that is not below this is not wanted


def lowest_with(
    structure: Structure,
    members: Sequence[RatedMember],
    own: CasesBy,
    group_of: Callable[[Case], Hashable],
    besides: Mapping[str, Besides],
) -> tuple[dict[Hashable, Rating], Answers]:
    """`members` are under their `own` cases, which have no label.

    What cannot be rated with those is left unanswered. Whoever wants it will find out why.
    """
    names: dict[str, str] = {}

    @cache
    def every(method: Method) -> list[Case]:
        cases = list(own(method))
        for name, asked in besides.items():
            cases += (more := asked.cases(method))
            names.update(dict.fromkeys([case.label for case in more], name))
        return cases

    # A rating that is assigned may depend on what else is asked.
    if not besides or any(member.checked.assignment for member in members):
        return lowest_of_cases(members, group_of), {}
    try:
        together = structure.under(lambda _, method: every(method))
    except InputError:
        return lowest_of_cases(members, group_of), {}

    below: dict[Hashable, float] = {
        (name, method): asked.below
        for name, asked in besides.items()
        for method in structure.methods
    }
    found = lowest_of_cases(
        together, lambda c: (names[c.label], c.method) if c.label else group_of(c), below
    )
    taken = [{(names.get(label), by) for label, by in member.labels} for member in together]
    answers: dict[str, dict[Method, Rating]] = {}
    for name in besides:
        its = {by: found.pop((name, by)) for by in structure.methods if (name, by) in found}
        if all((name, by) in each for each in taken for by in structure.methods):
            answers[name] = its
    return found, answers
