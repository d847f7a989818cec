"""A bridge's overload class, such as Michigan's A to D: the heaviest trucks that it takes."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial

from loadrate.decisions.posting import EMERGENCY_LIMITS
from loadrate.decisions.rounding import passes
from loadrate.decisions.verdict import Posting
from loadrate.inputs.bridge import Bridge
from loadrate.inputs.model import Method
from loadrate.inputs.spec import Spec
from loadrate.inputs.spec_permits import OverloadClasses
from loadrate.inputs.vehicle import Vehicle
from loadrate.rating.besides import Besides, CasesBy
from loadrate.rating.bridge import RatedBridge
from loadrate.rating.cases import Case, LoadFinder
from loadrate.rating.member import RatedMember
from loadrate.rating.permit_cases import Permitting
from loadrate.rating.record import Rating
from loadrate.rating.structure import Structure, lowest_of_cases

_WHOLE = 1 - 1e-9
_HEAVIEST = "overload class"


@dataclass(frozen=True)
class AllowableAxle:
    vehicle: str
    axle_kips: float  # its heaviest
    rf: float
    allowable_axle_kips: float


@dataclass(frozen=True)
class OverloadClass:
    name: str
    method: str
    failed: dict[str, Rating]  # for each heavier class, a rating that it fails by
    allowable_axles: tuple[AllowableAxle, ...]  # of the lightest class, if even that fails
    vehicles: tuple[Vehicle, ...]
    barred: str | None  # why no permit is given all the same
    rounded_up: Rating | None = None  # one of the class that passes only as it is rounded

    @property
    def notes(self) -> Iterator[str]:
        if self.barred:
            yield f"Whatever its overload class, the bridge is barred to overloads: {self.barred}."
        if short := self.rounded_up:
            yield (
                f"Overload class {self.name} passes only when rounded: {short.vehicle} rates just "
                "under 1, and a permit for it is denied."
            )


def heaviest_class(bridge: Bridge, spec: Spec, finder: LoadFinder) -> dict[str, Besides]:
    """Every bridge is tried for it."""
    if not (spec.permits and (rules := spec.permits.overload_classes)):
        return {}
    cases = _cases(
        Permitting.of(bridge, spec, rules.type), rules, next(iter(rules.classes)), finder
    )
    return {_HEAVIEST: Besides(cases, _WHOLE)}


def overload_class(
    rated: RatedBridge,
    rules: OverloadClasses,
    methods: Sequence[Method],
    finder: LoadFinder,
    posting: Posting,
) -> OverloadClass:
    """A class must pass by all of `methods`, of which the first is named if none fails."""
    structure = rated.structure
    permitting = Permitting.of(structure.bridge, structure.spec, rules.type)
    place = structure.spec.place.at("permits", "overload_classes", "classes")
    passing = _WHOLE if rules.decimals is None else 1 - 0.5 * 10**-rules.decimals
    method: str = methods[0]
    barred = _bar(permitting, posting)
    failed: dict[str, Rating] = {}
    used: dict[str, Vehicle] = {}
    for name, names in rules.classes.items():
        loads = finder.loads(names, permitting.rule(methods[0]).load_models, place.at(name))
        trucks = {vehicle.name: vehicle for load in loads for vehicle in load.vehicles}
        used |= trucks
        cases = _cases(permitting, rules, name, finder)
        members = [cache(partial(_prepared, structure, cases, by)) for by in methods]
        below = partial(_any_below, members)
        if not failed and _HEAVIEST in rated.besides:
            below = partial(_first_below, rated.besides[_HEAVIEST], methods)
        short = below(_WHOLE)
        if short is None or short.rf >= passing:
            failing = short and below(passing)
            if failing is None:
                return OverloadClass(name, method, failed, (), tuple(used.values()), barred, short)
            short = failing
        failed[name], method = short, short.method

    every = [member for prepare in members for member in prepare()]
    each = lowest_of_cases(every, lambda case: case.load.name)
    failed[name] = worst = min(each.values(), key=lambda rating: rating.rf)
    axles = (
        AllowableAxle(name, max(truck.axles), each[name].rf, each[name].rf * max(truck.axles))
        for name, truck in trucks.items()
        if name in each
    )
    vehicles = tuple(used.values())
    return OverloadClass(rules.otherwise, worst.method, failed, tuple(axles), vehicles, barred)


def _prepared(structure: Structure, cases: CasesBy, method: Method) -> list[RatedMember]:
    return structure.under(lambda _, by: cases(by), [method])


def _any_below(methods: Iterable[Callable[[], list[RatedMember]]], limit: float) -> Rating | None:
    """A method's members are prepared only if those before it pass."""
    found = (lowest_of_cases(each(), lambda _: True, limit, any_will_do=True) for each in methods)
    return next((below[True] for below in found if below), None)


def _first_below(
    lowest: Mapping[Method, Rating], methods: Sequence[Method], limit: float
) -> Rating | None:
    return next((lowest[by] for by in methods if by in lowest and lowest[by].rf < limit), None)


def _bar(permitting: Permitting, posting: Posting) -> str | None:
    """What denies every permit, however strong the bridge is for the class's trucks."""
    if posting.close:
        return "it must close"
    if permitting.bridge.no_overloads:
        return "it is marked for no overloads"
    if permitting.rules.bar_posted:
        if posting.signed_tons.keys() - EMERGENCY_LIMITS:
            return "it is posted"
        if not passes(posting.governing.rf):
            return "it needs posting"
    return None


def _cases(
    permitting: Permitting, rules: OverloadClasses, name: str, finder: LoadFinder
) -> CasesBy:
    spec, names = permitting.spec, rules.classes[name]
    place = spec.place.at("permits", "overload_classes", "classes", name)

    @cache
    def by_method(method: Method) -> list[Case]:
        rule = permitting.rule(method)
        loads = finder.loads(names, rule.load_models, place)
        cases = (case for load in loads for case in permitting.cases(load, method, rule.steps[0]))
        return finder.cases((method, permitting.type, names), spec, rule, lambda: cases)

    return by_method
