"""An agency's own rating by truck selection, such as Michigan's items 64MA and 64MB."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from loadrate.decisions.rounding import round_down
from loadrate.decisions.verdict import Posting
from loadrate.inputs.bridge import Bridge
from loadrate.inputs.model import Method
from loadrate.inputs.problems import InputError
from loadrate.inputs.spec import Spec
from loadrate.inputs.vehicle import Vehicle
from loadrate.rating.besides import Besides
from loadrate.rating.bridge import RatedBridge
from loadrate.rating.cases import Case, LoadFinder, cases_of
from loadrate.rating.load_models import Load
from loadrate.rating.record import Rating
from loadrate.rating.structure import lowest_of_cases

_NAME = "state rating"


@dataclass(frozen=True)
class StateRating:
    code: str
    rating: Rating
    vehicles: tuple[Vehicle, ...]  # all that were tried


def first_truck(bridge: Bridge, spec: Spec, finder: LoadFinder) -> dict[str, Besides]:
    """Every bridge needs its rating."""

    def cases(method: Method) -> list[Case]:
        rules = spec.rules_by_method()[method].loads.values()
        if not any(rule.level == "legal" for rule in rules):
            return []
        found = _legal_cases(bridge, spec, finder, 0, method)
        # Of several variants, the one with the lowest factor need not rate the least tons.
        return found if len({case.load.name for case in found}) == 1 else []

    return {_NAME: Besides(cases)} if spec.sheet.state_rating else {}


def state_rating(rated: RatedBridge, posting: Posting, finder: LoadFinder) -> StateRating | None:
    """The first of the agency's trucks that rates its least tons, as a legal load.

    None if the agency has no such rating, or if a judged member has none for the truck.
    """
    bridge, spec = rated.structure.bridge, rated.structure.spec
    tried: list[Load] = []
    for number, truck in enumerate(spec.sheet.state_rating):
        cases = partial(_legal_cases, bridge, spec, finder, number)
        tried += [case.load for case in cases(posting.method)]
        if (rating := _lowest(rated, posting, cases)) is None:
            return None
        if round_down(rating.tons, 6) >= (truck.least_tons or 0):
            vehicles = {vehicle.name: vehicle for load in tried for vehicle in load.vehicles}
            return StateRating(truck.code, rating, tuple(vehicles.values()))
    return None


def _legal_cases(
    bridge: Bridge, spec: Spec, finder: LoadFinder, number: int, method: Method
) -> list[Case]:
    vehicle = spec.sheet.state_rating[number].vehicle
    place = spec.place.at("sheet", "state_rating", number, "vehicle")
    loads = spec.rules_by_method()[method].loads
    name, rule = next((name, rule) for name, rule in loads.items() if rule.level == "legal")
    at = spec.place.at(method, "loads", name)
    cases = (
        case
        for load in finder.loads((vehicle,), rule.load_models, place)
        for case in cases_of(load, rule, method, "legal", bridge, spec, at, label=_NAME)
    )
    return finder.cases((method, name, vehicle), spec, rule, lambda: cases)


def _lowest(
    rated: RatedBridge, posting: Posting, cases: Callable[[Method], list[Case]]
) -> Rating | None:
    method = posting.method
    names = {case.load.name for case in cases(method)}
    found = [
        rating
        for rating in rated.ratings
        if (rating.method, rating.level) == (method, "legal") and rating.vehicle in names
    ]
    if len(found) < len(names):
        first = rated.besides.get(_NAME, {}).get(method)
        if first and names == {first.vehicle}:
            return first
        try:
            members = rated.structure.under(lambda _, by: cases(by), [method])
        except InputError:
            if posting.not_calculated:
                return None
            raise
        found = list(lowest_of_cases(members, lambda case: case.load.name).values())
    return min(found, key=lambda rating: rating.tons, default=None)
