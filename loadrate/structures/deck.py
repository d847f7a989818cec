"""One member's place in the cross-section: the slab that acts with it, and its framing."""

from dataclasses import dataclass
from itertools import pairwise

from loadrate.analysis.beam import Beam
from loadrate.capacity.concrete_materials import elastic_modulus
from loadrate.distribution.framing import Framing, Position, Profile
from loadrate.distribution.lanes import LANE_WIDTH, NARROWEST_LANE, design_lanes
from loadrate.inputs.bridge import Bridge
from loadrate.inputs.cross_section import CrossSection
from loadrate.inputs.problems import Place
from loadrate.inputs.spec import Spec
from loadrate.kinds import BeamKind
from loadrate.structures.sections.base import Slab
from loadrate.working import about, derive, is_recording, line

_USUALLY_BRACED = ("steel_i", "concrete_tee", "precast_i")
_SIDE_BY_SIDE = ("adjacent_box", "channel", "precast_tee")


@dataclass(frozen=True)
class Seat:
    """Where a member sits. A member's deck can differ from the bridge's: see `sidewalks_may_go`."""

    deck: CrossSection
    position: Position
    place: Place  # of the cross-section

    @property
    def tributary_width(self) -> float:
        """Feet."""
        spacing = self.deck.spacing
        if spacing is None:
            return 1.0
        return spacing if self.position == "interior" else spacing / 2 + (self.deck.overhang or 0.0)


def write_deck(deck: CrossSection) -> None:
    """The dimensions that the dead loads rest on."""
    if not is_recording():
        return
    with about(topic="dead loads", load=(), of=""):
        line("Width of the roadway", "W", deck.roadway_width or 0.0, "ft", "bridge file")
        if deck.girders is None:
            line("Width from edge to edge", "W_deck", deck.full_width, "ft", "bridge file")
            return
        line("Number of beams", "Nb", deck.girders, "", "bridge file")
        line("Spacing of the beams", "S", deck.spacing or 0.0, "ft", "bridge file")
        line("Overhang of the deck", "OH", deck.overhang or 0.0, "ft", "bridge file")


def lanes_of(bridge: Bridge, seat: Seat | None, notes: list[str]) -> int | None:
    deck = seat.deck if seat else bridge.cross_section
    if not (deck and deck.roadway_width):
        return bridge.lanes
    return lanes_for(deck.roadway_width, bridge, notes)


def lanes_for(width: float, bridge: Bridge, notes: list[str], with_walks: bool = False) -> int:
    given, fitting = bridge.lanes, design_lanes(width)
    if given and given > max(1, width / NARROWEST_LANE):
        raise bridge.place.at("lanes").error(
            f"{given} lanes do not fit a roadway of {width:g} ft. Check both, or leave this out."
        )
    if given and given != fitting:
        notes.append(f'"lanes" is {given}, in place of the {fitting} that the roadway holds.')
    if is_recording():
        _write_lanes(width, given, fitting, with_walks)
    return given or fitting


def _write_lanes(width: float, given: int | None, fitting: int, with_walks: bool) -> None:
    with about(topic="distribution", load=(), of=""):
        if given:
            line("Design lanes", "NL", given, "", "bridge file")
            return
        words = "Width of the roadway" + ", with its sidewalks" * with_walks
        line(words, "W", width, "ft", "bridge file")
        words, equation = "Design lanes", "NL = floor(W / 12)"
        if fitting != width // LANE_WIDTH:
            words, equation = f"{words}: two from 18 ft, and one below that", "NL"
        line(words, equation, fitting, "", "MBE 6A.2.3.2, 6B.6.2.2", W=width)


def acting_slab(
    seat: Seat, beam: Beam, bridge: Bridge, spec: Spec, notes: list[str]
) -> Slab | None:
    if (spacing := seat.deck.spacing) is None:
        return None
    sides = (spacing / 2, seat.tributary_width - spacing / 2)
    return slab_over(seat.deck, sides, beam, seat.place, bridge, spec, notes)


def slab_over(
    deck: CrossSection,
    sides: tuple[float, float],
    beam: Beam,
    place: Place,
    bridge: Bridge,
    spec: Spec,
    notes: list[str],
) -> Slab | None:
    """`sides` are the feet of deck that belong to the beam, on each side of it."""
    if deck.deck_kind != "concrete" or not deck.deck_thickness:
        return None
    fc = deck.deck_fc
    if fc is None:
        fc, note = spec.materials.by_year("concrete_fc", bridge.year_built, place.at("deck_fc"))
        notes.append(f"the deck's {note}")
    span = min(end - start for start, end in pairwise(beam.supports.tolist()))
    most = min(12 * span / 8, 6 * deck.deck_thickness)
    standard_width = float(sum(min(most, 12 * side) for side in sides))
    slab = Slab(deck.deck_thickness, fc, deck.haunch, 12 * sum(sides), standard_width)
    if is_recording():
        with about(topic="section"):
            _write_widths(slab, sides, span, most)
    return slab


def _write_widths(slab: Slab, sides: tuple[float, float], span: float, most: float) -> None:
    words, clause = "Effective width of the deck", "Standard 8.10.1, 10.38.3"
    for symbol, side, name in zip(("s1", "s2"), sides, ("one", "the other"), strict=True):
        derive(f"Deck that belongs to the beam on {name} side", symbol, side, "ft", "cross-section")
    derive("Thickness of the deck", "ts", slab.thickness, "in", "bridge file")
    derive("Shortest span", "L_min", span, "ft", "bridge file")
    derive("Most that acts on a side", "s_max = min(12 * L_min / 8, 6 * ts)", most, "in", clause)
    with about(method=("asr", "lfr")):
        equation = "be = min(s_max, 12 * s1) + min(s_max, 12 * s2)"
        derive(words, equation, slab.standard_width, "in", clause)
    # Stiffness takes this width by every method.
    with about(method="lrfr") if slab.standard_width == slab.width else about():
        derive(words, "be = 12 * (s1 + s2)", slab.width, "in", "LRFD 4.6.2.6.1")


def framing(
    seat: Seat,
    kind: BeamKind,
    profile: Profile | None,
    slab: Slab | None,
    bridge: Bridge,
    spec: Spec,
    notes: list[str],
) -> Framing:
    deck = seat.deck
    has_diaphragms = bool(deck.diaphragms)
    if deck.diaphragms is None and kind in _USUALLY_BRACED:
        has_diaphragms = True
        notes.append('no "diaphragms" are given. They are taken to be there, but to weigh nothing.')
    tied = deck.tied
    if tied is None and kind in _SIDE_BY_SIDE:
        cut_off = spec.distribution.untied_before
        tied = slab is not None and not (cut_off and (bridge.year_built or 0) < cut_off)
        notes.append(
            f'"tied" is not given, so the beams are taken {"" if tied else "not "}to act as a unit.'
        )
    # With one sidewalk the other curb is nearer the edge, and that side governs.
    lone_sidewalk = deck.sidewalk_width if deck.sidewalks and deck.sidewalks.sides == 1 else 0.0
    deck_modulus = elastic_modulus(slab.fc) if slab else 0.0
    if slab:
        with about(topic="distribution", load=()):
            source = "bridge file" if deck.deck_fc else "default for the year built"
            fc = line("Strength of the deck's concrete", "fc_D", slab.fc, "ksi", source)
            words, clause = "Modulus of the deck's concrete", "LRFD Eq. C5.4.2.4-3"
            line(words, "E_D = 1820 * sqrt(fc_D)", deck_modulus, "ksi", clause, fc_D=fc)
    return Framing(
        profile=profile,
        beam=kind,
        deck=deck.deck_kind,
        girders=deck.girders or 1,
        spacing=deck.spacing or 0.0,
        width=deck.full_width,
        roadway_width=(deck.roadway_width or 0.0) + lone_sidewalk,
        lanes=lanes_of(bridge, seat, notes) or 1,
        skew=deck.skew,
        deck_thickness=deck.deck_thickness or 0.0,
        haunch=deck.haunch,
        deck_modulus=deck_modulus,
        has_diaphragms=has_diaphragms,
        acts_as_unit=bool(tied),
        exterior_minimum=spec.distribution.exterior_minimum,
        adjacent_box_k=spec.distribution.adjacent_box_k,
    )
