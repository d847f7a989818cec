"""The stresses that a steel I-beam may reach in service, in ksi."""

from math import inf

from loadrate.capacity.steel_flexure import ELASTIC_MODULUS, Bending, ByFibre
from loadrate.capacity.values import Values, lesser
from loadrate.working import derive, is_recording

# The stress range for infinite life, by detail category (LRFD Table 6.6.1.2.5-3).
FATIGUE_THRESHOLDS = {
    "A": 24.0,
    "B": 16.0,
    "B'": 12.0,
    "C": 10.0,
    "C'": 12.0,
    "D": 7.0,
    "E": 4.5,
    "E'": 2.6,
}
_BEND_BUCKLING = {
    "lrfr": (0.9 * ELASTIC_MODULUS, "0.9 * E", "LRFD 6.10.1.9.1"),
    "lfr": (1.3 * 26_200, "1.3 * 26200", "Standard Eq. 10-173"),
}


def bend_buckling_stress(b: Bending, method: str) -> Values:
    """A web with no longitudinal stiffener."""
    stiffness, text, clause = _BEND_BUCKLING[method]
    stress = lesser(stiffness * 9 / (b.elastic_web_ratio / 2) ** 2, b.web_fy / 0.7)
    equation = f"Fcrw = min({text} * 9 / (lam_w / 2)**2, Fyw / 0.7)"
    return derive("Bend-buckling stress of the web", equation, stress, "ksi", clause)


def service_stresses(b: Bending, method: str) -> ByFibre:
    """Overload and Service II."""
    share = 0.95 if b.with_concrete or b.with_bars else 0.80
    fraction = b.hybrid * share
    web = inf if b.with_concrete else bend_buckling_stress(b, method)
    found = ByFibre(min(fraction * b.compression_fy, web), fraction * b.tension_fy, inf)
    if is_recording():
        clause = "LRFD 6.10.4.2.2" if method == "lrfr" else "Standard 10.57"
        kind = "composite" if b.with_concrete or b.with_bars else "non-composite"
        words, part = f"Service stress limit of a {kind} section's", f"{share} * Rh"
        formula = f"{part} * Fyc" if b.with_concrete else f"min({part} * Fyc, Fcrw)"
        derive(f"{words} compression flange", f"Fc = {formula}", found.compression, "ksi", clause)
        derive(f"{words} tension flange", f"Ft = {part} * Fyt", found.tension, "ksi", clause)
    return found
