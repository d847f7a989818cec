"""Shares that follow from statics alone: the lever rule and the rigid cross-section. Feet."""

from collections.abc import Sequence

from loadrate.distribution.estimate import Estimate
from loadrate.distribution.framing import Framing, NoFormula, Position
from loadrate.distribution.lanes import LANE_WIDTH, LRFD_PRESENCE, Presence, presence_factor
from loadrate.distribution.lines import ONE, SEVERAL, factor, link
from loadrate.working import is_recording, step

GAUGE = 6.0  # between a truck's wheel lines
CLEARANCE = 2.0  # from a wheel line to a curb or to the edge of its lane


def check_position(framing: Framing, position: Position) -> None:
    if framing.girders < 2:
        raise NoFormula('no formula covers a single girder. Give "distribution".')
    if position == "interior" and framing.girders < 3:
        raise NoFormula('two girders have no interior one. Write "position: exterior".')


def lever_rule(framing: Framing, position: Position, presence: Presence) -> Estimate:
    """With multiple presence. For the interior, the worst of the interior beams."""
    if (position, presence) not in framing.levers or is_recording():
        framing.levers[position, presence] = _lever_rule(framing, position, presence)
    found: Estimate = framing.levers[position, presence]
    return found


def _lever_rule(framing: Framing, position: Position, presence: Presence) -> Estimate:
    girders, spacing, roadway = framing.girders, framing.spacing, framing.roadway_width
    # Trucks beyond these cannot all bear on one beam.
    reach = spacing + max(spacing, (roadway - spacing * (girders - 1)) / 2)
    most = min(framing.lanes, int(reach / GAUGE) + 2)
    shares = []
    for trucks in range(1, most + 1):
        share = reaction(girders, spacing, roadway, position, trucks)
        shares.append(_present(presence, trucks, "Lever rule", share))
    found = Estimate.of(shares[0], _worst_of_several("lever rule", shares), "lever rule")
    # Hinges in the deck would leave a beam behind the curb with no load at all.
    equal = Estimate.of(presence[0] / girders, 1 / girders, "an equal share of one truck")
    if equal.one <= found.one and equal.multi <= found.multi:
        return found
    words, known = "An equal share of one truck", {"Nb": girders}
    factor(ONE, words, f"{presence[0]:g} / Nb", equal.one.lanes, "statics", known)
    factor(SEVERAL, words, "1 / Nb", equal.multi.lanes, "statics", known)
    return found.at_least(equal)


def _present(presence: Presence, trucks: int, rule: str, lanes: float) -> float:
    """Times the multiple presence factor. The line for `lanes` has the symbol R1, R2 and so on."""
    m = presence_factor(presence, trucks)
    if is_recording():
        clause = "LRFD Table 3.6.1.1.2-1" if presence == LRFD_PRESENCE else "Standard 3.12.1"
        loaded, words = ONE if trucks == 1 else SEVERAL, f"{rule} with multiple presence"
        factor(loaded, words, f"{m:g} * R{trucks}", m * lanes, clause, {f"R{trucks}": lanes})
    return m * lanes


def _worst_of_several(rule: str, shares: list[float]) -> float:
    """From the shares with one truck, two and so on."""
    worst = max(shares[1:], default=shares[0])
    if is_recording() and len(shares) > 2:
        known = {f"g{n}": link(share, SEVERAL) for n, share in enumerate(shares[1:])}
        factor(SEVERAL, f"The worst by the {rule}", f"max({', '.join(known)})", worst, rule, known)
    elif is_recording() and len(shares) == 1:
        factor(SEVERAL, "Only one truck reaches it", "g1", worst, rule, {"g1": link(worst, ONE)})
    return worst


def reaction(
    girders: int, spacing: float, roadway: float, position: Position, trucks: int
) -> float:
    """The most lanes that trucks abreast put on a beam, the deck being hinged over the others.

    A wheel that would lift the beam counts for nothing. The influence line then has one peak, so
    the trucks are as close as they can be, and against a curb or with a wheel over the beam.
    """
    edge = clearance(roadway / trucks)
    lefts = [n * (GAUGE + 2 * edge) for n in range(trucks)]
    wheels = lefts + [left + GAUGE for left in lefts]
    first, middle = edge - roadway / 2, (girders - 1) / 2
    if position == "exterior":
        beam = -middle * spacing
        lanes = sum([max(1 - (first + wheel - beam) / spacing, 0.0) for wheel in wheels]) / 2
        if is_recording():
            curb, known = beam + roadway / 2, {"W": roadway, "S": spacing, "Nb": girders}
            words, equation = "From the outer beam to the curb", "c = (W - S * (Nb - 1)) / 2"
            step(words, equation, curb, "ft", "geometry", known)
            _write_wheels(trucks, [edge + wheel for wheel in wheels], curb, spacing, lanes)
        return lanes
    last = max(first, -first - wheels[-1])
    starts = []  # of the first wheel line, from the beam
    for number in range(1, girders - 1):
        beam = (number - middle) * spacing
        for start in last, *[beam - wheel for wheel in wheels], first:
            starts.append((first if start < first else last if start > last else start) - beam)
    shares = {start: _on_inner_beam(start, wheels, spacing) for start in dict.fromkeys(starts)}
    worst = max(shares, key=shares.__getitem__)
    if is_recording():
        distances = [abs(worst + wheel) for wheel in wheels]
        _write_wheels(trucks, distances, None, spacing, shares[worst])
    return shares[worst]


def _on_inner_beam(start: float, wheels: Sequence[float], spacing: float) -> float:
    """Lanes, of which each wheel line is half."""
    carried = 0.0
    for wheel in wheels:
        if (distance := abs(start + wheel)) < spacing:
            carried += 1 - distance / spacing
    return carried / 2


def _write_wheels(
    trucks: int, distances: Sequence[float], curb: float | None, spacing: float, lanes: float
) -> None:
    """The wheel lines are measured from the curb, if it is given, and else from the beam."""
    bearing = [f"{round(d, 6):.7g}" for d in sorted(distances) if d < spacing + (curb or 0.0)]
    origin, reach = ("beam", "S") if curb is None else ("curb", "S + c")
    words = f"Lever rule, {_trucks(trucks)}: " + (
        f"wheel lines of half a lane at {', '.join(bearing)} ft from the {origin}"
        if bearing
        else "no wheel line reaches the beam"
    )
    arms = " + ".join(f"({reach} - {d})" for d in bearing)
    arms = f"({arms})" if len(bearing) > 1 else arms or "0"
    known = {"S": spacing, "c": curb or 0.0}
    step(words, f"R{trucks} = {arms} / (2 * S)", lanes, "lanes", "statics", known)


def _trucks(count: int) -> str:
    return "one truck" if count == 1 else f"{count} trucks"


def rigid_section(framing: Framing) -> Estimate:
    """The exterior beam, with a truck at the near side of each lane (LRFD Eq. C4.6.2.2.2d-1)."""
    girders, roadway = framing.girders, framing.roadway_width
    lane = min(LANE_WIDTH, roadway / framing.lanes)
    tilt = 6 / (framing.spacing * girders * (girders + 1))  # x_ext over the sum of x^2
    shares = []
    for trucks in range(1, framing.lanes + 1):
        edge = clearance(lane if trucks > 1 else roadway)
        outermost = roadway / 2 - edge - GAUGE / 2
        lanes = trucks * (1 / girders + tilt * (outermost - lane * (trucks - 1) / 2))
        if is_recording():
            _write_rigid(framing, trucks, lane, (edge, outermost), tilt, lanes)
        shares.append(_present(LRFD_PRESENCE, trucks, "Rigid cross-section", lanes))
    rule = "rigid cross-section"
    return Estimate.of(shares[0], _worst_of_several(rule, shares), rule)


def _write_rigid(
    f: Framing, trucks: int, lane: float, outer: tuple[float, float], tilt: float, lanes: float
) -> None:
    """`outer` is the outer truck's clearance from the curb, and its offset."""
    clause = "LRFD Eq. C4.6.2.2.2d-1"
    known = {"W": f.roadway_width, "S": f.spacing, "Nb": f.girders, "e": outer[1], "k_x": tilt}
    words = "From the middle of the bridge to that of the outer truck"
    step(words, f"e = W / 2 - {outer[0]:.7g} - {GAUGE / 2:g}", outer[1], "ft", clause, known)
    words = "The outer beam's offset, over the sum of the squares of all the beams'"
    step(words, "k_x = 6 / (S * Nb * (Nb + 1))", tilt, "1/ft", clause, known)
    offsets = " + ".join(["e", *(f"(e - {lane * n:.7g})" for n in range(1, trucks))])
    equation = f"R{trucks} = {trucks} / Nb + k_x * {f'({offsets})' if trucks > 1 else offsets}"
    step(f"Rigid cross-section, {_trucks(trucks)}", equation, lanes, "lanes", clause, known)


def clearance(lane: float) -> float:
    """A lane under 10 ft has its truck in the middle."""
    return min(CLEARANCE, (lane - GAUGE) / 2)
