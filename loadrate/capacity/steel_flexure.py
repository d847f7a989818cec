"""What the flexure of a steel I-beam has in common by every method. Inches, kips and ksi."""

from bisect import bisect
from math import inf
from typing import NamedTuple

import numpy as np

from loadrate.capacity.values import Floats, Values, greater, lesser
from loadrate.working import decide, derive

ELASTIC_MODULUS = 29_000.0
WIDEST_FLANGE_RATIO = 24.0  # Standard 10.48.2.1, LRFD 6.10.2.2
THINNEST_WEB_RATIO = 150.0  # LRFD 6.10.2.1.1
STRONGEST_PLASTIC_STEEL = 70.0  # Standard 10.48.1.2, LRFD 6.10.6.2


class Bending(NamedTuple):
    """A section under one sign of moment. A flag is 1 or 0.

    Stresses and classes are found for one section. What depends on the load takes arrays too.
    """

    compression_fy: Values
    tension_fy: Values
    web_fy: Values
    hybrid: Values  # Rh
    # Section moduli: of the bare beam, under lasting loads (3n) and under live load (n).
    compression_bare: Values
    compression_long: Values
    compression_live: Values
    tension_bare: Values
    tension_long: Values
    tension_live: Values
    deck_inertia: Values  # of the whole section, transformed to the deck's material
    deck_distance: Values  # from the neutral axis to the top of the concrete, or to the bars
    deck_strength: Values  # f'c, or the bars' yield stress
    with_concrete: Values  # flag: composite and sagging
    with_bars: Values  # flag: composite and hogging, with deck bars
    riveted: Values  # flag
    plastic_moment: Values
    plastic_depth: Values  # Dp / Dt
    web_ratio: Values  # D / tw
    compressed_share: Values  # Dc / D
    plastic_share: Values  # Dcp / D
    web_area_ratio: Values  # 2 Dc tw / Afc
    flange_ratio: Values  # the compression flange's full width over its thickness
    flange_restraint: Values  # kc
    inertia_ratio: Values  # Iyc / Iyt
    # For lateral-torsional buckling.
    effective_radius: Values  # rt
    flange_radius: Values  # r'
    weak_radius: Values  # ry
    torsion: Values  # J / (Sxc h), with LRFD's J
    standard_torsion: Values  # J Iyc / Sxc^2, with the Standard Specifications' J
    warping: Values  # Iyc d / Sxc
    flange_area_per_depth: Values  # Afc / d
    unbraced_length: Values = 0.0
    moment_gradient: Values = 1.0  # Cb

    @property
    def deck_modulus(self) -> Values:
        return self.deck_inertia / self.deck_distance

    @property
    def elastic_web_ratio(self) -> Values:
        """2 Dc / tw."""
        return 2 * self.compressed_share * self.web_ratio

    @property
    def plastic_web_ratio(self) -> Values:
        """2 Dcp / tw."""
        return 2 * self.plastic_share * self.web_ratio


# What the working calls them.
SYMBOLS = Bending(
    *("Fyc", "Fyt", "Fyw", "Rh", "Sc_bare", "Sc_long", "Sc", "St_bare", "St_long", "St"),
    *("I_deck", "c_deck", "f_deck", "", "", "", "Mp", "Dp_Dt", "Dw_tw", "Dc_Dw", "Dcp_Dw"),
    *("awc", "bf_tf", "kc", "Iyc_Iyt", "rt", "r_f", "ry", "J_Sh", "JI_S2", "Id_S", "Af_d"),
    *("Lb", "Cb"),
)


class ByFibre(NamedTuple):
    """A stress or a moment for each place that can run out. Infinite where there is no limit."""

    compression: Values
    tension: Values
    deck: Values


def modular_ratio(fc: float) -> int:
    """n (Standard 10.38.1.3, LRFD C6.10.1.1.1b)."""
    return 11 - bisect((2.4, 2.9, 3.6, 4.6, 6.0), fc)


def hybrid_factor(web_area: float, flange_area: float, web_fy: float, flange_fy: float) -> float:
    """Rh (LRFD 6.10.1.10.1), given the web between the neutral axis and one flange."""
    strength, size = min(web_fy / flange_fy, 1.0), 2 * web_area / flange_area
    return 1 - size * (2 - 3 * strength + strength**3) / (12 + 2 * size)


class Reaching(NamedTuple):
    """How the working speaks of the stresses that `moments_at` was given."""

    words: str
    stresses: ByFibre
    moment: str


YIELDING = Reaching("yield", ByFibre("Fyc", "Fyt", "f_deck"), "My")
LIMITING = Reaching("the stress limit", ByFibre("Fc", "Ft", "Fd"), "Me")
_FIBRES = ByFibre("compression flange", "tension flange", "deck")
_DEAD_STRESSES = ByFibre(
    "MD1 / Sc_bare + MD2 / Sc_long", "MD1 / St_bare + MD2 / St_long", "MD2 / S_deck"
)


def staged_moduli(b: Bending) -> tuple[ByFibre, ByFibre, ByFibre]:
    """For loads on the bare beam, for lasting ones and for live ones."""
    deck = b.deck_modulus
    return (
        ByFibre(b.compression_bare, b.tension_bare, inf),
        ByFibre(b.compression_long, b.tension_long, deck),
        ByFibre(b.compression_live, b.tension_live, deck),
    )


def moments_at(
    stresses: Floats, moduli: Floats, bare: Values, lasting: Values
) -> tuple[Floats, Floats]:
    """The total moments that bring each fibre to its stress, after two stages (LRFD D6.2.2).

    Also the stresses of those stages. Arrays are [..., fibre, place], with `staged_moduli`'s first.
    """
    dead = bare / moduli[0] + lasting / moduli[1]
    # If dead load alone passes the stress, only a part of it counts.
    borne = np.minimum(1.0, stresses / np.maximum(dead, 1e-9))
    moments = (bare + lasting) * borne + moduli[2] * np.maximum(stresses - dead, 0.0)
    return np.maximum(moments, 1e-9), dead


def write_moments(
    moments: Floats, dead: Floats, stresses: Floats, b: Bending, names: Reaching
) -> None:
    for n in range(len(_FIBRES)):
        _write_moment(n, moments[n], dead[n], dead[n] > stresses[n], b, names)


def _write_moment(
    fibre: int, moment: Values, dead: Values, passed: Values, b: Bending, names: Reaching
) -> None:
    letter, stress, modulus = "ctd"[fibre], names.stresses[fibre], ("Sc", "St", "S_deck")[fibre]
    formula, clause = f"{stress} * {modulus}", "LRFD D6.2.1"
    if b.with_concrete or b.with_bars:
        own, clause = f"fD{letter}", "LRFD D6.2.2"
        words = f"Factored dead load stress in the {_FIBRES[fibre]}"
        derive(words, f"{own} = {_DEAD_STRESSES[fibre]}", dead, "ksi", clause)
        formula = f"MD1 + MD2 + {modulus} * ({stress} - {own})"
        formula = f"(MD1 + MD2) * {stress} / {own}" if passed else formula
        formula = formula if moment > 1e-9 else f"max({formula}, 0)"
    words = f"Moment that brings the {_FIBRES[fibre]} to {names.words}"
    derive(words, f"{names.moment}{letter} = {formula}", moment, "kip-in", clause)


def yield_stresses(b: Bending) -> ByFibre:
    return ByFibre(b.compression_fy, b.tension_fy, b.deck_strength if b.with_bars else inf)


def may_pass_yield(b: Bending) -> bool:
    """Rivet holes and the strongest steels hold a section to first yield."""
    return not b.riveted and max(b.compression_fy, b.tension_fy) <= STRONGEST_PLASTIC_STEEL


def write_held_to_yield(b: Bending, clause: str) -> None:
    if b.riveted:
        decide("May a section with rivet holes pass first yield", "plastic", False, clause, "")
    elif not may_pass_yield(b):
        decide("Is its steel no stronger than 70 ksi", "plastic", False, clause, "Fyc Fyt")


def tension_stress(b: Bending, clause: str) -> Values:
    stress = b.hybrid * b.tension_fy
    return derive("Stress limit of the tension flange", "Ft = Rh * Fyt", stress, "ksi", clause)


def bar_stress(b: Bending, clause: str) -> Values:
    stress = yield_stresses(b).deck
    return derive("Stress limit of the deck bars", "Fd = f_deck", stress, "ksi", clause)


def along_line(at: Values, stocky: tuple[Values, Values], slender: tuple[Values, Values]) -> Values:
    """A strength that holds up to the first slenderness, then falls in line to the second."""
    share = greater(at - stocky[0], 0.0) / greater(slender[0] - stocky[0], 1e-9)
    return stocky[1] - (stocky[1] - slender[1]) * lesser(share, 1.0)
