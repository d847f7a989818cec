"""Distribution by the Standard Specifications, Article 3.23, for ASR and LFR.

The code counts wheel lines. Everything here is in lanes, so its divisors are doubled.
"""

from typing import NamedTuple

from loadrate.distribution import slabs
from loadrate.distribution.applicability import (
    UNLIMITED,
    Parameters,
    by_spacing,
    fitted,
    lever_instead,
    parameters,
)
from loadrate.distribution.common import (
    SIDE_BY_SIDE,
    TIMBER_BEAMS,
    deck_of,
    hinged_units,
    outer_web,
    steel_boxes,
    timber_shear,
)
from loadrate.distribution.estimate import Estimate
from loadrate.distribution.framing import Factors, Framing, Position
from loadrate.distribution.lanes import STANDARD_PRESENCE
from loadrate.distribution.lines import BOTH, factor
from loadrate.distribution.statics import check_position, lever_rule
from loadrate.working import step


class _Row(NamedTuple):
    """Of Table 3.23.1, for one lane and for several."""

    divisors: tuple[float, float]
    limits: tuple[float, float] = (UNLIMITED, UNLIMITED)  # on the spacing, by footnote f


_UNDER_CONCRETE = {
    "steel_i": _Row((14, 11), (10, 14)),
    "precast_i": _Row((14, 11), (10, 14)),
    "concrete_tee": _Row((13, 12), (6, 10)),
    "sawn_timber": _Row((12, 10), (6, 10)),
    "glulam": _Row((12, 10), (6, 10)),
    "multicell_box": _Row((16, 14), (12, 16)),
}
_PLANK = _Row((8, 7.5))
_THIN_DECK = _Row((9, 8))  # of laminated timber or steel grid
_THICK_NAILED = _Row((10, 8.5), (5, 6.5))
_THICK_GLUED = {"glulam": _Row((12, 10), (6, 7.5)), "steel_i": _Row((10.5, 9), (5.5, 7))}
_THICK_GRID = _Row((12, 10), (6, 10.5))
_CORRUGATED = _Row((11, 9))
_JACK_ARCH = _Row((10, 8))  # Michigan's addition to the table


def factors(framing: Framing, position: Position, effect: str, span: float) -> Factors:
    """For "moment" or "shear" on a span in feet."""
    if framing.beam in slabs.SLABS:
        return slabs.standard(framing, position, effect, span).factors(framing.lanes)
    check_position(framing, position)
    found = _moment(framing, position, span)
    if effect == "shear" and framing.beam in TIMBER_BEAMS:
        found = timber_shear(found, "Standard 13.6.5.2")
    elif effect == "shear":
        # 3.23.1.2 has the lever rule for the axle at the support only. Here all axles take it.
        found = found.at_least(lever_rule(framing, position, STANDARD_PRESENCE))
    return found.factors(framing.lanes)


def takes_span(framing: Framing) -> bool:
    """If not, one span's factors serve for all."""
    return framing.beam not in _UNDER_CONCRETE


def _moment(framing: Framing, position: Position, span: float) -> Estimate:
    if framing.beam in SIDE_BY_SIDE:
        fixed_k = framing.adjacent_box_k if framing.beam == "adjacent_box" else None
        return hinged_units(framing, span, "Standard 3.23.4", fixed_k)
    if deck_of(framing) == "concrete":
        if framing.beam == "steel_box":
            return steel_boxes(framing, span, "Standard 10.39.2")
        if framing.beam == "spread_box":
            return _spread_box(framing, position, span)
    return _interior(framing) if position == "interior" else _exterior(framing)


def _interior(framing: Framing) -> Estimate:
    row, warning = _row(framing)
    if row is None:
        return lever_rule(framing, "interior", STANDARD_PRESENCE).warned(warning)
    found = by_spacing(framing, *row, "Standard Table 3.23.1", STANDARD_PRESENCE)
    return found.warned(warning) if warning else found


def _row(framing: Framing) -> tuple[_Row | None, str]:
    """The table's row, and a warning if the deck has none of its own."""
    deck, thickness = deck_of(framing), framing.deck_thickness
    if deck == "concrete":
        return _UNDER_CONCRETE[framing.beam], ""
    if deck == "steel_grid":
        return (_THICK_GRID if thickness >= 4 else _THIN_DECK), ""
    if deck == "corrugated_steel":
        if thickness < 2:
            return None, "the corrugated plank is under 2 in deep, so the lever rule is used."
        return _CORRUGATED, ""
    if deck in ("plank", "jack_arch"):
        return (_PLANK if deck == "plank" else _JACK_ARCH), ""
    # The table's 4 and 6 in are nominal: 3 and 5 in of glulam, 3.5 and 5.5 in of sawn lumber.
    thin, thick = (3, 5) if deck == "glulam_panels" else (3.5, 5.5)
    if thickness < thin:
        return _PLANK, "the laminated deck is under 4 in nominal, so it is taken as planks."
    if deck == "glulam_panels" and framing.beam in _THICK_GLUED:
        return (_THICK_GLUED[framing.beam] if thickness >= thick else _THIN_DECK), ""
    warning = "Standard Table 3.23.1 lacks this deck and beam, so the deck is taken as nailed."
    row = _THICK_NAILED if thickness >= thick else _THIN_DECK
    return row, "" if deck == "nail_laminated" else warning


def _exterior(framing: Framing) -> Estimate:
    spacing = framing.spacing
    if framing.beam == "multicell_box":
        return outer_web(framing, "Standard 3.23.2.3.2")[1]
    lever = lever_rule(framing, "exterior", STANDARD_PRESENCE)
    steel_and_concrete = framing.beam == "steel_i" and framing.deck == "concrete"
    if framing.exterior_minimum and steel_and_concrete and framing.girders >= 4 and spacing < 14:
        least = spacing / max(5.5, 4 + 0.25 * spacing) / 2
        words, formula = "Least for an outer steel beam", "S / max(5.5, 4 + 0.25 * S) / 2"
        factor(BOTH, words, formula, least, "Standard 3.23.2.3.1.5", {"S": spacing})
        return lever.at_least(Estimate.of(least, least, "Standard 3.23.2.3.1.5, exterior minimum"))
    return lever


def _spread_box(framing: Framing, position: Position, span: float) -> Estimate:
    if position == "exterior":
        least = framing.lanes / framing.girders
        lever = lever_rule(framing, position, STANDARD_PRESENCE)
        known = {"NL": framing.lanes, "Nb": framing.girders}
        factor(BOTH, "Least for an outer box", "NL / Nb", least, "Standard 3.28.2", known)
        return lever.at_least(Estimate.of(least, least, "Standard 3.28.2, lanes per beam"))

    def formula(p: Parameters) -> Estimate:
        k = 0.07 * p["W"] - p["NL"] * (0.10 * p["NL"] - 0.26) - 0.20 * p["Nb"] - 0.12
        share = p["NL"] / p["Nb"] + k * p["S"] / p["L"] / 2
        equation = "k = 0.07 * W - NL * (0.10 * NL - 0.26) - 0.20 * Nb - 0.12"
        clause, known = "Standard 3.28.1", {**p, "k": k}
        step("Constant for spread boxes", equation, k, "", clause, known)
        factor(BOTH, "Interior box", "(2 * NL / Nb + k * S / L) / 2", share, clause, known)
        return Estimate.of(share, share, "Standard 3.28.1, spread boxes")

    ranges = {"Nb": (4, 10), "S": (6.57, 11), "W": (32, 66)}
    lever_only = lever_instead(framing, position, STANDARD_PRESENCE, widest=11, fewest=4)
    return lever_only or fitted(formula, parameters(framing, span), ranges)
