"""The limits on bending that bars resist.

Every capacity is the lower of as built and as inspected, so that a loss cannot raise it.
"""

from collections.abc import Mapping

import numpy as np

from loadrate.analysis.arrays import Floats
from loadrate.capacity import concrete_flexure as flexure
from loadrate.capacity import concrete_materials as materials
from loadrate.capacity.concrete_outline import Outline
from loadrate.capacity.concrete_working import states, write_phi
from loadrate.inputs.model import Method
from loadrate.structures.checks import LEVELS, Limit, Resistance
from loadrate.structures.sections.base import Limits, at_both_levels
from loadrate.structures.sections.concrete.bars import BarLayers
from loadrate.working import Ledger, about, is_recording


def bending_limits(
    outlines: Mapping[Method, Outline], bars: BarLayers, x: Floats, hogging: bool
) -> Limits:
    area = bars.areas(x)
    found: Limits = {}
    for method, outline in outlines.items():
        depth = outline.depth - bars.depth if hogging else bars.depth
        outline = outline.inverted if hogging else outline
        with about(method=method):
            found = {**found, **_BY_METHOD[method](outline, depth, area, bars.fy)}
    return found


def moment_limit(name: str, kip_inches: Floats) -> Limit:
    """The working takes the caller's line for Mr."""
    least = kip_inches.min(axis=0)
    limit = Limit(name, least / 12)
    if is_recording():
        words = "In kip-ft" + ", the lesser of as built and as inspected" * (len(kip_inches) > 1)
        Ledger(Mr=least).put(words, "R = Mr / 12", limit.capacity, "kip-ft", "units")
    return limit


def write_moment(
    words: str, formula: str, moment: Floats, clause: str, **terms: Floats | float
) -> None:
    """As built, then as inspected."""
    for at in np.ndindex(moment.shape) if is_recording() else ():
        sheet = Ledger({n: np.broadcast_to(v, moment.shape)[at] for n, v in terms.items()})
        if moment[at]:
            sheet.put(words, f"Mr = {formula}", moment[at], "kip-in", clause)
        else:
            sheet.put("Moment, with no steel at work here", "Mr", 0.0, "kip-in", clause)


def factored_limit(moment: Floats, phi: Floats) -> Limit:
    """By LRFD. A loss cannot raise the resistance factor."""
    least = phi.min(axis=0)
    factored = least * moment
    write_moment(
        "Factored resistance", "phi * Mn", factored, "LRFD 5.6.3.2.1", Mn=moment, phi=least
    )
    return moment_limit("flexure", factored)


def _allowable(outline: Outline, depth: Floats, area: Floats, fy: float) -> Limits:
    ratio = materials.modular_ratio(outline.face_fc)
    section = flexure.cracked_section(outline, depth, area, ratio)
    centroid = flexure.or_else(flexure.tension_steel(outline, depth, area)[1], outline.depth)
    # Bars in compression are at twice the elastic stress, and have the same limit.
    squeezed = 2 * ((section.neutral_axis[..., None] - depth) * (area > 0)).max(axis=-1)
    arm = np.maximum(centroid - section.neutral_axis, squeezed)
    if is_recording():
        _write_arms(depth, area, section.neutral_axis, centroid, arm)
    known = {"Icr": section.inertia, "kd": section.neutral_axis, "n": ratio, "ys": arm}
    found = {}
    for level in LEVELS:
        steel = materials.allowable_bar_stress(fy, level)
        concrete = materials.allowable_compression(outline.face_fc, level)
        by_bars = flexure.moment_at_stress(section, steel, ratio * arm)
        by_concrete = flexure.moment_at_stress(section, concrete, section.neutral_axis)
        with about(level=level):
            words, formula = "Moment at the bars' allowable stress", "fs_allow * Icr / (n * ys)"
            write_moment(words, formula, by_bars, "Standard 8.15.3", fs_allow=steel, **known)
            words, formula = "Moment at the concrete's allowable stress", "fc_allow * Icr / kd"
            write_moment(words, formula, by_concrete, "Standard 8.15.3", fc_allow=concrete, **known)
            found[Resistance("asr", "strength", level)] = [
                moment_limit("bar stress", by_bars),
                moment_limit("concrete stress", by_concrete),
            ]
    return found


def _write_arms(depth: Floats, area: Floats, axis: Floats, centroid: Floats, arm: Floats) -> None:
    for at, depths, areas in states(depth, area):
        sheet = Ledger(d=centroid[at], kd=axis[at])
        if arm[at] == centroid[at] - axis[at]:
            sheet.put("From the neutral axis to the bars in tension", "ys = d - kd", arm[at], "in")
        else:
            n = np.where(areas > 0, depths, np.inf).argmin() + 1
            sheet[f"d{n}"] = depths[n - 1]
            words = "From the neutral axis to the bars in compression, doubled as their stress is"
            sheet.put(words, f"ys = 2 * (kd - d{n})", arm[at], "in", "Standard 8.15.3.5")


def _load_factor(outline: Outline, depth: Floats, area: Floats, fy: float) -> Limits:
    nominal = flexure.nominal_moment(outline, depth, area, fy).moment
    greatest = flexure.greatest_moment(outline, depth, area, fy)
    moment = flexure.LOAD_FACTOR_PHI * np.minimum(nominal, greatest)
    words, formula = "Moment strength, with its resistance factor", "0.9 * min(Mn, M_max)"
    write_moment(words, formula, moment, "Standard 8.16.1.2.2", Mn=nominal, M_max=greatest)
    return at_both_levels("lfr", "strength", moment_limit("flexure", moment))


def _lrfd(outline: Outline, depth: Floats, area: Floats, fy: float) -> Limits:
    moment, axis = flexure.nominal_moment(outline, depth, area, fy)
    lowest = flexure.deepest(depth, area)
    phi = flexure.lrfd_phi(lowest, axis, fy)
    if is_recording():
        write_phi(phi, lowest, axis, flexure.strain_limits(fy), 0.9)
    ratio = materials.modular_ratio(outline.face_fc)
    section = flexure.cracked_section(outline, depth, area, ratio)
    to_bars = ratio * (np.where(lowest > 0, lowest, outline.depth) - section.neutral_axis)
    elastic = flexure.moment_at_stress(section, 0.9 * fy, to_bars)
    words, formula = (
        "Moment at 90% of yield in the deepest bars",
        "0.9 * fy * Icr / (n * (dt - kd))",
    )
    known = {"Icr": section.inertia, "kd": section.neutral_axis, "dt": lowest}
    write_moment(words, formula, elastic, "MBE 6A.5.4.2.2b", fy=fy, n=ratio, **known)
    return {
        **at_both_levels("lrfr", "strength", factored_limit(moment, phi)),
        **at_both_levels("lrfr", "steel_stress", moment_limit("bar stress", elastic)),
    }


_BY_METHOD = {"asr": _allowable, "lfr": _load_factor, "lrfr": _lrfd}
