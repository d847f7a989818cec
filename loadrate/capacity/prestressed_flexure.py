"""Bending of pretensioned concrete. Inches and ksi in, kip-in out."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from loadrate.capacity import concrete_flexure
from loadrate.capacity import concrete_working as working
from loadrate.capacity.concrete_flexure import Ultimate, or_else
from loadrate.capacity.concrete_outline import Floats, Ints, Outline
from loadrate.capacity.prestressed_losses import STRAND_MODULUS, strand_kind
from loadrate.working import Ledger, is_recording, line


class Grade(NamedTuple):
    fpu: float
    low_relaxation: bool

    @property
    def fpy(self) -> float:
        return self.fpu * (0.90 if self.low_relaxation else 0.85)

    @property
    def k(self) -> float:
        return 2 * (1.04 - self.fpy / self.fpu)

    @property
    def gamma(self) -> float:
        return 0.28 if self.low_relaxation else 0.40

    def write(self) -> None:
        sheet, kind = Ledger(fpu=self.fpu), strand_kind(self.low_relaxation)
        equation = f"fpy = {self.fpy / self.fpu:g} * fpu"
        sheet.put(f"Yield stress of {kind}", equation, self.fpy, "ksi", "LRFD Table 5.4.4.1-1")
        words = f"Factor for {kind}"
        sheet.put(words, "k = 2 * (1.04 - fpy / fpu)", self.k, "", "LRFD Eq. 5.6.3.1.1-2")
        sheet.put(words, "gamma", self.gamma, "", "Standard 9.1.2")


class Rows(NamedTuple):
    """Rows of strands, along the last axis. Near a free end, only a part of each area counts."""

    depth: Floats
    transferred: Floats  # the area that holds the prestress
    developed: Floats  # the area that can take more than that
    prestress: Floats  # after losses


def transfer_length(diameter: float) -> float:
    return line(
        "Transfer length", "lt = 60 * db", 60 * diameter, "in", "LRFD 5.9.4.3.1", db=diameter
    )


def development_length(
    diameter: float, stress: float, prestress: float, height: float, debonded: bool
) -> float:
    factor = 2.0 if debonded else 1.6 if height > 24 else 1.0
    length = factor * (stress - 2 / 3 * prestress) * diameter
    if is_recording():
        sheet = Ledger(fpu=stress, fpe_min=prestress, db=diameter, h=height)
        words = "Development length" + " of a debonded strand" * debonded
        equation = f"ld = {factor:g} * (fpu - 2 / 3 * fpe_min) * db"
        sheet.put(words, equation, length, "in", f"LRFD 5.9.4.3.{2 + debonded}", "h")
    return length


def lrfd_strand_stress(grade: Grade, axis_over_depth: Floats) -> Floats:
    """LRFD Eq. 5.6.3.1.1-1."""
    return grade.fpu * np.maximum(1 - grade.k * axis_over_depth, 0.0)


def standard_strand_stress(grade: Grade, axis_over_depth: Floats) -> Floats:
    """Standard Eq. 9-17, with its steel ratio written as the neutral axis that it leads to."""
    root: Floats = np.sqrt(np.maximum(1 - 3.4 * grade.gamma * axis_over_depth, 0.0))
    return grade.fpu * (1 + root) / 2


def nominal_moment(
    outline: Outline, rows: Rows, grade: Grade, law: Callable[[Grade, Floats], Floats]
) -> Ultimate:
    """Each row takes the stress that the law gives for its own depth."""
    held = rows.prestress * (rows.transferred - rows.developed)

    def tension(level: Ints) -> Floats:
        stress = law(grade, outline.neutral_axis[level][..., None] / rows.depth)
        return held + rows.developed * stress

    write = partial(_write_nominal, outline, rows, grade, law)
    return concrete_flexure.ultimate(outline, rows.depth, tension, held.shape[:-1], write)


def lrfd_moment(outline: Outline, rows: Rows, grade: Grade) -> tuple[Floats, Floats]:
    """The nominal moment and its resistance factor (LRFD 5.6.3.2 and 5.5.4.2)."""
    moment, axis = nominal_moment(outline, rows, grade, lrfd_strand_stress)
    lowest = concrete_flexure.deepest(rows.depth, rows.transferred)
    phi = concrete_flexure.lrfd_phi(lowest, axis, highest=1.0)
    if is_recording():
        working.write_phi(phi, lowest, axis, concrete_flexure.strain_limits(), 1.0)
    return moment, phi


def load_factor_moment(outline: Outline, rows: Rows, grade: Grade) -> Floats:
    """Standard 9.17, within the steel limit of 9.18.1. The resistance factor is 1 (9.14)."""
    moment, _ = nominal_moment(outline, rows, grade, standard_strand_stress)
    depth = concrete_flexure.tension_steel(outline, rows.depth, rows.transferred, "Aps")[1]
    depth = or_else(depth, outline.depth / 2)
    # A reinforcement index of 0.36 beta 1 puts the neutral axis at 0.42 of the depth.
    block = np.interp(0.42 * depth, outline.neutral_axis, outline.levels)
    greatest = concrete_flexure.block_moment_about(outline, block, depth)
    found: Floats = np.minimum(moment, greatest)
    for at in np.ndindex(found.shape) if is_recording() else ():
        sheet, clause = working.sheet_of(outline), "Standard 9.18.1"
        sheet.update(d=depth[at], Mn=moment[at])
        words = "Neutral axis at the greatest reinforcement index, 0.36 beta1"
        sheet.put(words, "c = 0.42 * d", 0.42 * depth[at], "in", clause)
        working.write_block_factor(sheet, outline, float(block[at]), sheet["c"])
        working.write_block(sheet, outline, "Force in the stress block at that index")
        with working.interpolated():
            words = "Greatest moment that counts"
            sheet.put(words, "M_max = Cc * (d - yc)", greatest[at], "kip-in", clause)
        words = "Moment strength, with a resistance factor of 1"
        sheet.put(words, "Mr = min(Mn, M_max)", found[at], "kip-in", "Standard 9.14")
    return found


def moment_at_strand_stress(outline: Outline, rows: Rows, stress: float, modulus: float) -> Floats:
    """Which brings the lowest row of a cracked, elastic section to the stress (MBE 6A.5.4.2.2b).

    The strands are taken to be at their prestress when the concrete beside them is unstressed.
    """
    lowest = concrete_flexure.deepest(rows.depth, rows.transferred)
    prestress = (rows.prestress * (rows.transferred > 0)).max(axis=-1)
    strain = np.maximum(stress - prestress, 1e-3) / STRAND_MODULUS
    held = rows.prestress * rows.transferred
    # Summed once, about the compression face, so that no level needs the rows again.
    pull, pull_moment = held.sum(axis=-1), (held * rows.depth).sum(axis=-1)
    area, first, second = ((rows.developed * rows.depth**n).sum(axis=-1) for n in range(3))

    def excess(level: Ints) -> Floats:
        axis = outline.levels[level]
        elastic = modulus * outline.first_moment[level] - STRAND_MODULUS * (first - axis * area)
        found: Floats = strain * elastic - pull * (lowest - axis)
        return found

    read = outline.balance(excess, lowest.shape)
    axis = read(outline.levels.take)
    rigidity = modulus * read(outline.second_moment.take)
    rigidity += STRAND_MODULUS * (second - 2 * axis * first + axis**2 * area)
    curvature = strain / np.maximum(lowest - axis, 1e-6)
    moment: Floats = curvature * rigidity + pull_moment - pull * axis
    moment = np.maximum(moment, 0.0)
    for at, depths, areas in working.states(rows.depth, rows.transferred) if is_recording() else ():
        sheet, numbers = _sheet(outline, rows, at, depths, areas)
        sheet.update(Ec=modulus, fpe=prestress[at])
        working.write_compressed_concrete(sheet, outline, axis[at])
        sheet.update(f_max=stress, dt=lowest[at])
        _write_cracked(sheet, numbers, strain[at], curvature[at], rigidity[at], moment[at])
    return moment


def _sheet(
    outline: Outline, rows: Rows, at: tuple[int, ...], depths: Floats, areas: Floats
) -> tuple[Ledger, list[int]]:
    """A row has an Apd only where less is developed than is transferred."""
    sheet = working.sheet_of(outline)
    numbers = working.layers(sheet, depths, areas, "Aps")
    for n in numbers:
        if (developed := rows.developed[at][n - 1]) < areas[n - 1]:
            sheet[f"Apd{n}"] = developed
            sheet["fpe"] = np.broadcast_to(rows.prestress, areas.shape)[n - 1]
    return sheet, numbers


def _write_nominal(
    outline: Outline,
    rows: Rows,
    grade: Grade,
    law: Callable[[Grade, Floats], Floats],
    found: Ultimate,
    block: Floats,
    forces: Floats,
) -> None:
    by_lrfd = law is lrfd_strand_stress
    for at, depths, areas in working.states(rows.depth, rows.transferred):
        sheet, numbers = _sheet(outline, rows, at, depths, areas)
        sheet["fpu"] = grade.fpu
        working.write_neutral_axis(sheet, outline, block[at], found.neutral_axis[at])
        stress = law(grade, found.neutral_axis[at] / depths)
        if by_lrfd:
            sheet["k"] = grade.k
            formula, clause = "fpu * max(1 - k * c / d{}, 0)", "LRFD Eq. 5.6.3.1.1-1"
        else:
            sheet["gamma"] = grade.gamma
            formula = "fpu * (1 + sqrt(max(1 - 3.4 * gamma * c / d{}, 0))) / 2"
            clause = "Standard Eq. 9-17, in terms of c"
        for n in numbers:
            words = f"Stress in layer {n} at failure"
            sheet.put(words, f"fps{n} = {formula.format(n)}", stress[n - 1], "ksi", clause)
            words, force = f"Force in layer {n}", f"Aps{n} * fps{n}"
            if f"Apd{n}" in sheet:
                words += ", where what is not developed holds only its prestress"
                force = f"Apd{n} * fps{n} + (Aps{n} - Apd{n}) * fpe"
            with working.interpolated():
                sheet.put(words, f"T{n} = {force}", forces[at][n - 1], "kip", "statics")
        clause = "LRFD 5.6.3.2" if by_lrfd else "Standard 9.17"
        working.write_nominal_moment(sheet, outline, numbers, found.moment[at], clause)


def _write_cracked(
    sheet: Ledger,
    numbers: list[int],
    strain: float,
    curvature: float,
    rigidity: float,
    moment: float,
) -> None:
    clause, stiff = (
        "MBE 6A.5.4.2.2b",
        {n: f"Ap{'d' if f'Apd{n}' in sheet else 's'}{n}" for n in numbers},
    )
    words = "Strain that load may add in the deepest strands"
    sheet.put(words, "eps_p = max(f_max - fpe, 0.001) / 28500", strain, "", clause)
    sheet.put("Curvature at that strain", "psi = eps_p / (dt - kd)", curvature, "1/in", clause)
    pull = sum(
        sheet["fpe"] * sheet[f"Aps{n}"]
        + STRAND_MODULUS * curvature * sheet[area] * (sheet[f"d{n}"] - sheet["kd"])
        for n, area in stiff.items()
    )
    formula = " + ".join(
        f"fpe * Aps{n} + 28500 * psi * {area} * (d{n} - kd)" for n, area in stiff.items()
    )
    sheet.put("Force in the strands", f"T = {formula or 0}", pull, "kip", clause)
    words, push = (
        "Force in the concrete, a check on the balance",
        sheet["Ec"] * curvature * sheet["Qc"],
    )
    sheet.put(words, "Cc = Ec * psi * Qc", push, "kip", clause, "T")
    second = " + ".join(f"{area} * (d{n} - kd)**2" for n, area in stiff.items()) or 0
    held = " + ".join(f"Aps{n} * (d{n} - kd)" for n in numbers) or 0
    with working.interpolated(working.SHALLOW):
        words = "Rigidity when cracked, to the accuracy of the iteration"
        sheet.put(words, f"EI = Ec * Icc + 28500 * ({second})", rigidity, "kip-in^2", clause)
    words = "Moment that brings the deepest strands to that stress"
    sheet.put(words, f"Mr = psi * EI + fpe * ({held})", moment, "kip-in", clause, "Cc")
