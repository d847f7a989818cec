"""Flexure of a steel I-beam by the Standard Specifications (17th edition): LFR and ASR.

Stresses are in ksi and moments in kip-in. The limits with a root in them are written for psi.
"""

from math import inf, sqrt

import numpy as np

from loadrate.capacity.steel_flexure import (
    Bending,
    ByFibre,
    along_line,
    bar_stress,
    may_pass_yield,
    tension_stress,
    write_held_to_yield,
)
from loadrate.capacity.values import Values, where
from loadrate.working import decide, derive, is_recording

_STEEL_FRACTION = {"inventory": 0.55, "operating": 0.75}  # MBE Tables 6B.5.2.1-1 and -2
_CONCRETE_FRACTION = {"inventory": 0.4, "operating": 0.55}  # as in a concrete beam
_BAR_GRADES = (0, 33, 40, 50, 60)  # MBE Table 6B.5.2.3-1
_BAR_STRESSES = {"inventory": (0, 18, 20, 20, 24), "operating": (0, 25, 28, 32.5, 36)}
_PUSHED = "Stress limit of the compression flange"


def is_compact(fy: float, flange_ratio: float, web_ratio: float) -> bool:
    """The flange, the web and the two together."""
    root, clause = sqrt(1000 * fy), "Standard 10.48.1.1"
    flange, web = flange_ratio * root / 4110, web_ratio * root / 19_230
    both = (web_ratio + 4.68 * flange_ratio) * root
    together = min(flange, web) <= 0.75 or both <= 33_650
    found = together and flange <= 1 and web <= 1
    if is_recording():
        words = "slenderness over its compact limit"
        derive(f"Flange {words}", "u_f = bf_tf * sqrt(1000 * Fyc) / 4110", flange, "", clause)
        derive(f"Web {words}", "u_w = lam_wp * sqrt(1000 * Fyc) / 19230", web, "", clause)
        equation = "u_fw = (lam_wp + 4.68 * bf_tf) * sqrt(1000 * Fyc) / 33650"
        derive(
            "The two together, which counts if both pass 0.75", equation, both / 33_650, "", clause
        )
        because = "u_f u_w" + " u_fw" * bool(min(flange, web) > 0.75)
        decide("Compact, with each of those at most 1", "compact", found, clause, because)
    return found


def passes_yield(b: Bending) -> bool:
    """Compact in composite sagging (10.50.1.1.2), or else compact and braced (10.48.1.1)."""
    fit = _is_ductile(b) if b.with_concrete else _is_compact_and_braced(b)
    one_steel = b.web_fy >= max(b.compression_fy, b.tension_fy)  # a hybrid stops at yield
    if is_recording():
        if not one_steel:
            words = "Is its web as strong as its flanges, so that it may pass first yield"
            decide(words, "plastic", False, "Standard 10.53", "Fyw Fyc Fyt")
        write_held_to_yield(b, "Standard 10.48.1")
    return fit and one_steel and may_pass_yield(b)


def _is_ductile(b: Bending) -> bool:
    fy, web_ratio = b.compression_fy, b.plastic_web_ratio
    ductile: bool = _ductility(b) <= 5 and web_ratio * sqrt(1000 * fy) <= 19_230
    if is_recording():
        is_compact(fy, b.flange_ratio, web_ratio)  # which writes down u_w
        words = "Compact, with u_w <= 1 and Dp_D1 <= 5"
        decide(words, "plastic", ductile, "Standard 10.50.1.1.2", "u_w Dp_D1")
    return ductile


def _is_compact_and_braced(b: Bending) -> bool:
    fy, clause = b.compression_fy, "Standard 10.48.1.1"
    compact = is_compact(fy, b.flange_ratio, b.plastic_web_ratio)
    if not b.unbraced_length:
        return decide("Compact, and braced", "plastic", compact, clause, "compact Lb")
    # The ratio of end moments that Cb = 1.75 - 1.05 r + 0.3 r^2 stands for, in single curvature.
    end_ratio = max(1.75 - sqrt((b.moment_gradient - 0.83125) / 0.3), 0.0)
    longest = (3600 - 2200 * end_ratio) / fy
    compact = compact and b.unbraced_length / b.weak_radius <= longest
    if is_recording():
        equation = "M1_Mu = max(1.75 - sqrt((Cb - 0.83125) / 0.3), 0)"
        derive("Ratio of end moments that Cb stands for", equation, end_ratio, "", clause)
        equation = "Lp = ry * (3600 - 2200 * M1_Mu) / Fyc"
        derive("Longest unbraced length", equation, longest * b.weak_radius, "in", clause)
        decide("Compact, and with Lb <= Lp", "plastic", compact, clause, "compact Lb Lp")
    return compact


def composite_moment(b: Bending, yielding: ByFibre) -> Values:
    """A compact composite section in sagging."""
    first_yield, ductility = np.minimum(yielding.compression, yielding.tension), _ductility(b)
    moment = along_line(ductility, (1.0, b.plastic_moment), (5.0, 0.85 * first_yield))
    if is_recording():
        words, equation, clause = "up to 1", "Mn = Mp", "Standard Eq. 10-129b"
        if ductility > 1:
            equation = "Mn = Mp - (Mp - 0.85 * min(Myc, Myt)) * (Dp_D1 - 1) / 4"
            words, clause = "over 1", "Standard Eq. 10-129c"
        words = f"Strength of a compact composite section, with Dp_D1 {words}"
        derive(words, equation, moment, "kip-in", clause, because="Dp_D1")
    return moment


def lateral_buckling_stress(b: Bending, clause: str) -> Values:
    """Mr / Sxc of a section whose web is stocky (Eq. 10-103c), without its cap."""
    length = max(b.unbraced_length, 1e-3)
    stiffness = sqrt(0.772 * b.standard_torsion + 9.87 * (b.warping / length) ** 2)
    stress = 91_000 * b.moment_gradient / length * stiffness
    equation = "F_ltb = 91000 * Cb / Lb * sqrt(0.772 * JI_S2 + 9.87 * (Id_S / Lb)**2)"
    return derive("Lateral-torsional buckling stress", equation, stress, "ksi", clause)


def stresses(b: Bending) -> ByFibre:
    """LFR: braced non-compact (10.48.2), partially braced (10.48.4), composite (10.50)."""
    fy, clause = b.compression_fy, "Standard 10.48.4.1"
    web_limit = (12_500 if b.compressed_share > 0.500001 else 15_400) / sqrt(1000)
    if is_recording():
        share, size = ("over", 12500) if b.compressed_share > 0.500001 else ("at most", 15400)
        words = f"Web constant in ksi, with {share} half of the web in compression"
        derive(words, f"lam = {size} / sqrt(1000)", web_limit, "", clause, because="Dc_Dw")
    web = b.elastic_web_ratio / 2
    lateral = _lateral_stress(b, web * sqrt(fy) <= web_limit)
    local = fy if b.with_concrete else (4400 / b.flange_ratio) ** 2 / 1000
    stress = min(fy, local, lateral)
    shedding = 1 - 0.001 * b.web_area_ratio * (web - web_limit / sqrt(stress))
    shedding = max(min(shedding, 1.0), 0.0)
    pushed = b.hybrid * stress * shedding
    if is_recording():
        equation, clause = "F_flb = (4400 / bf_tf)**2 / 1000", "Standard 10.48.2"
        derive("Local buckling stress of the flange", equation, local, "ksi", clause)
        equation = "Fcr = Fyc" if b.with_concrete else "Fcr = min(Fyc, F_flb, F_ltb)"
        clause = "Standard 10.50.1.2" if b.with_concrete else clause
        derive("Critical stress of the compression flange", equation, stress, "ksi", clause)
        equation = "Rb = max(min(1 - 0.001 * awc * (lam_w / 2 - lam / sqrt(Fcr)), 1), 0)"
        derive("Load shedding factor", equation, shedding, "", "Standard Eq. 10-103b")
        derive(_PUSHED, "Fc = Rh * Rb * Fcr", pushed, "ksi", clause)
    clause = "Standard 10.48.2, 10.50"
    return ByFibre(pushed, tension_stress(b, clause), bar_stress(b, "Standard 10.50.2"))


def _lateral_stress(b: Bending, stocky_web: bool) -> Values:
    fy, length, clause = b.compression_fy, b.unbraced_length, "Standard 10.48.2.1"
    braced = 20_000 * b.flange_area_per_depth / fy
    derive(
        "Longest length that counts as braced", "L_br = 20000 * Af_d / Fyc", braced, "in", clause
    )
    if length <= braced:
        words = "Lateral-torsional buckling, prevented by bracing"
        return derive(
            words, "F_ltb = Fyc", fy, "ksi", clause, because="Lb L_br" if length else "Lb"
        )
    words, clause = "Is the web stocky, with lam_w / 2 <= lam / sqrt(Fyc)", "Standard 10.48.4.1"
    found, formula = lateral_buckling_stress(b, "Standard Eq. 10-103c"), "F_ltb"
    if not decide(words, "stocky", stocky_web, clause, "lam_w lam Fyc"):
        found, formula = _slender_web_stress(b, clause)
    words = "Lateral-torsional buckling, partially braced"
    return derive(words, f"F_ltb = {formula}", found, "ksi", clause, because="Lb L_br stocky")


def _slender_web_stress(b: Bending, clause: str) -> tuple[Values, str]:
    """At which it buckles sideways, and its formula."""
    fy, length = b.compression_fy, b.unbraced_length
    shortest = 9500 * b.flange_radius / sqrt(1000 * fy)
    equation = "Lp = 9500 * r_f / sqrt(1000 * Fyc)"
    derive("Unbraced length for full strength", equation, shortest, "in", clause)
    longest, equation = sqrt(572_000 * b.warping / fy), "Lr = sqrt(572000 * Id_S / Fyc)"
    derive("Unbraced length past which buckling is elastic", equation, longest, "in", clause)
    line = along_line(length, (shortest, fy), (longest, fy / 2))
    stress = b.moment_gradient * line * min(1.0, longest / length) ** 2
    if length > longest:
        return stress, "Cb * Fyc / 2 * (Lr / Lb)**2"
    return stress, "Cb * Fyc * (1 - 0.5 * max(Lb - Lp, 0) / (Lr - Lp))"


def allowable_stresses(b: Bending, level: str) -> ByFibre:
    """ASR: Table 10.32.1A, within the limits on a flange (10.34.2.1.3) and a web (10.34.3.1.1)."""
    flange = inf if b.with_concrete else 3250 / b.flange_ratio
    plates = min(flange, 23_000 / b.web_ratio) ** 2 / 1000 / _STEEL_FRACTION["inventory"]
    buckling = min(plates, lateral_buckling_stress(b, "Standard Table 10.32.1A"))
    bars = np.interp(b.deck_strength, _BAR_GRADES, _BAR_STRESSES[level]) if b.with_bars else inf
    concrete = _CONCRETE_FRACTION[level] * b.deck_strength
    found = ByFibre(
        _STEEL_FRACTION[level] * min(b.hybrid * b.compression_fy, buckling),
        _STEEL_FRACTION[level] * b.hybrid * b.tension_fy,
        concrete if b.with_concrete else bars,
    )
    if is_recording():
        _write_allowable(b, level, plates, found)
    return found


def _write_allowable(b: Bending, level: str, plates: Values, found: ByFibre) -> None:
    least = "(23000 / Dw_tw)" if b.with_concrete else "min(3250 / bf_tf, 23000 / Dw_tw)"
    words = "Stress that the plates' slenderness allows, without the safety factor"
    clause = "Standard 10.34.2.1.3, 10.34.3.1.1"
    derive(words, f"F_pl = {least}**2 / 1000 / 0.55", plates, "ksi", clause)
    fraction, words = _STEEL_FRACTION[level], f"Allowable stress at {level} level in the"
    clause = f"MBE Table 6B.5.2.1-{1 + (level == 'operating')}"
    equation = f"Fc = {fraction} * min(Rh * Fyc, F_pl{', F_ltb' if b.unbraced_length else ''})"
    derive(f"{words} compression flange", equation, found.compression, "ksi", clause, because="Lb")
    derive(f"{words} tension flange", f"Ft = {fraction} * Rh * Fyt", found.tension, "ksi", clause)
    if b.with_concrete:
        equation = f"Fd = {_CONCRETE_FRACTION[level]} * f_deck"
        derive(f"{words} deck", equation, found.deck, "ksi", "New Jersey 5.8.3, MBE 6B.5.2.4.1")
    else:
        derive(f"{words} bars", "Fd", found.deck, "ksi", "MBE Table 6B.5.2.3-1", because="f_deck")


def _ductility(b: Bending) -> Values:
    beta, clause = where(b.tension_fy <= 36, 0.9, 0.7), "Standard Eq. 10-129a"
    derive("Ductility factor: 0.9 up to 36 ksi, else 0.7", "beta", beta, "", clause, because="Fyt")
    ratio = 7.5 * b.plastic_depth / beta
    return derive("Ductility ratio, Dp / D'", "Dp_D1 = 7.5 * Dp_Dt / beta", ratio, "", clause)
