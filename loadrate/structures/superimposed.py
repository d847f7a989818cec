"""How loads that run along the deck, such as barriers, are shared between the girders."""

from collections.abc import Iterator, Mapping
from itertools import pairwise, product
from typing import Literal, NamedTuple

from loadrate.inputs.cross_section import Attachment, CrossSection
from loadrate.inputs.model import Stage
from loadrate.inputs.problems import Place, suggestion
from loadrate.inputs.spec import Spec
from loadrate.structures.deck import Seat
from loadrate.structures.load_pieces import Terms, weighing
from loadrate.working import Link, about, is_recording, line

NARROWEST_WALK = 2.0  # ft; a narrower one carries no pedestrians (LRFD 3.6.1.6)


class Strip(NamedTuple):
    """A load along the whole bridge."""

    name: str
    kind: Literal["DC", "DW"]
    klf: float
    offset: float | None = None  # None: spread over the roadway
    stage: Stage = "composite"
    measured: bool = False


def superimposed(seat: Seat, composite: bool, spec: Spec) -> list[tuple[Strip, float]]:
    """Each strip, and the klf that it puts on the most loaded girder in the member's position."""
    deck, rules = seat.deck, spec.dead_loads
    strips = list(strips_on(deck, spec, seat.place))
    if deck.girders is None or not strips:
        return [(strip, _on_a_foot(strip, deck)) for strip in strips]
    sharing = rules.composite if composite else rules.non_composite
    # The outer pair's rule does not excuse any girder from an equal share (Indiana 403-2.06).
    ways = [sharing, "equal"] if sharing == "outer_pair" else [sharing]
    shares = {way: [_shares(s, deck, way, rules.outer_fraction) for s in strips] for way in ways}

    def taken(way: str, girder: int) -> list[float]:
        return [s.klf * each[girder] for s, (_, each) in zip(strips, shares[way], strict=True)]

    girders = [0, -1] if seat.position == "exterior" else range(1, deck.girders - 1)
    way, girder = max(product(ways, girders), key=lambda at: sum(taken(*at)))
    worst = list(zip(strips, taken(way, girder), strict=True))
    if is_recording():
        for (strip, klf), (rule, fractions) in zip(worst, shares[way], strict=True):
            _write_share(strip, klf, rule, fractions[girder], girder, deck, f"{spec.name} spec")
    return worst


def _on_a_foot(strip: Strip, deck: CrossSection) -> float:
    width = deck.full_width
    with weighing(strip.name):
        words, equation = f"A foot of slab's part of the {strip.name}", "w_part = w / W_deck"
        own = _whole(strip)
        return line(words, equation, strip.klf / width, "klf", "statics", w=own, W_deck=width)


def _write_share(
    strip: Strip, klf: float, rule: str, part: float, girder: int, deck: CrossSection, clause: str
) -> None:
    terms = Terms(w=_whole(strip))
    roadway, beam = deck.roadway_width or 0.0, deck.beam_offsets[girder]
    if rule == "equal":
        how, formula, terms["Nb"] = "shared equally", "w / Nb", deck.girders or 1
    elif rule == "roadway":
        how, formula = "by the width nearest to it", f"w * {part * roadway:.6g} / W"
        terms["W"] = roadway
    elif rule == "outer_pair":
        how, formula = "shared by the outer two beams", f"{part:.6g} * w"
    else:
        offset, terms["S"] = strip.offset or 0.0, deck.spacing or 1.0
        how = f"by the lever rule: the load is {offset:g} ft and the beam {beam:g} ft off centre"
        formula = f"w * (1 {'+' if part > 1 else '-'} {abs(offset - beam):.8g} / S)"
    with weighing(strip.name):
        words = f"The beam's part of the {strip.name}, {how}"
        line(words, f"w_part = {formula}", klf, "klf", clause, True, **terms)


def _whole(strip: Strip) -> Link:
    return Link(strip.klf, "dead loads", strip.name, "klf", ("load",), f"whole {strip.name}")


def pedestrian_load(seat: Seat, spec: Spec) -> float:
    """Klf, where the agency rates pedestrians together with the vehicles."""
    deck, rules = seat.deck, spec.dead_loads
    if not (deck.sidewalks and deck.sidewalks.width > NARROWEST_WALK):
        return 0.0
    ksf, width, sides = rules.pedestrians / 1000, deck.sidewalks.width, deck.sidewalks.sides
    terms = {"q_PL": ksf, "b_walk": width}
    if deck.girders is None:
        klf, how = ksf * width * sides / deck.full_width, "spread over the slab"
        share, terms["W_deck"] = f" * {sides} / W_deck", deck.full_width
    elif deck.girders == 2:  # a sidewalk on the overhang puts more than its weight on the girder
        offset, terms["S"] = walk_offsets(deck)[0], deck.spacing or 1.0
        klf, how = ksf * width * max(1.0, 0.5 + offset / terms["S"]), "by the lever rule"
        share = f" * max(1, 0.5 + {offset:.6g} / S)"
    elif deck.girders == 1:
        klf, how, share = ksf * width * sides, "all on the one beam", f" * {sides}"
    else:
        inner = (1 - rules.outer_fraction) * (sides if deck.girders == 3 else 1)
        part = rules.outer_fraction if seat.position == "exterior" else inner
        klf, how, share = ksf * width * part, "shared by the outer two beams", f" * {part:.6g}"
    with weighing("pedestrians"):
        line("Pedestrians on a square foot", "q_PL", ksf, "ksf", f"{spec.name} spec")
        line("Width of a sidewalk", "b_walk", width, "ft", "bridge file")
        words, equation = f"Pedestrians, {how}", f"w_PL = q_PL * b_walk{share}"
        return line(words, equation, klf, "klf", "LRFD 3.6.1.6", True, **terms)


def unit_weight(name: str, spec: Spec, place: Place) -> float:
    """Kips per cubic foot."""
    kcf = _listed(name, spec.materials.unit_weights, place) / 1000
    with about(topic="dead loads", load=(), of=""):
        return line(f"Unit weight of {name}", "rho", kcf, "kcf", f"{spec.name} spec")


def strips_on(deck: CrossSection, spec: Spec, place: Place) -> Iterator[Strip]:
    roadway, walks = deck.roadway_width or 0.0, deck.sidewalks
    if (surface := deck.wearing_surface) and surface.thickness:
        density = unit_weight(surface.material, spec, place.at("wearing_surface", "material"))
        name = "wearing surface"
        klf = _layer(name, "ws", surface.thickness, density, ("W", "the roadway", roadway))
        yield Strip(name, "DW", klf, measured=surface.measured)
    edge = (deck.full_width + roadway + deck.sidewalk_width) / 4  # the middle of what is left
    if walks:
        density = unit_weight("concrete", spec, place.at("sidewalks"))
        width = ("b_walk", "a sidewalk", walks.width)
        klf = _layer("sidewalks", "walk", walks.thickness, density, width)
        yield from (Strip("sidewalks", "DC", klf, offset) for offset in walk_offsets(deck))
    for number, barrier in enumerate(deck.barriers):
        klf = _weight(barrier, "barriers", spec, place.at("barriers", number))
        for offset in (edge, -edge) if barrier.offset is None else (barrier.offset,):
            yield Strip(barrier.name or "barriers", "DC", klf, offset)
    for number, utility in enumerate(deck.utilities):
        klf = _weight(utility, "utilities", spec, place.at("utilities", number))
        yield Strip(utility.name or "utilities", "DW", klf, utility.offset, stage="bare")


def walk_offsets(deck: CrossSection) -> list[float]:
    """Of the sidewalks' centres."""
    if (walks := deck.sidewalks) is None:
        return []
    offset = deck.curbs[1] + walks.width / 2
    return [offset, -offset][: walks.sides]


def _layer(
    name: str, short: str, inches: float, density: float, across: tuple[str, str, float]
) -> float:
    """Klf. `across` is the symbol for its width, what that is the width of, and the feet."""
    symbol, what, width = across
    klf = inches / 12 * density * width
    if is_recording():
        with weighing(f"whole {name}"):
            line(f"Width of {what}", symbol, width, "ft", "bridge file")
            line(f"Thickness of the {name}", f"t_{short}", inches, "in", "bridge file")
            terms = {f"t_{short}": inches, "rho": density, symbol: width}
            words = f"Weight of the {name}" + ", each" * (short == "walk")
            equation = f"w_{short} = t_{short} / 12 * rho * {symbol}"
            line(words, equation, klf, "klf", "LRFD 3.5.1", True, **terms)
    return klf


def _weight(attachment: Attachment, kind: str, spec: Spec, place: Place) -> float:
    if attachment.item and not spec.dead_loads.items:
        raise place.at("item").error(f'{spec.title} lists no items. Give "weight" instead.')
    klf = attachment.weight or _listed(
        attachment.item or "", spec.dead_loads.items, place.at("item")
    )
    if is_recording():
        name, item = attachment.name or kind, attachment.item
        words = f"Weight of the {name}" + f" ({item})" * bool(item)
        words += ", each" * (kind == "barriers" and attachment.offset is None)
        with weighing(f"whole {name}"):
            symbol = "w_rail" if kind == "barriers" else "w_util"
            line(words, symbol, klf, "klf", f"{spec.name} spec" if item else "bridge file")
    return klf


def _listed(name: str, values: Mapping[str, float], place: Place) -> float:
    if name not in values:
        raise place.error(f'the rules have no weight for "{name}". {suggestion(name, values)}')
    return values[name]


def _shares(
    strip: Strip, deck: CrossSection, way: str, outer_fraction: float
) -> tuple[str, list[float]]:
    """The rule that applies to a strip, and the fraction of it that each girder takes."""
    count, spacing = deck.girders or 1, deck.spacing or 1.0
    equal = "equal", [1 / count] * count
    # What hangs on the bare beams has no deck to spread it.
    if way == "equal" and strip.stage != "bare":
        return equal
    girders = [(n - (count - 1) / 2) * spacing for n in range(count)]
    if strip.offset is None:
        if way != "nearest" or strip.stage == "bare":
            return equal
        half = (deck.roadway_width or 0.0) / 2
        between = [min(max(girder + spacing / 2, -half), half) for girder in girders[:-1]]
        return "roadway", [(b - a) / (2 * half) for a, b in pairwise([-half, *between, half])]
    if count == 1:
        return equal
    if (
        way == "outer_pair"
        and strip.stage != "bare"
        and count > 2
        and abs(strip.offset) > girders[-2]
    ):
        pair = [outer_fraction, 1 - outer_fraction, *[0.0] * (count - 2)]
        return way, pair[::-1] if strip.offset > 0 else pair
    # The lever rule. The lift that an overhang gives the next girder is not counted.
    shares = [max(1 - abs(strip.offset - girder) / spacing, 0.0) for girder in girders]
    beyond = abs(strip.offset) - girders[-1]
    if beyond > 0:
        shares[-1 if strip.offset > 0 else 0] = 1 + beyond / spacing
    return "lever", shares
