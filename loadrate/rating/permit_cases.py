"""The load cases for an overload, under a type of permit and a step of the agency's ladder."""

from dataclasses import dataclass
from math import inf

import numpy as np

from loadrate.analysis.fleet import HEADING_NAMES
from loadrate.inputs.bridge import Bridge
from loadrate.inputs.model import Method
from loadrate.inputs.problems import Place, suggestion
from loadrate.inputs.spec import PermitRule, Spec
from loadrate.inputs.spec_permits import PermitRules
from loadrate.inputs.vehicle import Vehicle
from loadrate.rating.cases import Case, cases_of
from loadrate.rating.load_models import Load, train_of
from loadrate.rating.record import Rating
from loadrate.structures.checks import CheckedMember

# These feel only the axles near them, though the others are on the bridge too.
_LOCAL = ("stringer", "floorbeam", "deck", "cap", "piles")


@dataclass(frozen=True)
class Permitting:
    """One type of permit on one bridge."""

    bridge: Bridge
    spec: Spec
    rules: PermitRules
    type: str

    @classmethod
    def of(cls, bridge: Bridge, spec: Spec, kind: str | None) -> "Permitting":
        if spec.permits is None:
            raise spec.place.error(
                'there are no rules for permits. Add "permits", or extend aashto.'
            )
        return cls(bridge, spec, spec.permits, kind or spec.permits.default_type)

    def rule(self, method: Method) -> PermitRule:
        known = self.spec.rules_by_method()[method].permits
        if self.type not in known:
            raise Place().error(
                f'{self.spec.title} has no permit "{self.type}" by {method.upper()}. '
                + (suggestion(self.type, known) if known else "Use another method.")
            )
        return known[self.type]

    def uses_tables(self, method: Method) -> bool:
        """Whether a load factor is looked up, and so may differ from one bridge to the next."""
        return any(isinstance(factor, str) for factor in self.rule(method).factors.values())

    def counts_axles(self, method: Method) -> bool:
        """Whether a load factor depends on which axles are on the bridge."""
        tables = self.spec.live_load_factors
        named = (f for f in self.rule(method).factors.values() if isinstance(f, str))
        return any(tables[name].over_klf for name in named)

    def cases(self, load: Load, method: Method, step: str, klf: float = 0.0) -> list[Case]:
        way, rule = self.rules.steps[step], self.rule(method)
        place = self.spec.place.at(method, "permits", self.type)
        impact = self.spec.impacts[rule.impact]
        if way.impact is not None:
            most = min(impact.fraction, way.impact)
            by_material = {name: min(size, most) for name, size in impact.by_material.items()}
            impact = impact.model_copy(update={"fraction": most, "by_material": by_material})
        whose = self.bridge, self.spec, place, klf
        return list(
            cases_of(
                load, rule, method, "permit", *whose, impact=impact, alone=way.alone, label=step
            )
        )


def klf_on_bridge(vehicle: Vehicle, member: CheckedMember, rating: Rating) -> float:
    """The weight over the length of the axles on the bridge, where a rating has the vehicle."""
    if vehicle.track_length:
        return vehicle.weight / vehicle.track_length
    axles, behind = np.array(vehicle.axles), np.array(train_of(vehicle).distances())
    choices = [np.ones(len(axles), dtype=bool)]
    if rating.front_axle_ft is not None:
        heading = next(sign for sign, name in HEADING_NAMES.items() if name == rating.heading)
        x, knots = rating.front_axle_ft - heading * behind, member.series[0].checks.lines.knots
        on = (x > knots[0, 0] - 1e-3) & (x < knots[-1, 0] + 1e-3)
        choices = [on, *choices] if member.type in _LOCAL else [on]
    lengths = ((axles[on].sum(), np.ptp(behind[on])) for on in choices if on.any())
    return min((float(kips / length) if length else inf for kips, length in lengths), default=0.0)
