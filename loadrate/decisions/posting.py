"""Weight limits from one method's legal rating factors."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from loadrate.decisions.rounding import passes, round_down
from loadrate.inputs.spec_posting import PostingRules
from loadrate.inputs.vehicle import Vehicle
from loadrate.records import record

EMERGENCY_LIMITS = ("ev_single", "ev_tandem", "ev_gross")


@record
class LegalRating:
    vehicle: str
    rf: float
    weight_tons: float

    @property
    def tons(self) -> float:
        return self.rf * self.weight_tons


@dataclass(frozen=True)
class Limits:
    """`tons` is empty when no sign is needed; `vehicles` says which one set each limit."""

    tons: dict[str, int]
    vehicles: dict[str, str]
    closure: str | None = None  # the reason, if the bridge must close


def posting_load(rating_factor: float, weight_tons: float) -> float:
    """Safe posting load in tons for a rating factor below 1 (MBE Eq. 6A.8.3-1); none below 0.3."""
    return weight_tons * max(rating_factor - 0.3, 0.0) / 0.7


def group_limits(
    groups: Mapping[str, Sequence[LegalRating]], rules: PostingRules, equation: bool
) -> Limits:
    ratings = [rating for group in groups.values() for rating in group]
    if all(passes(rating.rf) for rating in ratings):
        return Limits({}, {})
    loads = {name: _group_limit(group, rules, equation) for name, group in groups.items()}
    tons = {name: int(round_down(load)) for name, (load, _) in loads.items()}

    weakest = min(ratings, key=lambda rating: rating.tons)
    too_low = [
        name for name, (load, _) in loads.items() if round_down(load, 6) < rules.closure_tons
    ]
    closure = None
    if round_down(weakest.tons, 6) < rules.closure_tons:
        closure = f"{weakest.vehicle} rates below {rules.closure_tons:g} tons"
    elif too_low and (rules.close_for == "any_group" or len(too_low) == len(groups)):
        closure = f"the {too_low[0]} limit is below {rules.closure_tons:g} tons"
    return Limits(tons, {name: vehicle for name, (_, vehicle) in loads.items()}, closure)


def emergency_limits(
    single: tuple[Vehicle, float], tandem: tuple[Vehicle, float], passing_single_tons: float | None
) -> Limits:
    """From the vehicle with the heavy single axle and that with the tandem, and their factors."""
    (single_truck, single_rf), (tandem_truck, tandem_rf) = single, tandem
    if passes(single_rf) and passes(tandem_rf):
        return Limits({}, {})
    axle_tons, tandem_tons = max(single_truck.axles) / 2, sum(sorted(tandem_truck.axles)[-2:]) / 2
    loads = (
        (
            passing_single_tons or axle_tons if passes(single_rf) else single_rf * axle_tons,
            single_truck.name,
        ),
        (min(tandem_rf, 1.0) * tandem_tons, tandem_truck.name),
        min((rf * truck.tons, truck.name) for truck, rf in (single, tandem)),
    )
    named = dict(zip(EMERGENCY_LIMITS, loads, strict=True))
    return Limits(
        {name: int(round_down(load)) for name, (load, _) in named.items()},
        {name: vehicle for name, (_, vehicle) in named.items()},
    )


def _group_limit(
    group: Sequence[LegalRating], rules: PostingRules, equation: bool
) -> tuple[float, str]:
    loads = [
        (posting_load(r.rf, r.weight_tons) if equation and not passes(r.rf) else r.tons, r.vehicle)
        for r in group
        if rules.passing_vehicles_set_limit or not passes(r.rf)
    ]
    # A group whose vehicles all pass is signed for its heaviest.
    return min(loads) if loads else max((r.weight_tons, r.vehicle) for r in group)
