"""A steel I-beam before its deck has set (LRFD 6.10.1.6 and 6.10.3). Ksi."""

from typing import NamedTuple

import numpy as np

from loadrate.capacity import steel_flexure_lrfd as lrfd
from loadrate.capacity.steel_flexure import ELASTIC_MODULUS, Bending
from loadrate.capacity.steel_service import bend_buckling_stress
from loadrate.capacity.values import Values
from loadrate.working import about, derive, is_recording

GREATEST_LATERAL = 0.6  # of the yield stress, Eq. 6.10.1.6-1
# For the working: each limit, the stress that it holds, and the equation.
_WRITTEN = {
    "compression flange buckling": ("min(F_flb, F_ltb)", "fbc + AF * flc / 3", "6.10.3.2.1-2"),
    "compression flange yielding": ("Rh * Fyc", "fbc + AF * flc", "6.10.3.2.1-1"),
    "tension flange yielding": ("Rh * Fyt", "fbt + flt", "6.10.3.2.2-1"),
    "web bend-buckling": ("min(Fcrw, Rh * Fyc)", "fbc", "6.10.3.2.1-3"),
    "compression flange lateral bending": (f"{GREATEST_LATERAL} * Fyc", "AF * flc", "6.10.1.6-1"),
    "tension flange lateral bending": (f"{GREATEST_LATERAL} * Fyt", "flt", "6.10.1.6-1"),
}


class Stresses(NamedTuple):
    limit: Values
    acting: Values


def lateral_moment(length: float, panel: Values) -> Values:
    """At the braces, for a unit load over a length in the middle of a panel with fixed ends.

    It runs from P L / 8 for a point to w L^2 / 12 for a whole panel (LRFD C6.10.3.4).
    """
    loaded = np.minimum(length, panel)
    return loaded * (3 * panel**2 - loaded**2) / (24 * panel)


def amplification(b: Bending, major: Values) -> tuple[Values, Values]:
    """Of a compression flange's lateral bending, with Rb as 1; and the stress that it rests on."""
    slenderness = b.unbraced_length / b.effective_radius
    buckling = b.moment_gradient * np.pi**2 * ELASTIC_MODULUS / slenderness**2
    return np.maximum(0.85 / np.maximum(1 - major / buckling, 1e-3), 1.0), buckling


def strengths(b: Bending) -> tuple[Values, Values]:
    """Fnc (6.10.8.2) with Rb as 1, since the web is kept from buckling (6.10.1.10.2); and Fcrw."""
    return lrfd.buckling_stress(b)[1], bend_buckling_stress(b, "lrfr")


def flange_limits(
    b: Bending,
    buckling: tuple[Values, Values],
    moment: Values,
    lateral_compression: Values,
    lateral_tension: Values,
) -> dict[str, Stresses]:
    """From `strengths`, kip-in and first-order lateral stresses."""
    pushed, pulled = moment / b.compression_bare, moment / b.tension_bare
    factor, elastic = amplification(b, pushed)
    sideways, peak = factor * lateral_compression, b.hybrid * b.compression_fy
    found = {
        "compression flange buckling": Stresses(buckling[0], pushed + sideways / 3),
        "compression flange yielding": Stresses(peak, pushed + sideways),
        "tension flange yielding": Stresses(b.hybrid * b.tension_fy, pulled + lateral_tension),
        "web bend-buckling": Stresses(np.minimum(buckling[1], peak), pushed),
        "compression flange lateral bending": Stresses(
            GREATEST_LATERAL * b.compression_fy, sideways
        ),
        "tension flange lateral bending": Stresses(
            GREATEST_LATERAL * b.tension_fy, lateral_tension
        ),
    }
    if is_recording():
        _write(found, pushed, pulled, elastic, factor)
    return found


def _write(
    found: dict[str, Stresses], pushed: Values, pulled: Values, elastic: Values, factor: Values
) -> None:
    with about(topic="rating"):
        words, clause = "Factored bending stress in the", "LRFD 6.10.1.6"
        derive(f"{words} compression flange", "fbc = 12 * max(M_u, 0) / Sc", pushed, "ksi", clause)
        derive(f"{words} tension flange", "fbt = 12 * max(M_u, 0) / St", pulled, "ksi", clause)
        words, clause = "Elastic lateral-torsional buckling stress", "LRFD Eq. 6.10.1.6-4"
        derive(words, "F_e = Cb * pi**2 * E / (Lb / rt)**2", elastic, "ksi", clause)
        equation = "AF = max(0.85 / max(1 - fbc / F_e, 0.001), 1)"
        derive("Amplification of the lateral bending", equation, factor, "", clause)
    for name, (limit, acting, number) in _WRITTEN.items():
        clause = f"LRFD Eq. {number}"
        with about(limit=name):
            derive(f"Stress limit for {name}", f"F_n = {limit}", found[name].limit, "ksi", clause)
        with about(limit=name, topic="rating"):
            words = f"Stress that counts for {name}"
            derive(words, f"f_u = {acting}", found[name].acting, "ksi", clause)
