"""Flexure of a steel I-beam by LRFD (8th edition), whose resistance factor is 1.

Stresses are in ksi and moments in kip-in.
"""

import numpy as np

from loadrate.capacity.steel_flexure import (
    ELASTIC_MODULUS,
    THINNEST_WEB_RATIO,
    Bending,
    ByFibre,
    along_line,
    bar_stress,
    may_pass_yield,
    tension_stress,
    write_held_to_yield,
)
from loadrate.capacity.values import Values, greater, lesser, square_root, where
from loadrate.working import decide, derive, is_recording

DEEPEST_PLASTIC_AXIS = 0.42  # 6.10.7.3
GREATEST_APPENDIX_SKEW = 20  # degrees, 6.10.6.2.3

_ONSET = "Stress at which yielding starts, with residual stresses"
_WIDEST = "Limit for a non-compact flange"
_LONGEST = "Lr / rt, past which buckling is elastic"
_ELASTIC = "Elastic lateral-torsional buckling stress, before Cb"


def passes_yield(b: Bending) -> bool:
    """Compact and ductile in composite sagging (6.10.6.2.2), else fit for A6 (6.10.6.2.3)."""
    limit, clause = 3.76 * _root(b), "LRFD 6.10.6.2.2"
    compact = (
        b.plastic_web_ratio <= limit
        and b.web_ratio <= THINNEST_WEB_RATIO
        and b.plastic_depth <= DEEPEST_PLASTIC_AXIS
    )
    stocky = b.elastic_web_ratio < _noncompact_web(b) and b.inertia_ratio >= 0.3
    if is_recording():
        if b.with_concrete:
            derive("Limit for a compact web", "lam_pw = 3.76 * sqrt(E / Fyc)", limit, "", clause)
            words = "Compact and ductile, with lam_wp <= lam_pw, Dw_tw <= 150 and Dp_Dt <= 0.42"
            decide(words, "plastic", compact, f"{clause}, 6.10.7.3", "lam_wp lam_pw Dw_tw Dp_Dt")
        else:
            words = "Fit for Appendix A6, with lam_w < lam_rw and Iyc_Iyt >= 0.3"
            decide(words, "plastic", stocky, "LRFD 6.10.6.2.3", "lam_w lam_rw Iyc_Iyt")
        write_held_to_yield(b, "LRFD 6.10.6.2")
    return may_pass_yield(b) and bool(compact if b.with_concrete else stocky)


def load_shedding(b: Bending) -> Values:
    """Rb."""
    excess = max(b.elastic_web_ratio - _noncompact_web(b), 0.0)
    factor = 1 - excess * b.web_area_ratio / (1200 + 300 * b.web_area_ratio)
    exempt = b.with_concrete and b.web_ratio <= THINNEST_WEB_RATIO
    found = 1.0 if exempt else max(factor, 0.0)
    if is_recording():
        equation, why, because = "Rb = 1", "in composite sagging, with Dw_tw <= 150", "Dw_tw"
        if not (exempt or excess):
            why, because = "with lam_w <= lam_rw", "lam_w lam_rw"
        elif not exempt:
            equation = "Rb = max(1 - (lam_w - lam_rw) * awc / (1200 + 300 * awc), 0)"
            why, because = "of a slender web", ""
        words = f"Load shedding factor {why}"
        derive(words, equation, found, "", "LRFD 6.10.1.10.2", because=because)
    return found


def stresses(b: Bending) -> ByFibre:
    """Non-compact composite sagging (6.10.7.2), and every other section (6.10.8)."""
    critical = _greatest_stress(b) if b.with_concrete else buckling_stress(b)[1]
    pushed = load_shedding(b) * critical
    pulled = tension_stress(b, "LRFD 6.10.7.2.2, 6.10.8.3")
    bars = bar_stress(b, "LRFD D6.2.3")
    deck = 0.6 * b.deck_strength if b.with_concrete else bars
    if is_recording():
        words = "Stress limit of the compression flange"
        if b.with_concrete:
            derive(words, "Fc = Rb * Fmax", pushed, "ksi", "LRFD 6.10.7.2.2")
            derive("Stress limit of the deck", "Fd = 0.6 * f_deck", deck, "ksi", "LRFD 6.10.7.2.1")
        else:
            derive(words, "Fc = Rb * min(F_flb, F_ltb)", pushed, "ksi", "LRFD 6.10.8.2.1")
    return ByFibre(pushed, pulled, deck)


def buckling_stress(b: Bending) -> tuple[Values, Values]:
    """The compression flange's greatest stress, and what buckling leaves, before load shedding."""
    peak, clause = _greatest_stress(b), "LRFD 6.10.8.2"
    onset = greater(lesser(0.7 * b.compression_fy, b.web_fy), 0.5 * b.compression_fy)
    derive(_ONSET, "Fyr = max(min(0.7 * Fyc, Fyw), 0.5 * Fyc)", onset, "ksi", clause)
    root, clause = square_root(ELASTIC_MODULUS / onset), "LRFD 6.10.8.2.2"
    widest = derive(_WIDEST, "lam_rf = 0.56 * sqrt(E / Fyr)", 0.56 * root, "", clause)
    local = _local_buckling(b, peak, onset, widest, clause)
    clause = "LRFD 6.10.8.2.3"
    longest = derive(_LONGEST, "lam_rb = pi * sqrt(E / Fyr)", np.pi * root, "", clause)
    elastic = np.pi**2 * ELASTIC_MODULUS / _slenderness(b, clause) ** 2
    derive(_ELASTIC, "Fcr = pi**2 * E / lam_b**2", elastic, "ksi", clause)
    return peak, lesser(local, _lateral_buckling(b, peak, onset, longest, elastic, clause))


def composite_moment(b: Bending, yielding: ByFibre, continuous: bool) -> Values:
    """A compact composite section in sagging."""
    words, clause = "Strength of a compact composite section", "LRFD 6.10.7.1.2"
    moment = b.plastic_moment * np.minimum(1.0, 1.07 - 0.7 * b.plastic_depth)
    derive(words, "Mn = Mp * min(1, 1.07 - 0.7 * Dp_Dt)", moment, "kip-in", clause)
    if not continuous:
        return moment
    first_yield = np.minimum(yielding.compression, yielding.tension)
    moment = np.minimum(moment, 1.3 * b.hybrid * first_yield)
    equation = "Mn = min(Mn, 1.3 * Rh * min(Myc, Myt))"
    return derive("Strength in a continuous span", equation, moment, "kip-in", clause)


def stocky_web_moment(b: Bending, yielding: ByFibre) -> Values:
    """Appendix A6: the web (A6.2), the compression flange (A6.3) and the tension flange (A6.4)."""
    root, fy, clause = _root(b), b.compression_fy, "LRFD A6.2"
    in_compression, in_tension = yielding.compression, np.minimum(yielding.tension, yielding.deck)
    words = "Moment at first yield in tension"
    derive(words, "Myt = min(Myt, Myd)", in_tension, "kip-in", "LRFD D6.2.3", b.with_bars)
    shape_factor = b.plastic_moment / (b.hybrid * np.minimum(in_compression, in_tension))
    derive("Shape factor", "xi = Mp / (Rh * min(Myc, Myt))", shape_factor, "", clause)
    compact = root / (0.54 * shape_factor - 0.09) ** 2 * b.elastic_web_ratio / b.plastic_web_ratio
    equation = "lam_pw = sqrt(E / Fyc) / (0.54 * xi - 0.09)**2 * lam_w / lam_wp"
    derive("Limit on lam_w for a compact web", equation, compact, "", clause)

    def plastified(first_yield: Values, flange: str) -> Values:
        slender = (5.7 * root, np.minimum(b.hybrid * first_yield, b.plastic_moment))
        found = along_line(b.elastic_web_ratio, (compact, b.plastic_moment), slender)
        if is_recording():
            _write_plastified(found, b.elastic_web_ratio <= compact, flange)
        return found

    modulus, clause = in_compression / fy, "LRFD A6.3.2"
    derive("Section modulus at first yield", "Sxc = Myc / Fyc", modulus, "in^3", clause)
    peak = plastified(in_compression, "compression") / modulus
    derive("That strength as a stress", "Fmax = Mpc / Sxc", peak, "ksi", clause)
    onset = np.minimum(np.minimum(0.7 * fy, b.web_fy), b.hybrid * in_tension / modulus)
    onset = np.maximum(onset, 0.5 * fy)
    derive(
        _ONSET, "Fyr = max(min(0.7 * Fyc, Fyw, Rh * Myt / Sxc), 0.5 * Fyc)", onset, "ksi", clause
    )
    strain = onset / ELASTIC_MODULUS
    widest = 0.95 * np.sqrt(b.flange_restraint / strain)
    derive(_WIDEST, "lam_rf = 0.95 * sqrt(E * kc / Fyr)", widest, "", clause)
    local, clause = _local_buckling(b, peak, onset, widest, clause), "LRFD A6.3.3"
    longest = 1.95 / strain * np.sqrt(b.torsion + np.hypot(b.torsion, 2.6 * strain))
    equation = "lam_rb = 1.95 * E / Fyr * sqrt(J_Sh + sqrt(J_Sh**2 + 6.76 * (Fyr / E)**2))"
    derive(_LONGEST, equation, longest, "", clause)
    squared = _slenderness(b, clause) ** 2
    elastic = np.pi**2 * ELASTIC_MODULUS / squared * np.sqrt(1 + 0.078 * b.torsion * squared)
    equation = "Fcr = pi**2 * E / lam_b**2 * sqrt(1 + 0.078 * J_Sh * lam_b**2)"
    derive(_ELASTIC, equation, elastic, "ksi", clause)
    lateral = _lateral_buckling(b, peak, onset, longest, elastic, clause)
    moment = np.minimum(modulus * np.minimum(local, lateral), plastified(in_tension, "tension"))
    equation = "Mn = min(Sxc * min(F_flb, F_ltb), Mpt)"
    return derive("Strength, by the weaker flange", equation, moment, "kip-in", "LRFD A6.1")


def _write_plastified(moment: Values, is_compact: Values, flange: str) -> None:
    share = "(lam_w - lam_pw) / (lam_rw - lam_pw)"
    formula = "Mp" if is_compact else f"Mp - (Mp - min(Rh * My{flange[0]}, Mp)) * {share}"
    words = f"Strength that a {'' if is_compact else 'non-'}compact web allows the {flange} flange"
    equation = f"Mp{flange[0]} = {formula}"
    derive(words, equation, moment, "kip-in", "LRFD A6.2", because="lam_w lam_pw")


def _greatest_stress(b: Bending) -> Values:
    words, peak = "Greatest stress of the compression flange", b.hybrid * b.compression_fy
    return derive(words, "Fmax = Rh * Fyc", peak, "ksi", "LRFD 6.10.8.2")


def _root(b: Bending) -> Values:
    return square_root(ELASTIC_MODULUS / b.compression_fy)


def _noncompact_web(b: Bending) -> Values:
    words, equation = "Limit for a non-compact web", "lam_rw = 5.7 * sqrt(E / Fyc)"
    return derive(words, equation, 5.7 * _root(b), "", "LRFD 6.10.1.10.2")


def _slenderness(b: Bending, clause: str) -> Values:
    ratio = greater(b.unbraced_length / b.effective_radius, 1e-3)
    return derive("Slenderness of the unbraced length", "lam_b = Lb / rt", ratio, "", clause)


def _local_buckling(b: Bending, peak: Values, onset: Values, widest: Values, clause: str) -> Values:
    """Past the code's line a flange buckles elastically, as the square of its slenderness."""
    outstand, compact = b.flange_ratio / 2, 0.38 * _root(b)
    line = along_line(outstand, (compact, peak), (widest, onset))
    found = line * lesser(1.0, widest / outstand) ** 2
    if is_recording():
        derive("Slenderness of the flange", "lam_f = bf_tf / 2", outstand, "", clause)
        derive("Limit for a compact flange", "lam_pf = 0.38 * sqrt(E / Fyc)", compact, "", clause)
        kind, formula = "compact flange", "Fmax"
        if outstand > widest:
            kind, formula = "flange past the code's range", "Fyr * (lam_rf / lam_f)**2"
        elif outstand > compact:
            kind = "non-compact flange"
            formula = "Fmax - (Fmax - Fyr) * (lam_f - lam_pf) / (lam_rf - lam_pf)"
        words = f"Local buckling stress of a {kind}"
        derive(words, f"F_flb = {formula}", found, "ksi", clause, because="lam_f lam_pf")
    return found


def _lateral_buckling(
    b: Bending, peak: Values, onset: Values, longest: Values, elastic: Values, clause: str
) -> Values:
    slenderness, shortest = _slenderness(b, clause), _root(b)
    line = along_line(slenderness, (shortest, peak), (longest, onset))
    found = lesser(b.moment_gradient * where(slenderness > longest, elastic, line), peak)
    if is_recording():
        derive("Lp / rt, for full strength", "lam_pb = sqrt(E / Fyc)", shortest, "", clause)
        kind, formula, because = "prevented by close bracing", "Fmax", "lam_b lam_pb"
        if not b.unbraced_length:
            kind, because = "prevented all along", "Lb"
        elif slenderness > longest:
            kind, formula, because = "elastic", "min(Cb * Fcr, Fmax)", "lam_b lam_rb"
        elif slenderness > shortest:
            share, kind = "(lam_b - lam_pb) / (lam_rb - lam_pb)", "inelastic"
            formula = f"min(Cb * (Fmax - (Fmax - Fyr) * {share}), Fmax)"
        words = f"Lateral-torsional buckling, {kind}"
        derive(words, f"F_ltb = {formula}", found, "ksi", clause, because=because)
    return found
