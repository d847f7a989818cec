"""What LFR allows a continuous steel beam whose sections over the piers are compact."""

from bisect import bisect_left

from loadrate.analysis.beam import BESIDE, Beam
from loadrate.capacity.steel_flexure_standard import passes_yield
from loadrate.structures.sections.base import Setting
from loadrate.structures.sections.steel.cells import Cells
from loadrate.structures.sections.steel.ranges import middles

_REDISTRIBUTED = 0.1  # Standard 10.48.1.3
_STRONGEST_STEEL = 50.0


def noncompact_piers(hogging: Cells, beam: Beam) -> list[float]:
    hinges = beam.hinges.tolist()
    piers = [x for x in beam.piers.tolist() if x not in hinges]
    sides = [(x, hogging.at("lfr", x + side)) for x in piers for side in (-BESIDE, BESIDE)]
    compact = {b for b in {b for _, b in sides} if hogging.braced and passes_yield(b)}
    return sorted({x for x, b in sides if b not in compact})


def beside_compact_piers(sagging: Cells, hogging: Cells, beam: Beam) -> list[bool]:
    """For each sagging cell, whether every pier of its span is compact."""
    ends, weak = beam.span_ends.tolist(), noncompact_piers(hogging, beam)
    spans = (bisect_left(ends, x) for x in middles(sagging.edges))
    return [not (ends[after - 1] in weak or ends[after] in weak) for after in spans]


def redistribution(hogging: Cells | None, setting: Setting) -> float:
    """The fraction that the file asks for, or a refusal if the code does not allow it."""
    beam, place = setting.beam, setting.place.at("section", "redistribution")
    if "lfr" not in setting.methods:
        setting.notes.append('"redistribution" is for LFR, so it has no effect here.')
        return 0.0
    if hogging is None or len(beam.supports) < 3 or len(beam.hinges):
        raise place.error("only a continuous beam with no hinges redistributes moment. Remove it.")
    piers = beam.supports[1:-1].tolist()
    beside = [hogging.at("lfr", x + side) for x in piers for side in (-BESIDE, BESIDE)]
    if any(max(b.compression_fy, b.tension_fy) > _STRONGEST_STEEL for b in beside):
        raise place.error("steel stronger than 50 ksi may not redistribute moment. Remove it.")
    if weak := [x for x in noncompact_piers(hogging, beam) if x in piers]:
        raise place.error(
            f"the section over the pier at {', '.join(f'{x:g}' for x in weak)} ft is not compact "
            'and closely braced (Standard 10.48.1.1). Remove this, or check "braces" and "cb".'
        )
    return _REDISTRIBUTED
