"""The loads that only some routes carry, which a bridge file asks for by name."""

from collections.abc import Iterator, Sequence

from loadrate.inputs.bridge import Bridge
from loadrate.inputs.catalog import name_form
from loadrate.inputs.model import Method
from loadrate.inputs.problems import Problem, refuse, suggestion
from loadrate.inputs.spec import Spec
from loadrate.rating.member import RatedMember
from loadrate.rating.record import Rating


def check_special_loads(bridge: Bridge, spec: Spec, methods: Sequence[Method]) -> None:
    """One that is asked for is never passed over."""
    refuse(_problems(bridge, spec, methods))


def special_load_notes(
    bridge: Bridge, spec: Spec, members: Sequence[RatedMember], ratings: Sequence[Rating]
) -> Iterator[str]:
    if bridge.load_modifiers or any(member.load_modifiers for member in bridge.members):
        cases = (case for member in members for case in member.cases)
        if not (bridge.construction or any(case.modified for case in cases)):
            yield '"load_modifiers" changes none of these ratings.'
    if not spec.special_loads:
        return
    if bridge.special_loads is None:
        listed = "; ".join(f"{name}, {where}" for name, where in spec.special_loads.items())
        yield f'"special_loads" is not given, so these are not rated: {listed}.'
    for name in dict.fromkeys(bridge.special_loads or ()):
        wanted = {
            (method, rule.level, name_form(vehicle))
            for method, rules in spec.rules_by_method().items()
            for rule in rules.loads.values()
            if rule.special_load == name
            for vehicle in spec.expand(rule.vehicles)
        }
        failing = [
            r.vehicle
            for r in ratings
            if r.rf < 1 - 1e-9 and (r.method, r.level, name_form(r.vehicle)) in wanted
        ]
        if failing:
            yield f"The {name} check fails: {', '.join(dict.fromkeys(failing))} below 1.0."
    for member in members:
        if any(case.modified or case.other_lanes for case, _ in member.assigned):
            yield (
                f"{member.checked.id}: an assigned rating takes no load modifier, and has the "
                "rated vehicle in every lane."
            )


def _problems(bridge: Bridge, spec: Spec, methods: Sequence[Method]) -> Iterator[Problem]:
    for number, name in enumerate(bridge.special_loads or ()):
        place = bridge.place.at("special_loads", number)
        by = [
            method
            for method, rules in spec.rules_by_method().items()
            if any(rule.special_load == name for rule in rules.loads.values())
        ]
        if not by:
            others = spec.special_loads.keys() - {name}
            cure = suggestion(name, sorted(others)) if others else 'Remove it, or check "agency".'
            yield place.problem(f'{spec.title} has no special load "{name}". {cure}')
        elif not set(by) & set(methods):
            yield place.problem(f'{name} is rated only by {by[0]}. Add that to "methods".')
