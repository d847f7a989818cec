"""What every girder has in common, once its section, loads and shares are known."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from loadrate.analysis.beam import Beam
from loadrate.inputs.member import DeadLoad
from loadrate.inputs.members.girder import Girder
from loadrate.inputs.problems import Place
from loadrate.structures.capacities import Capacities
from loadrate.structures.checks import CheckedMember
from loadrate.structures.dead_loads import DeadLoads
from loadrate.structures.layout import staged_beams
from loadrate.structures.line_girder import LineGirder
from loadrate.structures.loading import Along
from loadrate.structures.sections.base import BeamSection
from loadrate.structures.site import Site
from loadrate.structures.supports import support_series
from loadrate.working import is_recording


@dataclass(frozen=True)
class GirderParts:
    name: str
    position: str | None
    system: str | None
    section: BeamSection | None
    capacities: Capacities
    loading: Along
    own_loads: Sequence[DeadLoad]
    deck_loads: Sequence[DeadLoad]


def check_parts(
    member: Girder, place: Place, site: Site, parts: GirderParts, notes: list[str]
) -> tuple[CheckedMember, LineGirder]:
    section, beam, shares = parts.section, parts.loading.beam, parts.loading.shares
    live, by_stage = staged_beams(beam, section, member)
    given = len(parts.own_loads) - len(member.dead_loads)
    loads = (*parts.own_loads[:given], *parts.deck_loads, *member.dead_loads)
    girder = LineGirder(
        live,
        section,
        parts.capacities,
        DeadLoads(loads, by_stage, site.strength_factors),
        replace(parts.loading, beam=live),
        section.shear_offset if section and not parts.loading.points else 0.0,
        parts.own_loads,
    )
    series = (*girder.series(), *support_series(member, girder, place, site, notes))

    rates_shear = any(each.effect == "shear" and each.checks.limits for each in series)
    if rates_shear and any(zones["shear"] is zones["moment"] for zones in shares.zones.values()):
        notes.append(
            "shear is distributed by the moment factors, which are usually lower. "
            "Give distribution.shear."
        )
    if pedestrians := parts.loading.pedestrians:
        notes.append(f"pedestrians add {pedestrians:.3f} klf, counted with the permanent load.")
    notes += _stiffness_notes(member, section, beam)
    if section and section.staged and any(load.stage is None for load in member.dead_loads):
        notes.append(
            'in "dead_loads", DC with no "stage" is put on the bare beam, and the rest after.'
        )
    if is_recording():
        girder.reactions()
    checked = CheckedMember(
        id=parts.name,
        type=member.type,
        position=parts.position,
        material=member.material,
        place=place,
        length=beam.length,
        longest_span=beam.longest_span,
        has_section=section is not None,
        series=series,
        distribution=shares.summary(),
        dead_loads=loads,
        notes=tuple(notes),
        system=parts.system,
        find_reactions=girder.reactions,
        hold_down=member.hold_down,
        girder=girder,
    )
    return checked, girder


def _stiffness_notes(member: Girder, section: BeamSection | None, beam: Beam) -> list[str]:
    if beam.is_indeterminate and not (member.stiffness or section):
        return ['stiffness is taken as constant along the beam. Give "stiffness" if it is not.']
    if beam.is_indeterminate and member.stiffness and section:
        return ["the given stiffness replaces the section's, in every stage."]
    return []
