"""Concrete shear where a vehicle can stand in many places for much the same shear."""

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from loadrate import rate
from loadrate.analysis.beam import Beam
from loadrate.decisions.result import assess_file
from loadrate.inputs.spec_reader import read_agency
from loadrate.structures.roadway import Roadway
from tests.helpers import bridge_data, details, row, vehicle
from tests.workings import gaps

DV, BARS, WIDTH = 29.7, 6 * 1.27, 14  # 0.9 d, for d of 33 in
MEMBER = {
    "material": "concrete",
    "capacity": None,
    "section": {
        **{"shape": "rectangular", "depth": 36, "width": WIDTH, "fc": 3, "fy": 60},
        "bars": [{"size": 10, "count": 6, "depth": depth} for depth in (3, 33)],
        "stirrups": {"size": 3, "spacing": 18},
    },
    "dead_loads": [{"kind": "DC", "uniform": 1.2}],
    "distribution": {
        "moment": {"one_lane": 0.6, "multi_lane": 0.6},
        "shear": {"one_lane": 0.7, "multi_lane": 0.7},
    },
}
TRUCKS = ["Type3", "SU4", "SU7"]


def strength(shear, moment):
    """LRFD 5.7.3.4.2, with less than the least stirrups."""
    strain = min((max(12 * abs(moment) / DV, shear) + shear) / (29000 * BARS), 0.006)
    beta = 4.8 / (1 + 750 * strain) * 51 / (39 + DV)
    stirrups = 0.22 / 18 * 60 * DV / np.tan(np.radians(29 + 3500 * strain))
    return 0.9 * (0.0316 * beta * 3**0.5 * WIDTH * DV + stirrups)


def effects(name, lines, fronts):
    """Factored, with impact, for both headings."""
    truck = vehicle(name)
    behind = np.cumsum([0, *truck.least_spacings])
    x = np.concatenate([fronts[:, None] + way * behind for way in (1, -1)])
    return [1.45 * 1.33 * line(x) @ truck.axles for line in lines]


def stepped(name, shear_line, moment_line, dead, fronts):
    """The lowest factor of any placing, and the factor where the shear is greatest."""
    shears, moments = effects(name, (shear_line, moment_line), fronts)

    def factor(shear, moment):
        def spare(rf):
            total = dead[0] + rf * 0.7 * shear
            return strength(total, dead[1] + rf * 0.6 * moment) - total

        return brentq(spare, 0, 100)

    worth = shears > 0.5 * shears.max()
    factors = [factor(*pair) for pair in zip(shears[worth], moments[worth], strict=True)]
    return min(factors), factors[shears[worth].argmax()]


def in_shear(path, name, x, agency=None):
    found = []
    for equation in assess_file(path, agency).rated.members[0].equations:
        if equation.series.effect == "shear":
            cases = [(case.load.name, bool(case.other_lanes)) for case in equation.table.cases]
            number = cases.index((name, bool(agency)))
            solved = equation.solve_at(np.array([number]), np.array([x]))
            found += [solved.reserve[0] / solved.demand[0]] if solved.demand[0] else []
    return min(found)


def bridge(write, **layout):
    return write(bridge_data(MEMBER, methods=["lrfr"], adtt=5000, **layout))


@pytest.mark.parametrize("cantilevers", [[0, 13], [13, 0]])
@pytest.mark.parametrize("name", TRUCKS)
def test_on_a_cantilever_the_axles_stand_at_the_tip(name, cantilevers, write):
    arm = 13 - DV / 12

    def on(x):
        return (x >= 0) & (x <= arm + 1e-9)

    dead = 1.25 * 1.2 * arm, 1.25 * 1.2 * arm**2 / 2
    lowest, _ = stepped(name, on, lambda x: x * on(x), dead, arm + np.arange(-40, 40, 0.5))
    path = bridge(write, spans=[30, 30], cantilevers=cantilevers)
    assert in_shear(path, name, arm if cantilevers[0] else 73 - arm) == approx(lowest, rel=1e-4)


def on_two_spans(name, short, long, c):
    """As `stepped`, by the three-moment equation, at c beyond the pier."""

    def over_pier(x):
        a, b = x + short, long - x
        left, right = a * (short**2 - a**2) / short, b * (long**2 - b**2) / long
        return -np.where(x < 0, left, right) / (2 * (short + long)) * ((a >= 0) & (b >= 0))

    def shear_line(x):
        return ((x >= c) - x / long) * ((x >= 0) & (x <= long)) - over_pier(x) / long

    def moment_line(x):
        simple = np.minimum(x, c) * (long - np.maximum(x, c)) / long
        return simple * ((x >= 0) & (x <= long)) + over_pier(x) * (1 - c / long)

    strips = np.arange(-short, long, 0.001) + 0.0005
    dead = [1.25 * 1.2 * line(strips).sum() * 0.001 for line in (shear_line, moment_line)]
    fronts = c + 1e-9 + np.arange(-80, 100, 0.125)
    return stepped(name, shear_line, moment_line, dead, fronts)


@pytest.mark.parametrize(
    ("name", "spans", "c"),
    [("Type3-3", [45, 45], 4.0), ("SU7", [6, 45], 18.0), ("SU7", [45, 45], 14.0)],
)
def test_less_shear_with_more_moment_can_be_worse(name, spans, c, write):
    lowest, at_greatest_shear = on_two_spans(name, *spans, c)
    assert lowest < 0.99 * at_greatest_shear
    assert in_shear(bridge(write, spans=spans), name, spans[0] + c) == approx(lowest, rel=2e-3)


def on_one_span(span, c):
    """The shear and moment lines at c, and the factored dead loads there."""

    def on(x):
        return (x >= 0) & (x <= span)

    def shear_line(x):
        return ((x >= c) - x / span) * on(x)

    def moment_line(x):
        return np.minimum(x, c) * (span - np.maximum(x, c)) / span * on(x)

    return shear_line, moment_line, 1.25 * 1.2 * np.array([span / 2 - c, c * (span - c) / 2])


@pytest.mark.parametrize(("name", "span", "c"), [("SU7", 34, 14.0), ("SU6", 30, 14.0)])
def test_it_can_be_worse_on_a_simple_span_too(name, span, c, write):
    fronts = c + 1e-9 + np.arange(-40, 60, 0.125)
    lowest, at_greatest_shear = stepped(name, *on_one_span(span, c), fronts)
    assert lowest < 0.96 * at_greatest_shear
    assert in_shear(bridge(write, spans=[span]), name, c) == approx(lowest, rel=2e-3)


TWO_LANES = MEMBER | {
    "distribution": {
        "moment": {"one_lane": 1.2 * 0.4, "multi_lane": 0.4 + 0.25},
        "shear": {"one_lane": 1.2 * 0.5, "multi_lane": 0.5 + 0.3},
    }
}


@pytest.mark.parametrize(("name", "beside"), [("Type3", "SU7"), ("SU6", "SU7")])
def test_the_truck_in_the_next_lane_moves_too(name, beside, write):
    *lines, dead = on_one_span(34, 14.0)

    def placings(truck):
        shears, moments = effects(truck, lines, 14 + 1e-9 + np.arange(-40, 60, 0.5))
        return np.array([shears, moments]).T[shears > 0.6 * shears.max()]

    def factor(own, other):
        def spare(rf):
            shear, moment = dead + rf * own * [0.5, 0.4] + other * [0.3, 0.25]
            return strength(shear, moment) - shear

        return brentq(spare, 0, 100)

    others = placings(beside)
    factors = np.array([[factor(own, other) for own in placings(name)] for other in others])
    assert factors.min() < 0.99 * factors[others[:, 0].argmax()].min()

    rule = {"vehicles": [name], "other_lanes": beside, "factors": {"Strength II": 1.45}}
    rule |= {"modified": False, "load_models": ["plain"]}
    spec = {"extends": "indiana", "lrfr": {"loads": {"toll_road": rule}}}
    spec["load_models"] = {"plain": {"patterns": [{"name": "truck"}]}}
    path = write(bridge_data(TWO_LANES, methods=["lrfr"], spans=[34], special_loads="toll_road"))
    found = in_shear(path, name, 14.0, read_agency(write(spec, "spec.yaml")))
    assert found == approx(factors.min(), rel=2e-3)


@pytest.mark.parametrize("spans", [[34], [30, 45]])
def test_the_working_follows_the_next_lane(spans, write):
    layout = {"spans": spans, "agency": "indiana", "special_loads": "michigan_train"}
    assert not gaps(write(bridge_data(TWO_LANES, methods=["lrfr"], **layout)))


def test_the_working_follows_the_placing_that_is_rated(write):
    assert not gaps(bridge(write, spans=[6, 45], cantilevers=[0, 13]))


def test_a_short_span_rates_the_same_from_either_end(write):
    deck = {"girders": 6, "spacing": 7.3, "overhang": 2.5, "roadway_width": 38.5}
    deck |= {"deck_thickness": 8, "deck_fc": 4}
    tee = MEMBER["section"] | {"shape": "tee", "depth": 43}
    member = MEMBER | {"position": "exterior", "distribution": None, "section": tee}
    one, other = (
        rate(write(bridge_data(member, methods=["lrfr"], spans=spans, cross_section=deck)))
        for spans in ([4, 45], [45, 4])
    )
    for name in TRUCKS:
        factors = [row(details(each), name, effect="shear")["rf"] for each in (one, other)]
        assert factors[0] == approx(factors[1], rel=1e-4)


def test_across_a_bridge_the_wheels_stand_at_the_tip_of_either_overhang():
    beam = Beam([16], (12, 12))
    x = np.array([11.0, 29.0])
    shears, moments = beam.shear_lines(x).times(np.array([-1.0, 1.0])), beam.moment_lines(x)
    found = Roadway(0.0, 40.0, 1).trucks(shears, moments, lane_loads=False)
    # One wheel line is 2 ft from the curb, and the other 6 ft further in.
    assert found.trucks[0] == approx([1, 1])
    assert found.others[0] == approx([-(9 + 3) / 2] * 2)
