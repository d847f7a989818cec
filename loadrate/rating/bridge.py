"""Rates every member of a bridge for the agency's design and legal loads; the lowest governs."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property

from loadrate.inputs.bridge import Bridge
from loadrate.inputs.model import Method
from loadrate.inputs.problems import Gathering
from loadrate.inputs.spec import Spec
from loadrate.inputs.vehicle import Vehicle
from loadrate.rating.besides import Answers, Besides, lowest_with
from loadrate.rating.cases import Case, LoadFinder, load_cases
from loadrate.rating.load_models import Load
from loadrate.rating.member import RatedMember
from loadrate.rating.record import Rating
from loadrate.rating.special_loads import check_special_loads, special_load_notes
from loadrate.rating.structure import Structure, check_bridge, lowest, member_notes, rated_methods
from loadrate.structures.checks import CheckedMember

_LEVELS = ("inventory", "operating", "legal", "permit")


@dataclass(frozen=True)
class RatedBridge:
    structure: Structure
    ratings: tuple[Rating, ...]  # for each method, level and vehicle
    members: tuple[RatedMember, ...]
    as_built: tuple[RatedMember, ...] | None  # None if nothing has changed since
    loads: dict[str, Load]
    notes: tuple[str, ...]
    besides: Answers  # as inspected
    construction: tuple[Rating, ...] = ()  # in detail; the lowest are among `ratings`

    @property
    def methods(self) -> tuple[Method, ...]:
        return self.structure.methods

    @property
    def vehicles(self) -> list[Vehicle]:
        return list({v.name: v for load in self.loads.values() for v in load.vehicles}.values())

    @cached_property
    def details(self) -> list[Rating]:
        """A rating for each member, part, effect and limit state too."""
        found = []
        for now, then in zip(self.members, self.as_built or self.members, strict=True):
            inspected = _in_detail(now)
            found += _paired(inspected, inspected if then is now else _in_detail(then))
        return [*found, *self.construction]


def rate_bridge(
    bridge: Bridge, spec: Spec, finder: LoadFinder, besides: Mapping[str, Besides]
) -> RatedBridge:
    methods = rated_methods(bridge, spec)
    by_method = cache(lambda method: load_cases(bridge, spec, finder, [method]))

    def cases(_: CheckedMember, method: Method) -> list[Case]:
        return by_method(method)

    with Gathering() as gathering:
        with gathering.attempt():
            check_special_loads(bridge, spec, methods)
        for method in methods:
            with gathering.attempt():
                by_method(method)
    structure = check_bridge(bridge, spec, methods)
    members = tuple(structure.under(cases))
    built = tuple(
        rated if then is now else then.under(cases)
        for rated, now, then in zip(members, structure.members, structure.as_built(), strict=True)
    )
    changed = any(now is not then for now, then in zip(members, built, strict=True))

    now, answers = lowest_with(structure, members, by_method, _by_vehicle, besides)
    ratings = _paired(now, _as_built(members, built, now) if changed else now)
    ratings.sort(key=lambda rating: (methods.index(rating.method), _LEVELS.index(rating.level)))
    notes = (*spec.notes, *default_notes(bridge, members), *_loadings(bridge, spec))
    notes += (*member_notes(members), *overload_notes(ratings))
    notes += tuple(special_load_notes(bridge, spec, members, ratings))
    loads = {case.load.name: case.load for method in methods for case in by_method(method)}
    rated = RatedBridge(
        structure, tuple(ratings), members, built if changed else None, loads, notes, answers
    )
    return _with_construction(rated)


def _with_construction(rated: RatedBridge) -> RatedBridge:
    if (asked := rated.structure.bridge.construction) is None:
        return rated
    from loadrate.rating.construction import rate_construction  # most bridges do not ask

    found = rate_construction(rated.structure, asked)
    return replace(
        rated,
        ratings=(*rated.ratings, *found.ratings),
        construction=tuple(found.details),
        notes=(*rated.notes, *found.notes),
    )


def default_notes(bridge: Bridge, members: Sequence[RatedMember]) -> list[str]:
    cases = set[Case]().union(*(member.cases for member in members))
    notes = []
    if bridge.adtt is None and any(case.varies_with_adtt for case in cases):
        notes.append(
            '"adtt" is not given, so the live load factors are those for the heaviest traffic.'
        )
    surface_counts = any(case.impact.by_surface for case in cases)
    if surface_counts and bridge.riding_surface is None:
        notes.append('"riding_surface" is not given, so legal loads take the full impact.')
    elif bridge.riding_surface and not surface_counts:
        notes.append('"riding_surface" does not change the impact under these methods and rules.')
    return notes


def overload_notes(ratings: Sequence[Rating]) -> list[str]:
    notes = (
        f"{r.member}: {_too_much(r)} the {r.effect.replace('_', ' ')} capacity "
        f"{f'of {r.part}' if r.part else f'at {r.location_ft:.1f} ft'} "
        f"({r.method.upper()} {r.limit_state}), so the rating factor is 0."
        for r in ratings
        if r.rf == 0 and r.effect
    )
    return list(dict.fromkeys(notes))


def _too_much(rating: Rating) -> str:
    if rating.other_lanes_distribution_factor:
        return "dead load and the other lanes' load exceed"
    return "dead load alone exceeds"


def _loadings(bridge: Bridge, spec: Spec) -> list[str]:
    if not spec.legal_loadings or bridge.legal_loading:
        return []
    loadings = ", ".join(spec.legal_loadings)
    return [f'"legal_loading" is not given, so every loading is rated: {loadings}.']


def _by_vehicle(case: Case) -> Hashable:
    return case.method, case.level, case.load.name


def _as_built(
    members: Sequence[RatedMember], built: Sequence[RatedMember], now: dict[Hashable, Rating]
) -> dict[Hashable, Rating]:
    """Where an unchanged member governs today, only the changed ones can rate lower as built."""
    same = {then.checked.id for then, member in zip(built, members, strict=True) if then is member}
    settled = {key: rating for key, rating in now.items() if rating.member in same}

    def group(member: RatedMember, _: str | None, case: Case) -> Hashable | None:
        key = _by_vehicle(case)
        return None if key in settled and member.checked.id in same else key

    return settled | lowest(built, group, {key: rating.rf for key, rating in settled.items()})


def _paired(now: dict[Hashable, Rating], then: dict[Hashable, Rating]) -> list[Rating]:
    if then is now:
        return list(now.values())
    # A check that only a loss brings into play has no as-built twin, and keeps its own factor.
    return [
        replace(r, as_built_rf=then.get(key, r).rf, as_built_tons=then.get(key, r).tons)
        for key, r in now.items()
    ]


def _in_detail(member: RatedMember) -> dict[Hashable, Rating]:
    def group(_: RatedMember, effect: str | None, case: Case) -> Hashable:
        return _by_vehicle(case), effect, case.limit_state

    by_part = (rating for equation in member.equations for rating in equation.by_part())
    least: dict[Hashable, Rating] = {}
    for r in *by_part, *lowest([member], group).values():
        key = (r.method, r.level, r.vehicle, r.part, r.effect, r.limit_state)
        if key not in least or r.rf < least[key].rf:
            least[key] = r
    return least
