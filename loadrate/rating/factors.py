"""A spec's factors for one bridge: live load, impact and dead load."""

from bisect import bisect
from collections.abc import Mapping, Sequence

import numpy as np

from loadrate.analysis.arrays import Floats
from loadrate.inputs.catalog import name_form
from loadrate.inputs.model import Material, RidingSurface, Stage
from loadrate.inputs.spec import DeadFactors, FactorTable, Impact
from loadrate.structures.checks import Checks, Permanent
from loadrate.working import line


def live_load_factor(
    table: FactorTable, name: str, kips: float, adtt: float | None, klf: float = 0.0
) -> float | None:
    """Interpolated by ADTT and level beyond the table's ends. Unknown traffic is the heaviest.

    `klf` is the weight over the length of the axles that are on the bridge.
    """
    row = table.by_vehicle.get(name)
    if row is None and table.at_weight:
        weights = sorted(table.at_weight)
        above = bisect(weights, kips)
        near = weights[max(above - 1, 0) : above + 1]
        return _between(
            kips, near, [_for_traffic(table, table.at_weight[w], adtt) or 0.0 for w in near]
        )
    if row is None:
        heavier = [table.from_weight[w] for w in sorted(table.from_weight) if kips >= w]
        heavier += [table.over_klf[w] for w in sorted(table.over_klf) if klf > w + 1e-9]
        named = [
            row for known, row in table.by_vehicle.items() if name_form(known) == name_form(name)
        ]
        row = [table.factors, *heavier, *named][-1]
    return _for_traffic(table, row, adtt)


def _for_traffic(table: FactorTable, row: tuple[float, ...], adtt: float | None) -> float | None:
    if len(row) > 1:
        return _between(table.adtt[-1] if adtt is None else adtt, table.adtt, row)
    return row[0] if row else None


def _between(x: float, places: Sequence[float], values: Sequence[float]) -> float:
    """As `np.interp`, which takes several times as long for one x."""
    above = bisect(places, x)
    if above in (0, len(places)):
        return float(values[min(above, len(places) - 1)])
    slope = (values[above] - values[above - 1]) / (places[above] - places[above - 1])
    return slope * (x - places[above - 1]) + values[above - 1]


def impact(
    rule: Impact, checks: Checks, material: Material, surface: RidingSurface | None
) -> Floats:
    """The dynamic allowance at each check, as a fraction."""
    fraction = np.full(len(checks.span), rule.by_material.get(material, rule.fraction))
    clause = "Standard 3.8.2.1" if rule.by_length else "LRFD 3.6.2.1"
    line("Impact that the spec allows", "IM", fraction, "", clause)
    if rule.by_length:
        (numerator, added), most = rule.by_length, fraction
        length = line("Loaded length", "L_I", checks.loaded_length, "ft", "Standard 3.8.2.2")
        fraction = np.minimum(most, numerator / (length + added))
        equation = f"IM = min({numerator:g} / (L_I + {added:g}), IM)"
        line("Impact for that length", equation, fraction, "", clause, L_I=length, IM=most)
    if fill := checks.fill:
        line("Depth of fill", "D_E", fill, "ft", "bridge file")
    if fill and rule.by_fill:
        steps = (size for depth, size in sorted(rule.by_fill.items()) if fill <= depth)
        most, step = fraction, next(steps, 0.0)
        fraction, equation = np.minimum(most, step), f"IM = min({step:g}, IM)"
        line(
            "Impact under that fill", equation, fraction, "", "Standard 3.8.2.3", IM=most, D_E=fill
        )
    if fill and rule.gone_at_fill:
        most, equation = fraction, f"IM = IM * max(1 - D_E / {rule.gone_at_fill:g}, 0)"
        fraction = most * max(1 - fill / rule.gone_at_fill, 0.0)
        line("Impact under that fill", equation, fraction, "", "LRFD 3.6.2.2", IM=most, D_E=fill)
    if surface and surface in rule.by_surface:
        long_enough, most = checks.span > rule.surface_spans_over + 1e-6, fraction
        fraction = np.where(long_enough, np.minimum(most, rule.by_surface[surface]), most)
        words = f"Impact on a {surface} surface, on a span over {rule.surface_spans_over:g} ft"
        equation = f"IM = min({rule.by_surface[surface]:g}, IM)"
        line(words, equation, fraction, "", "MBE C6A.4.4.3", long_enough, IM=most)
    return fraction


def factored_permanent(
    factors: DeadFactors,
    permanent: Permanent,
    weights: Mapping[Stage, Floats | float],
    greatest: bool = False,
) -> Floats | float:
    """Each kind of load takes its greater factor where adverse, and its lesser where not."""
    by_kind: dict[str, Floats] = {}
    for (kind, stage), effect in permanent.items():
        weighted = effect * weights[stage] if stage in weights else effect
        by_kind[kind] = by_kind[kind] + weighted if kind in by_kind else weighted
    total = None
    for kind, effect in by_kind.items():
        adverse, relieving = factors.of(kind)
        factored = adverse * effect
        if not greatest and adverse != relieving:
            factored = np.maximum(factored, relieving * effect)
        total = factored if total is None else total + factored
    return 0.0 if total is None else total
