"""Concrete shear where a vehicle can stand in many places for much the same shear."""

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from loadrate import rate
from loadrate.analysis.beam import Beam
from loadrate.decisions.result import assess_file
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


def stepped(name, shear_line, moment_line, dead, fronts):
    """The lowest factor of any placing, and the factor where the shear is greatest."""
    truck = vehicle(name)
    behind = np.cumsum([0, *truck.least_spacings])
    x = np.concatenate([fronts[:, None] + way * behind for way in (1, -1)])
    shears, moments = (1.45 * 1.33 * line(x) @ truck.axles for line in (shear_line, moment_line))

    def factor(shear, moment):
        def spare(rf):
            total = dead[0] + rf * 0.7 * shear
            return strength(total, dead[1] + rf * 0.6 * moment) - total

        return brentq(spare, 0, 100)

    worth = shears > 0.5 * shears.max()
    factors = [factor(*pair) for pair in zip(shears[worth], moments[worth], strict=True)]
    return min(factors), factors[shears[worth].argmax()]


def in_shear(path, name, x):
    found = []
    for equation in assess_file(path).rated.members[0].equations:
        if equation.series.effect == "shear":
            number = [case.load.name for case in equation.table.cases].index(name)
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
