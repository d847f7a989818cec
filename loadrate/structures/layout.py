"""From a described layout to a beam that can be analysed."""

from loadrate.analysis.beam import Beam
from loadrate.analysis.flexibility import UnstableBeam
from loadrate.inputs.bridge import Bridge
from loadrate.inputs.layout import Layout
from loadrate.inputs.members.girder import Girder
from loadrate.inputs.model import Stage
from loadrate.inputs.problems import Place, refuse
from loadrate.structures.ranges import SLACK, steps
from loadrate.structures.sections.base import BeamSection


def build_beam(layout: Layout, hinges_at: Place, stiffness_at: Place) -> Beam:
    length = sum(layout.spans) + sum(layout.cantilevers)
    refuse(
        hinges_at.at(number).problem(f"{x:g} is not inside the beam. Use 0 to {length:g} ft.")
        for number, x in enumerate(layout.hinges)
        if not SLACK < x < length - SLACK
    )
    stiffness = []
    if layout.stiffness:
        parts = [
            (part, part.inertia, stiffness_at.at(n)) for n, part in enumerate(layout.stiffness)
        ]
        inertia = steps("inertia", parts, length)
        if max(inertia.values) > 1e4 * min(inertia.values):
            raise stiffness_at.error("one inertia is over 10,000 times another. Check the units.")
        stiffness = list(zip(inertia.ends, inertia.values, strict=True))
    cantilevers = [arm if arm > SLACK else 0.0 for arm in layout.cantilevers]
    try:
        return Beam(layout.spans, cantilevers, layout.hinges, stiffness)
    except UnstableBeam:
        raise hinges_at.error(
            "the layout is unstable: these hinges leave part of the beam free to fall. "
            "Remove or move a hinge, or add a support."
        ) from None


def member_beam(member: Girder, bridge: Bridge, place: Place) -> Beam:
    """A member that gives its own spans takes none of the bridge's cantilevers or hinges."""
    spans = member.spans or bridge.spans
    if spans is None:
        raise place.error('there are no spans. Add "spans" to the bridge or to this member.')
    shared = Layout.model_construct(spans=spans) if member.spans else bridge
    layout = Layout.model_construct(
        spans=spans,
        cantilevers=member.cantilevers or shared.cantilevers,
        hinges=shared.hinges if member.hinges is None else member.hinges,
        stiffness=member.stiffness,
    )
    hinges_in = bridge.unit_place if member.hinges is None else place
    return build_beam(layout, hinges_in.at("hinges"), place.at("stiffness"))


def staged_beams(
    beam: Beam, section: BeamSection | None, member: Girder
) -> tuple[Beam, dict[Stage, Beam]]:
    """The beam that carries live load, and those that carry each stage of the permanent load."""
    if section is None or not beam.is_indeterminate:
        return beam, {"bare": beam, "composite": beam}

    live = beam if member.stiffness else _stiffened(beam, section, None)
    by_stage = section.staged and not member.stiffness
    composite = _stiffened(beam, section, "composite") if by_stage else live
    if section.simple_when_bare:
        return live, {"bare": beam.as_simple_spans(), "composite": composite}
    bare = _stiffened(beam, section, "bare") if by_stage else live
    return live, {"bare": bare, "composite": composite}


def _stiffened(beam: Beam, section: BeamSection, stage: Stage | None) -> Beam:
    found = section.stiffness(stage)
    return beam.with_stiffness(list(zip(found.ends, found.values, strict=True)))
