"""Bending of reinforced concrete. Inches and ksi in, kip-in out.

Steel is in layers, along the last axis of `depth` (from the compression face) and `area`.
"""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from loadrate.capacity import concrete_working as working
from loadrate.capacity.concrete_materials import BAR_MODULUS, CRUSHING_STRAIN
from loadrate.capacity.concrete_outline import Floats, Ints, Outline
from loadrate.working import Ledger, is_recording

LOAD_FACTOR_PHI = 0.9  # Standard 8.16.1.2.2
_STRESS_AT_CRUSHING = BAR_MODULUS * CRUSHING_STRAIN


class Ultimate(NamedTuple):
    moment: Floats
    neutral_axis: Floats


class Cracked(NamedTuple):
    neutral_axis: Floats
    inertia: Floats


def ultimate(
    outline: Outline,
    depth: Floats,
    tension: Callable[[Ints], Floats],
    shape: tuple[int, ...],
    write: Callable[[Ultimate, Floats, Floats], None],
) -> Ultimate:
    """Balances the stress block against the layers' forces, which depend on its level.

    `write` is for the working. It is given the answer, the block's depth and those forces.
    """
    read = outline.balance(lambda i: outline.block_force[i] - tension(i).sum(axis=-1), shape)
    moment = read(lambda i: (tension(i) * depth).sum(axis=-1) - outline.block_moment[i])
    found = Ultimate(np.maximum(moment, 0.0), read(outline.neutral_axis.take))
    if is_recording():
        forces = read(lambda i: np.moveaxis(tension(i), -1, 1))
        write(found, read(outline.levels.take), np.moveaxis(forces, 0, -1))
    return found


def bar_stress(outline: Outline, depth: Floats, fy: float, axis: Floats, block: Floats) -> Floats:
    """Tension is positive. A bar counts in compression only inside the block, less its concrete."""
    stress = np.clip(_STRESS_AT_CRUSHING * (depth / axis[..., None] - 1), -fy, fy)
    squeezed = np.minimum(stress + 0.85 * outline.face_fc, 0.0)
    return np.where(depth < block[..., None], squeezed, np.maximum(stress, 0.0))


def nominal_moment(outline: Outline, depth: Floats, area: Floats, fy: float) -> Ultimate:
    """By strain compatibility (LRFD 5.6.2 and 5.6.3.2, Standard 8.16.2 and 8.16.3)."""
    stress = bar_stress(outline, depth, fy, outline.neutral_axis, outline.levels)
    write = partial(_write_nominal, outline, depth, area, fy)
    return ultimate(outline, depth, lambda i: area * stress[i], area.shape[:-1], write)


def tension_steel(
    outline: Outline, depth: Floats, area: Floats, symbol: str = "As"
) -> tuple[Floats, Floats]:
    """The area in the half away from the compression face, and its depth: NaN if there is none."""
    counted = area * (depth > outline.depth / 2)
    total = counted.sum(axis=-1)
    centroid = (counted * depth).sum(axis=-1) / np.where(total > 0, total, np.nan)
    if is_recording():
        working.write_tension_steel(outline, depth, counted, centroid, symbol)
    return total, centroid


def or_else(depth: Floats, otherwise: float) -> Floats:
    """For where there is no steel to have a depth."""
    return np.where(np.isnan(depth), otherwise, depth)


def deepest(depth: Floats, area: Floats) -> Floats:
    found: Floats = (depth * (area > 0)).max(axis=-1)
    if is_recording():
        working.write_deepest(depth, area)
    return found


def block_moment_about(outline: Outline, block: Floats, depth: Floats) -> Floats:
    force = np.interp(block, outline.levels, outline.block_force)
    return force * depth - np.interp(block, outline.levels, outline.block_moment)


def greatest_moment(outline: Outline, depth: Floats, area: Floats, fy: float) -> Floats:
    """With 75% of the balanced steel (Standard 8.16.3.1, MBE 6B.5.3.2).

    The part that compression bars balance is not reduced.
    """
    effective = or_else(tension_steel(outline, depth, area)[1], outline.depth)
    axis = effective * _STRESS_AT_CRUSHING / (_STRESS_AT_CRUSHING + fy)
    balanced = np.interp(axis, outline.neutral_axis, outline.levels)
    block = outline.block_depth(0.75 * np.interp(balanced, outline.levels, outline.block_force))
    stress = np.minimum(bar_stress(outline, depth, fy, axis, balanced), 0.0)
    bars: Floats = (stress * area * (depth - effective[..., None])).sum(axis=-1)
    moment = block_moment_about(outline, block, effective) + bars
    for at, depths, areas in working.states(depth, area) if is_recording() else ():
        sheet, clause = working.sheet_of(outline), "Standard 8.16.3.1"
        sheet.update(d=effective[at], fy=fy)
        words = "Neutral axis with the balanced steel"
        sheet.put(words, "c = d * 87 / (87 + fy)", axis[at], "in", clause)
        working.write_block_factor(sheet, outline, balanced[at], axis[at])
        working.write_block(sheet, outline, "Force in the stress block with the balanced steel")
        numbers = working.layers(sheet, depths, areas * (stress[at] < 0))
        for n in numbers:
            _write_bar_stress(sheet, outline, n, stress[at][n - 1])
        words = "Depth of the stress block with 75% of that force"
        working.write_block_depth(sheet, outline, words, "0.75 * Cc", block[at])
        working.write_block(sheet, outline, "Force in that block")
        formula = "Cc * (d - yc)" + "".join(f" - As{n} * fs{n} * (d - d{n})" for n in numbers)
        with working.interpolated():
            words = "Greatest moment that counts, with 75% of the balanced steel"
            sheet.put(words, f"M_max = {formula}", moment[at], "kip-in", "MBE 6B.5.3.2")
    return moment


def lrfd_phi(steel_depth: Floats, axis: Floats, fy: float = 60.0, highest: float = 0.9) -> Floats:
    """From the strain in the deepest steel (LRFD 5.5.4.2)."""
    strain = CRUSHING_STRAIN * (steel_depth / axis - 1)
    return np.interp(strain, strain_limits(fy), [0.75, highest])


def strain_limits(fy: float = 60.0) -> tuple[float, float]:
    """Up to which compression controls, and from which tension does (LRFD 5.6.2.1)."""
    return 0.002 + 0.002 * max(fy - 60, 0.0) / 40, 0.005 + 0.003 * max(fy - 75, 0.0) / 25


def cracked_section(outline: Outline, depth: Floats, area: Floats, ratio: float) -> Cracked:
    """Elastic, with twice the modular ratio for bars in compression (Standard 8.15.3)."""
    arm = depth - outline.levels[:, None]
    first = arm * np.where(arm > 0, ratio, 2 * ratio - 1)
    second = first * arm
    read = outline.balance(
        lambda i: outline.first_moment[i] - (area * first[i]).sum(axis=-1), area.shape[:-1]
    )
    inertia = read(lambda i: outline.second_moment[i] + (area * second[i]).sum(axis=-1))
    found = Cracked(read(outline.levels.take), inertia)
    if is_recording():
        _write_cracked(outline, depth, area, ratio, found)
    return found


def moment_at_stress(section: Cracked, stress: float, distance: Floats) -> Floats:
    """Which brings concrete at this distance from the neutral axis to the stress."""
    return stress * section.inertia / np.maximum(distance, 1e-6)


def _write_nominal(
    outline: Outline,
    depth: Floats,
    area: Floats,
    fy: float,
    found: Ultimate,
    block: Floats,
    forces: Floats,
) -> None:
    stress = bar_stress(outline, depth, fy, found.neutral_axis, block)
    for at, depths, areas in working.states(depth, area):
        sheet = working.sheet_of(outline)
        numbers, sheet["fy"] = working.layers(sheet, depths, areas), fy
        working.write_neutral_axis(sheet, outline, block[at], found.neutral_axis[at])
        for n in numbers:
            _write_bar_stress(sheet, outline, n, stress[at][n - 1])
            words, force = f"Force in layer {n}", forces[at][n - 1]
            if np.isclose(force, areas[n - 1] * stress[at][n - 1], rtol=1e-5):
                sheet.put(words, f"T{n} = As{n} * fs{n}", force, "kip", "statics")
            else:
                words += f", about As{n} times fs{n}: read between the trial depths beside c"
                sheet.put(words, f"T{n}", force, "kip", working.ITERATION, f"As{n} fs{n}")
        clause = "LRFD 5.6.3.2, Standard 8.16.3"
        working.write_nominal_moment(sheet, outline, numbers, found.moment[at], clause)


def _write_bar_stress(sheet: Ledger, outline: Outline, n: int, stress: float) -> None:
    elastic, words = f"29000 * 0.003 * (d{n} / c - 1)", f"Stress in layer {n}"
    if sheet[f"d{n}"] < sheet["a"]:
        words += ", in compression, less the concrete that it displaces"
        formula = f"min(max({elastic}, -fy) + 0.85 * {outline.bands[0].symbols.fc}, 0)"
    elif stress:
        formula = f"min({elastic}, fy)"
    else:
        words, formula = f"{words}, whose compression is not counted outside the block", "0"
    sheet.put(words, f"fs{n} = {formula}", stress, "ksi", "LRFD 5.6.2.1, Standard 8.16.2")


def _write_cracked(
    outline: Outline, depth: Floats, area: Floats, ratio: float, found: Cracked
) -> None:
    for at, depths, areas in working.states(depth, area):
        sheet, axis = working.sheet_of(outline), found.neutral_axis[at]
        numbers, sheet["n"] = working.layers(sheet, depths, areas), ratio
        working.write_compressed_concrete(sheet, outline, axis)
        bars = [
            f"{'n' if depths[n - 1] > axis else '(2 * n - 1)'} * As{n} * (d{n} - kd)"
            for n in numbers
        ]
        first = (areas * (depths - axis)) @ np.where(depths > axis, ratio, 2 * ratio - 1)
        words, clause = "First moment of the bars, a check on the balance", "Standard 8.15.3"
        sheet.put(words, f"Qs = {' + '.join(bars) or 0}", first, "in^3", clause, "Qc")
        with working.interpolated(working.SHALLOW):
            words = "Moment of inertia when cracked, to the accuracy of the iteration"
            equation = "Icr = Icc" + "".join(f" + {bar}**2" for bar in bars)
            sheet.put(words, equation, found.inertia[at], "in^4", clause, "Qs")
