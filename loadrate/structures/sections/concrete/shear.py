"""The limits on shear in reinforced concrete, and the general method that prestressed shares."""

from collections.abc import Sequence

import numpy as np

from loadrate.analysis.arrays import Bools, Floats, Ints
from loadrate.capacity import concrete_shear
from loadrate.capacity.concrete_flexure import or_else, tension_steel
from loadrate.capacity.concrete_materials import BAR_MODULUS
from loadrate.capacity.concrete_outline import Outline
from loadrate.capacity.concrete_shear import Chord, Web
from loadrate.capacity.concrete_working import sheet_of, write_block_depth
from loadrate.inputs.model import Method
from loadrate.structures.checks import LEVELS, Limit, Resistance
from loadrate.structures.sections.base import Limits, at_both_levels
from loadrate.structures.sections.concrete.bars import BarLayers
from loadrate.working import Ledger, about, is_recording, line, unrecorded


def least_shear_depth(
    outline: Outline,
    depth: Floats,
    area: Floats,
    stress: float,
    symbols: tuple[str, str] = ("As", "fy"),
) -> Floats:
    """The stress block is as built, since a loss would thin it and so lengthen the lever."""
    total, centroid = tension_steel(outline, depth, area, symbols[0])
    block = outline.block_depth(total[0] * stress)
    if is_recording():
        sheet = sheet_of(outline)
        sheet.update(zip(symbols, (total[0, 0], stress), strict=True))
        words = "Depth of the stress block for that steel, as built"
        write_block_depth(sheet, outline, words, " * ".join(symbols), block[0])
    found: Floats = concrete_shear.shear_depth(outline.depth, centroid, block).min(axis=0)
    return found


def bar_chord(outline: Outline, depth: Floats, area: Floats, fy: float) -> Chord:
    least = tension_steel(outline, depth, area)[0].min(axis=0)
    words = "Stiffness of the bars in tension"
    stiffness = line(words, "EA = 29000 * As", BAR_MODULUS * least, "kip", "LRFD 5.4.3.2", As=least)
    none = np.zeros_like(stiffness)
    return Chord(least_shear_depth(outline, depth, area, fy), stiffness, none, none)


def general_method(web: Web, sagging: Chord, hogging: Chord, lift: Floats) -> Limit:
    chords = np.array([sagging, hogging]).transpose(1, 0, 2)

    def under_load(at: Ints, shear: Floats, moment: Floats) -> Floats:
        chord = Chord(*chords[:, (moment < 0).astype(np.intp), at])
        strain = concrete_shear.chord_strain(chord, shear, 12 * moment, lift[at])
        here = web._replace(stirrups=web.stirrups[at])
        return concrete_shear.lrfd_shear(here, chord.shear_depth, strain, lift[at])

    deeper = np.maximum(sagging.shear_depth, hogging.shear_depth)
    with unrecorded():  # the least is at the greatest strain, whichever face that is in
        strained = concrete_shear.chord_strain(Chord(*chords), lift, np.full(len(lift), np.inf))
        least = concrete_shear.lrfd_shear(web, chords[0], strained, lift).min(axis=0)
    ceiling = concrete_shear.greatest_lrfd_shear(web, deeper, lift)
    return Limit("web", ceiling, {}, under_load, least)


def _pull_at_cut_offs(
    web: Web, chords: Sequence[Chord], fy: float, cut_off: Bools, ceiling: Floats
) -> Limit:
    """Shear adds to the bars' force, but not beyond what the greatest moment asks (LRFD 5.7.3.5).

    So this applies only where some are cut off: `cut_off` is [bottom or top, x].
    """
    faces = np.array(chords).transpose(1, 0, 2)

    def under_load(at: Ints, shear: Floats, moment: Floats) -> Floats:
        face = (moment < 0).astype(np.intp)
        chord = Chord(*faces[:, face, at])
        strain = concrete_shear.chord_strain(chord, shear, 12 * moment)
        spare = chord.steel_stiffness / BAR_MODULUS * fy - 12 * np.abs(moment) / (
            0.9 * chord.shear_depth
        )
        if is_recording():
            area = chord.steel_stiffness / BAR_MODULUS
            Ledger(As=area, fy=fy, M_u=moment, dv=chord.shear_depth).put(
                "Force that moment leaves in the bars, where some are cut off",
                "T_v = As * fy - 12 * abs(M_u) / (0.9 * dv)",
                spare,
                "kip",
                "LRFD Eq. 5.7.3.5-1",
            )
        here = web._replace(stirrups=web.stirrups[at])
        held = concrete_shear.shear_that_bars_hold(here, chord.shear_depth, strain, spare)
        return np.where(cut_off[face, at], held, ceiling[at])

    capacity = np.where(cut_off.any(axis=0), ceiling, np.inf)
    return Limit("bars at a cut-off", capacity, {}, under_load, shared_with_moment=True)


def shear_limits(
    method: Method, outline: Outline, web: Web, bars: BarLayers, x: Floats, hogs: bool
) -> Limits:
    with about(method=method):
        return _limits(method, outline, web, bars, x, hogs)


def _limits(
    method: Method, outline: Outline, web: Web, bars: BarLayers, x: Floats, hogs: bool
) -> Limits:
    area = bars.areas(x)
    faces = [(outline, bars.depth)]
    if hogs:
        faces.append((outline.inverted, outline.depth - bars.depth))
    if method == "lrfr":
        chords = [bar_chord(face, depth, area, bars.fy) for face, depth in faces]
        limits = [general_method(web, chords[0], chords[-1], np.zeros(len(x)))]
        if bars.ramps:
            cut_off = bars.cut_off(x) & [[True], [hogs]]
            both = chords[0], chords[-1]
            limits.append(_pull_at_cut_offs(web, both, bars.fy, cut_off, limits[0].capacity))
        return at_both_levels(method, "strength", *limits)

    # The lesser depth of the faces that were built with bars; half the depth where none are left.
    depths = np.array([tension_steel(face, depth, area)[1] for face, depth in faces])
    left = or_else(depths, outline.depth / 2).min(axis=1)
    least = np.fmin.reduce(np.where(np.isnan(depths[:, 0]), np.nan, left))
    least = or_else(least, outline.depth / 2)
    if method == "lfr":
        limit = Limit("web", concrete_shear.load_factor_shear(web, least))
        return at_both_levels(method, "strength", limit)
    return {
        Resistance(method, "strength", level): [
            Limit("web", concrete_shear.allowable_shear(web, least, level))
        ]
        for level in LEVELS
    }
