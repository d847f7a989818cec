"""What floorbeams and caps have in common, once their sections and loads are known."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from loadrate.inputs.member import DeadLoad
from loadrate.inputs.members.beam import BeamMember
from loadrate.inputs.problems import Place
from loadrate.structures.capacities import Capacities
from loadrate.structures.checks import CheckedMember
from loadrate.structures.cross_loading import Across
from loadrate.structures.dead_loads import DeadLoads
from loadrate.structures.line_girder import LineGirder
from loadrate.structures.sections.base import BeamSection
from loadrate.structures.site import Site
from loadrate.structures.supports import support_series


def check_cross_beam(
    member: BeamMember,
    name: str,
    place: Place,
    site: Site,
    section: BeamSection | None,
    loading: Across,
    loads: Sequence[DeadLoad],
    system: str,
    notes: list[str],
) -> tuple[CheckedMember, LineGirder]:
    beam = loading.beam
    capacities = Capacities(member, section, site.methods, beam.length, place, notes)
    dead = DeadLoads(loads, {"bare": beam, "composite": beam}, site.strength_factors)
    # Heavy loads land close to the supports. Only timber may leave out those within its depth.
    offset = section.profile().depth / 12 if section and member.material == "timber" else 0.0
    girder = LineGirder(beam, section, capacities, dead, loading, offset)
    series = tuple(
        replace(each, share_unit="kip-ft/kip" if "moment" in each.effect else "kip/kip")
        for each in (*girder.series(), *support_series(member, girder, place, site, notes))
    )
    meets_its_own_moment = section and not section.shear_meets_greatest_moment
    if meets_its_own_moment and any(each.checks.companion for each in series):
        notes.append(
            "shear is rated with the trucks placed across the roadway for the greatest shear. "
            "A placing with less shear and more moment is not tried, and can rate lower."
        )
    if loading.pedestrians:
        notes.append("pedestrians on the sidewalks are counted with the permanent load.")
    checked = CheckedMember(
        id=name,
        type=member.type,
        position=None,
        material=member.material,
        place=place,
        length=float(np.ptp(loading.supports)),
        longest_span=float(np.diff(loading.supports).max()),
        has_section=section is not None,
        series=series,
        distribution={},
        dead_loads=tuple(loads),
        notes=tuple(notes),
        system=system,
        girder=girder,
    )
    return checked, girder
