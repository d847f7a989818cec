"""Moment and shear together in a web that leans on its tension field, for ASR and LFR.

Standard 10.48.8.2 and, to within rounding, 10.34.4.4. LRFD has no such rule.
"""

from collections.abc import Mapping, Sequence

import numpy as np

from loadrate.analysis.arrays import Floats, Ints
from loadrate.inputs.model import Stage
from loadrate.structures.checks import Limit
from loadrate.working import Link, derive, is_recording, line

INTERACTION = "web, with the greatest moment"
_CLAUSE = "Standard 10.48.8.2"


def with_moment(
    strength: Floats,
    buckling: Floats,
    dead: Mapping[Stage, Floats],
    bending: Sequence[Sequence[Limit]],
) -> Limit:
    """`dead` is the factored moments, and `bending` the limits on sagging and on hogging.

    The web always keeps its buckling strength, which owes nothing to the flanges.
    """
    least = np.maximum(0.6 * strength, buckling)
    signs = [sign for sign, limits in zip((1, -1), bending, strict=True) for _ in limits]
    limits = [limit for limits in bending for limit in limits]
    capacities = np.array([limit.capacity for limit in limits])
    per_moment = np.array(signs)[:, None] / np.maximum(capacities, 1e-9)
    # What a stage's moment adds to a stress beyond its own size, as it met a weaker section.
    added = np.zeros(capacities.shape)
    for row, limit in zip(added, limits, strict=True):
        for stage, weight in limit.weights.items():
            row += (weight - 1) * dead[stage]

    def under_load(at: Ints, _shear: Floats, moment: Floats) -> Floats:
        each = (moment + added[:, at]) * per_moment[:, at]
        used = each.max(axis=0)
        found: Floats = np.clip((2.2 - 1.6 * used) * strength[at], least[at], strength[at])
        if is_recording():
            worst = int(each.argmax())
            _write_used(limits[worst], signs[worst], dead, moment, used)
            words = "Shear that the web keeps under any moment"
            equation, terms = "V_min = max(0.6 * Vn, V_cr)", {"Vn": strength, "V_cr": buckling}
            line(words, equation, least, "kip", _CLAUSE, True, **terms)
            equation = "R = min(max((2.2 - 1.6 * M_Mu) * Vn, V_min), Vn)"
            terms = {"M_Mu": used, "Vn": strength, "V_min": least}
            line("Shear capacity under that moment", equation, found, "kip", _CLAUSE, True, **terms)
        return found

    capacity = np.where(least < strength, strength, np.inf)
    reads = (strength, least, *capacities, *added)
    return Limit(INTERACTION, capacity, {}, under_load, least, reads=reads)


def _write_used(
    limit: Limit, sign: int, dead: Mapping[Stage, Floats], moment: Floats, used: Floats
) -> None:
    symbol, formula = "M_sag" if sign > 0 else "M_hog", "M_u"
    terms: dict[str, Floats | Link] = {"M_u": moment, symbol: limit.capacity}
    for stage, size in dead.items():
        if size and (weight := limit.weights.get(stage, 1.0)) != 1:
            words = f"Factored moment of the {stage} stage"
            terms[f"k_{stage}"] = np.asarray(weight)
            terms[f"M_{stage}"] = Link(size, "dead loads", words, "kip-ft")
            formula += f" + (k_{stage} - 1) * M_{stage}"
    formula = f"({formula})" if len(terms) > 2 else formula
    words = f"Share of its bending capacity that is used, in the {limit.name}"
    line(words, f"M_Mu = {'-' * (sign < 0)}{formula} / {symbol}", used, "", _CLAUSE, True, **terms)


def write_bending(sagging: bool, limit: Limit) -> None:
    """Straight after its own working, before the other sign's can be mistaken for it."""
    symbol, words = ("M_sag", "Sagging capacity") if sagging else ("M_hog", "Hogging capacity")
    derive(words, f"{symbol} = R", limit.capacity, "kip-ft", _CLAUSE, R=limit.capacity)
