"""Military vehicles, wheeled or tracked, that follow one another at the convoy gap or more."""

from dataclasses import dataclass, replace
from math import inf

from loadrate.analysis.loads import LoadModel, Pattern, Train
from loadrate.inputs.spec import PatternRule
from loadrate.inputs.vehicle import Vehicle
from loadrate.rating.load_models import Load, train_of

_CLOSED_UP = "in a convoy, a variable axle spacing is taken at its least."


@dataclass(frozen=True, eq=False)
class Convoy(Load):
    gap: float = inf  # ft between the nearest points at which two vehicles touch the road
    single_axle: float | None = None  # kips, tried by itself

    @classmethod
    def of(cls, vehicle: Vehicle, gap: float, single_axle: float | None = None) -> "Convoy":
        patterns = ((PatternRule(name="convoy"), vehicle),)
        return cls(vehicle.name, vehicle.tons, patterns, gap=gap, single_axle=single_axle)

    def on(self, longest_span: float, length: float) -> tuple[LoadModel, list[str]]:
        one, has_room = train_of(self.vehicles[0]), length > self.gap
        model = [Pattern("one vehicle", one)] if one.stretch or not has_room else []
        if has_room:
            in_file = replace(one, stretch_after=0, stretch=0.0, gap=self.gap)
            model.append(Pattern("convoy", in_file))
        if self.single_axle and not one.track:
            model.append(Pattern("single axle", Train((self.single_axle,))))
        return tuple(model), [_CLOSED_UP] if one.stretch and has_room else []
