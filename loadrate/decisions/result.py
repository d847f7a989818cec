"""One bridge from description to result: its rules, its ratings and what follows from them."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from loadrate.decisions.coverage import coverage_notes
from loadrate.decisions.evidence import Evidence
from loadrate.decisions.fingerprint import Fingerprint, fingerprint
from loadrate.decisions.method import deciding_methods
from loadrate.decisions.overload_class import OverloadClass, heaviest_class, overload_class
from loadrate.decisions.rules import rules_for
from loadrate.decisions.snbi import snbi_items
from loadrate.decisions.state_rating import StateRating, first_truck, state_rating
from loadrate.decisions.verdict import Posting, Verdict, decide
from loadrate.inputs.bridge import BadBridge, Bridge, read_bridge
from loadrate.inputs.catalog import name_form
from loadrate.inputs.problems import Gathering, InputError
from loadrate.inputs.spec import Spec
from loadrate.inputs.spec_reader import Agency
from loadrate.inputs.vehicle import Vehicle
from loadrate.rating.bridge import RatedBridge, rate_bridge
from loadrate.rating.cases import LoadFinder
from loadrate.rating.stand_ins import provisional_notes


@dataclass(frozen=True)
class Result:
    bridge: Bridge
    spec: Spec
    rated: RatedBridge
    verdict: Verdict
    overload: OverloadClass | None
    state_rating: StateRating | None
    finder: LoadFinder = field(compare=False, repr=False)
    provisional_notes: tuple[str, ...]
    notes: tuple[str, ...]

    @property
    def posting(self) -> Posting:
        return self.verdict.posting

    @property
    def nbi(self) -> dict[str, str | int | float]:
        return self.verdict.nbi

    @property
    def snbi(self) -> dict[str, Any]:
        return snbi_items(self.bridge, self.spec, self.verdict)

    @property
    def warnings(self) -> list[str]:
        return [*self.provisional_notes, *self.notes]

    @cached_property
    def fingerprint(self) -> Fingerprint:
        trucks = _trucks(self.rated, self.overload, self.state_rating)
        return fingerprint(self.bridge, self.spec, trucks)


def assess(
    bridge: Bridge, agency: Agency | None = None, vehicles: Sequence[Vehicle] = ()
) -> Result:
    """`agency` replaces the one that the bridge names, and `vehicles` go over the catalog's."""
    notes: list[str] = []
    book = rules_for(bridge, agency, vehicles, notes)
    spec, finder = book.spec, LoadFinder(bridge, book)
    besides = first_truck(bridge, spec, finder) | heaviest_class(bridge, spec, finder)
    rated = rate_bridge(bridge, spec, finder, besides)
    verdict = decide(bridge, spec, Evidence.of(rated), finder)
    notes += [
        f"{member} is not calculated: {grounds}"
        for member, grounds in verdict.posting.not_calculated.items()
    ]
    notes += coverage_notes(bridge, spec, rated.methods)
    overload = _overload(rated, verdict.posting, finder, notes)
    state = state_rating(rated, verdict.posting, finder)
    trucks = _trucks(rated, overload, state)
    used = {name_form(vehicle.name) for vehicle in trucks}
    if idle := [vehicle.name for vehicle in vehicles if name_form(vehicle.name) not in used]:
        notes.append(
            f"Not rated, because the rules ask for no vehicle of that name: {', '.join(idle)}."
        )
    return Result(
        bridge,
        spec,
        rated,
        verdict,
        overload,
        state,
        finder,
        tuple(provisional_notes(trucks)),
        (*notes, *rated.notes, *verdict.notes),
    )


def assess_file(
    path: Path, agency: Agency | None = None, vehicles: Sequence[Vehicle] = ()
) -> Result:
    """As `assess`. The sound part of a bad file is still tried, so all problems show at once."""
    try:
        bridge = read_bridge(path)
    except BadBridge as bad:
        with Gathering() as gathering:
            if bad.remainder:
                with gathering.attempt():
                    assess(bad.remainder, agency, vehicles)
            raise
    return assess(bridge, agency, vehicles)


def _trucks(
    rated: RatedBridge, overload: OverloadClass | None, state: StateRating | None
) -> list[Vehicle]:
    """Every vehicle that the result follows from."""
    found = [*rated.vehicles, *(overload.vehicles if overload else ())]
    names = {vehicle.name for vehicle in found}
    return found + [each for each in (state.vehicles if state else ()) if each.name not in names]


def _overload(
    rated: RatedBridge, posting: Posting, finder: LoadFinder, notes: list[str]
) -> OverloadClass | None:
    permits = rated.structure.spec.permits
    if not (permits and permits.overload_classes):
        return None
    # As for a permit: the method that posts lower may be the one that passes more overloads.
    deciding = deciding_methods(rated.structure.bridge, rated.structure.spec, rated.methods, [])
    methods = tuple(dict.fromkeys((posting.method, *deciding)))
    try:
        found = overload_class(rated, permits.overload_classes, methods, finder, posting)
    except InputError:
        if not any(member.assigned for member in rated.members):
            raise
        notes.append('There is no overload class. A judged member needs "ratio_to" to give one.')
        return None
    if found.method != posting.method:
        notes.append(f"The overload class is by {found.method.upper()}, the most restrictive.")
    notes += found.notes
    return found
