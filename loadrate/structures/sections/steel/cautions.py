"""The notes that a steel beam's proportions and composite action call for."""

from collections.abc import Iterator

from loadrate.capacity.steel_flexure import THINNEST_WEB_RATIO, WIDEST_FLANGE_RATIO
from loadrate.capacity.steel_flexure_lrfd import DEEPEST_PLASTIC_AXIS
from loadrate.inputs.sections.steel import SteelSection
from loadrate.structures.sections.base import Setting
from loadrate.structures.sections.steel.cells import Cells


def on_composite_action(section: SteelSection, setting: Setting) -> Iterator[str]:
    if section.composite:
        yield "the beam is taken as built without shores, with enough shear connectors."
    elif setting.slab and "composite" not in section.model_fields_set:
        yield 'the beam is taken as non-composite. Write "composite: true" if it has connectors.'
    if section.composite and setting.beam.hogs and not section.deck_bars:
        yield 'in hogging the steel acts alone, as if non-composite. Give "deck_bars" to add them.'


def on_proportions(cells: Cells, setting: Setting) -> Iterator[str]:
    lrfr = "lrfr" in setting.methods
    sections = cells.distinct("lrfr" if lrfr else setting.methods[0])
    steel_alone = [b for b in sections if not b.with_concrete]
    if any(b.flange_ratio > WIDEST_FLANGE_RATIO for b in steel_alone):
        yield (
            "a compression flange is over 24 times as wide as it is thick, outside the code's "
            "range; its buckling formulas are extended."
        )
    if thin := [b for b in sections if b.web_ratio > THINNEST_WEB_RATIO]:
        yield "the web is thinner than 1/150 of its depth; no longitudinal stiffener is counted."
    if any(b.with_concrete for b in thin):
        yield "bend-buckling of the thin web is not rated in service in composite sagging."
    if any(not 0.1 <= b.inertia_ratio <= 10 for b in steel_alone):
        yield "the flanges differ over tenfold in lateral stiffness, outside the code's range."
    if lrfr and any(b.plastic_depth > DEEPEST_PLASTIC_AXIS and not b.riveted for b in sections):
        yield "a composite section is not ductile (LRFD 6.10.7.3), so it is rated elastically."
