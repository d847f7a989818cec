"""From a spec's load models and a vehicle to the patterns that the analysis can place."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from math import ceil, inf

from loadrate.analysis.loads import EVERY_ACTION, Action, LoadModel, Pattern, Train
from loadrate.inputs.catalog import Catalog, name_form
from loadrate.inputs.problems import Place
from loadrate.inputs.spec import PatternRule, Spec
from loadrate.inputs.vehicle import Vehicle


@dataclass(frozen=True, eq=False)
class Load:
    """Something that gets a rating: a vehicle, or a notional load such as HL-93."""

    name: str
    tons: float
    patterns: tuple[tuple[PatternRule, Vehicle | None], ...]
    notional: bool = False
    # If its axles are not the vehicle's own: what finds them, by the symbols of their lines.
    axles: Callable[[], dict[str, float]] | None = None

    def on(self, longest_span: float, length: float) -> tuple[LoadModel, list[str]]:
        """The patterns that apply to a member of this size, and their notes."""
        model, notes = [], []
        for (rule, vehicle), fixed in zip(self.patterns, self._fixed_patterns, strict=True):
            if rule.applies_to(longest_span):
                model.append(fixed or _pattern(rule, vehicle, length))
                notes += [rule.note] if rule.note else []
        return tuple(model), notes

    @cached_property
    def _fixed_patterns(self) -> list[Pattern | None]:
        """Those that are the same on every member."""
        return [
            None if rule.fill_lane else _pattern(rule, truck, 0.0) for rule, truck in self.patterns
        ]

    @cached_property
    def vehicles(self) -> tuple[Vehicle, ...]:
        return tuple(vehicle for _, vehicle in self.patterns if vehicle)


def notional_load(name: str, spec: Spec, catalog: Catalog) -> Load | None:
    """The load model of that name, if it can be rated by itself."""
    for known, model in spec.load_models.items():
        if model.tons and name_form(known) == name_form(name):
            return Load(known, model.tons, _patterns(None, [known], spec, catalog), notional=True)
    return None


def vehicle_load(vehicle: Vehicle, models: Iterable[str], spec: Spec, catalog: Catalog) -> Load:
    return Load(vehicle.name, vehicle.tons, _patterns(vehicle, models, spec, catalog))


def train_of(vehicle: Vehicle) -> Train:
    train = Train(
        vehicle.axles,
        vehicle.least_spacings,
        track=vehicle.track_length or 0.0,
        drop_axles=vehicle.drop_axles,
    )
    for axles_ahead, gap in enumerate(vehicle.spacings, start=1):
        if isinstance(gap, tuple):
            return replace(train, stretch_after=axles_ahead, stretch=gap[1] - gap[0])
    return train


def _patterns(
    rated: Vehicle | None, models: Iterable[str], spec: Spec, catalog: Catalog
) -> tuple[tuple[PatternRule, Vehicle | None], ...]:
    patterns = []
    for model in models:
        for number, rule in enumerate(spec.load_models[model].patterns):
            if rated and not rule.weight_over < rated.weight <= (rule.weight_up_to or inf):
                continue
            place = spec.place.at("load_models", model, "patterns", number)
            patterns.append(
                (rule, _vehicle_in(rule, rated, catalog, place) if rule.trucks else None)
            )
    return tuple(patterns)


def _vehicle_in(
    rule: PatternRule, rated: Vehicle | None, catalog: Catalog, place: Place
) -> Vehicle:
    vehicle = catalog.get(rule.vehicle) if rule.vehicle else rated
    if vehicle is None and rule.vehicle:
        raise catalog.unknown(rule.vehicle, place.at("vehicle"))
    if vehicle is None:
        raise place.error('a load model with "tons" names its own trucks. Add "vehicle".')
    if vehicle.track_length and rule.gap:
        raise place.error(
            f"{vehicle.name} is tracked, and cannot form a train. Use another load model."
        )
    return vehicle


def _pattern(rule: PatternRule, vehicle: Vehicle | None, length: float) -> Pattern:
    riders = rule.concentrated
    return Pattern(
        name=rule.name,
        train=_convoy(rule, train_of(vehicle), length) if vehicle else None,
        factor=rule.factor,
        lane=rule.lane,
        rider_moment=riders.moment if riders else 0.0,
        rider_shear=riders.shear if riders else 0.0,
        lane_impact=rule.lane_impact,
        actions=Action(sum({Action[effect.upper()] for effect in rule.effects})) or EVERY_ACTION,
    )


def _convoy(rule: PatternRule, truck: Train, length: float) -> Train:
    """Trucks that follow one another are each at their shortest."""
    drop_axles = truck.drop_axles or rule.drop_axles
    gap = rule.gap or 0.0
    count = ceil(length / (sum(truck.spacings) + gap)) + 1 if rule.fill_lane else rule.trucks
    if count == 1:
        return replace(truck, drop_axles=drop_axles)
    return Train(
        axles=truck.axles * count,
        spacings=((*truck.spacings, gap) * count)[:-1],
        stretch_after=len(truck.axles),
        stretch=inf if rule.gap_may_grow else 0.0,
        drop_axles=drop_axles,
    )
