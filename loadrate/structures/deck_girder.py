"""A girder or stringer that the deck rests on, or a strip of slab one foot wide."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np

from loadrate.analysis.beam import Beam
from loadrate.distribution.framing import Framing
from loadrate.inputs.member import DeadLoad
from loadrate.inputs.members.girder import Girder
from loadrate.inputs.problems import Gathering, Place, refuse
from loadrate.kinds import BeamKind
from loadrate.structures.capacities import Capacities
from loadrate.structures.checks import CheckedMember
from loadrate.structures.dead_loads import misplaced
from loadrate.structures.deck import acting_slab, framing, lanes_of
from loadrate.structures.deck_loads import computed_loads
from loadrate.structures.floor import floor_of
from loadrate.structures.formulas import Formulas
from loadrate.structures.girder_checks import GirderParts, check_parts
from loadrate.structures.layout import member_beam
from loadrate.structures.line_girder import LineGirder
from loadrate.structures.loading import Along
from loadrate.structures.placing import Placed, place_member
from loadrate.structures.sections import build_section
from loadrate.structures.sections.base import BeamSection, Setting
from loadrate.structures.shares import Shares, member_shares
from loadrate.structures.site import Site
from loadrate.structures.superimposed import pedestrian_load

REDUNDANT_STRINGERS = 4


def deck_girders(
    member: Girder, place: Place, site: Site
) -> list[tuple[CheckedMember, LineGirder]]:
    def build() -> list[tuple[CheckedMember, LineGirder]]:
        found = []
        shared: dict[str, Any] = {}
        described, system, notes = _as_stringer(member, place, site)
        with Gathering() as gathering:
            for placed in place_member(described, place, site.bridge, site.spec):
                with gathering.attempt():
                    found.append(_girder(placed, site, system, [*notes, *placed.notes], shared))
        return found

    return site.once((member.id, member.is_as_built), build)


def _as_stringer(member: Girder, place: Place, site: Site) -> tuple[Girder, str | None, list[str]]:
    """With the spans and position that a floor system gives it, and its system."""
    if site.bridge.floor_system is None:
        return member, None, []
    floor, notes = floor_of(site, place), []
    if floor.deck.girders is None:
        raise place.error('the cross-section has no stringers. Give their number as its "girders".')
    if floor.deck_on_mains:
        if member.position == "exterior" or floor.deck.girders < 3:
            raise place.error(
                "the cross-section's outer beams are the main girders. "
                'Count the stringers between them in "girders", and rate those as interior.'
            )
        if member.position or not member.distribution.has_factors:
            member = member.model_copy(update={"position": "interior"})
    if member.spans is None:
        spans = floor.panels.tolist() if floor.system.continuous_stringers else [floor.panels.max()]
        member = member.model_copy(update={"spans": tuple(map(float, spans))})
        if len(spans) == 1 and np.ptp(floor.panels) > 0.01:
            notes.append(f'it is rated in the longest panel, {spans[0]:g} ft. Or give it "spans".')
    redundant = floor.deck_on_mains or (floor.deck.girders or 0) >= REDUNDANT_STRINGERS
    return member, "redundant" if redundant else None, notes


def _girder(
    placed: Placed, site: Site, system: str | None, notes: list[str], shared: dict[str, Any]
) -> tuple[CheckedMember, LineGirder]:
    bridge, spec, methods = site.bridge, site.spec, site.methods
    member, place, seat = placed.member, placed.place, placed.seat
    layout = (member.spans, member.cantilevers, member.hinges, member.stiffness)
    beam = site.once((Beam, *layout), lambda: member_beam(member, bridge, place))
    slab = acting_slab(seat, beam, bridge, spec, notes) if seat else None
    skew = bridge.cross_section.skew if bridge.cross_section else None
    setting = Setting(
        place,
        member.type,
        methods,
        beam,
        slab,
        bridge.year_built,
        spec.materials,
        skew,
        notes,
        shared,
    )
    with Gathering() as gathering:
        with gathering.attempt():
            refuse(misplaced(member.dead_loads, beam.length, place.at("dead_loads")))
        section = build_section(member, setting)
        with gathering.attempt():
            own, carried = (
                computed_loads(seat, section, beam.length, spec, notes) if seat else ([], [])
            )
        with gathering.attempt():
            capacities = Capacities(member, section, methods, beam.length, place, notes)
        shares, framed = _shares(placed, section, setting, site)

    own += member.dead_loads
    notes += _load_notes(placed, section, [*own, *carried], beam)
    loading = Along(beam, shares, pedestrian_load(seat, spec) if seat else 0.0)
    position = seat.position if seat else None
    parts = GirderParts(placed.id, position, system, section, capacities, loading, own, carried)
    checked, girder = check_parts(member, place, site, parts, notes)
    return replace(checked, framing=framed), girder


def _shares(
    placed: Placed, section: BeamSection | None, setting: Setting, site: Site
) -> tuple[Shares, Framing | None]:
    member, seat, formulas = placed.member, placed.seat, None
    place, given = placed.place.at("distribution"), member.distribution
    if seat:
        profile = section.profile() if section else None
        kind: BeamKind | None = given.beam or (profile.kind if profile else None)
        if kind is None and member.type == "slab":
            kind = "timber_slab" if member.material == "timber" else "slab"
        if kind is None and not given.has_factors:
            raise place.error('the kind of beam is not known. Give "section", or "beam" here.')
        if kind:
            found = framing(
                seat, kind, profile, setting.slab, site.bridge, site.spec, setting.notes
            )
            composite = bool(section and section.staged)
            spans = [end - start for start, end in pairwise(setting.beam.supports.tolist())]
            formulas = Formulas(found, seat.position, composite, site.spec, given, spans, place)
    lanes = lanes_of(site.bridge, seat, setting.notes)
    shares = member_shares(
        given, formulas, setting.methods, setting.beam, lanes, place, setting.notes
    )
    return shares, formulas.framing if formulas else None


def _load_notes(
    placed: Placed, section: BeamSection | None, loads: Sequence[DeadLoad], beam: Beam
) -> list[str]:
    weight = sum(load.kips(beam.length) for load in loads)
    if not any(load.size for load in loads):
        return ['there is no dead load, not even its own weight. Give "dead_loads".']
    if section and not placed.seat and weight < 0.99 * min(section.weight().values) * beam.length:
        return ['"dead_loads" come to less than the section weighs. They must include its weight.']
    return []
