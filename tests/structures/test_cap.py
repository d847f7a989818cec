"""Caps and piles, against statics, a frame program and published pile capacities."""

from math import pi, sqrt

import numpy as np
import pytest
from civilpy.structural.aashto.lrfd.timber import column_stability_cp
from pytest import approx

from loadrate import InputError, rate
from loadrate.capacity import timber_piles
from loadrate.capacity.steel_tubes import tube_factor
from tests.floors import STRONG, design
from tests.helpers import details, row, warned

DECK = {
    "girders": 4,
    "spacing": 8,
    "overhang": 2,
    "roadway_width": 24,
    "deck_thickness": 8,
    "deck_fc": 4,
}
GIRDER = {
    "id": "G",
    "material": "steel",
    "capacity": STRONG,
    "dead_loads": {"kind": "DC", "uniform": 1},
    "distribution": {"moment": {"one_lane": 0.5, "multi_lane": 0.7}},
}
CAP = {"id": "C", "type": "cap", "material": "steel", "carries": "G", "support": 2, "spans": [16]}
CAP |= {"cantilevers": [5, 5], "capacity": STRONG}
PILES = {"id": "P", "type": "piles", "cap": "C", "unbraced_length": 15, "k": 1}
# On two simple spans of 40 ft. The lane load gives 51.6, which is less.
HS20_REACTION = 32 + 40 * 26 / 40


@pytest.fixture
def bent(write):
    def build(cap=None, *others, girder=None, **changes):
        cap = {key: value for key, value in (CAP | (cap or {})).items() if value is not None}
        data = {
            "id": "B",
            "agency": "aashto",
            "methods": ["lfr"],
            "spans": [40, 40],
            "hinges": [40],
        }
        members = [GIRDER | (girder or {}), cap, *others]
        return rate(write(data | {"cross_section": DECK, "members": members} | changes))

    return build


def test_a_concrete_cap_says_which_placings_are_not_tried_for_shear(bent):
    section = {"shape": "rectangular", "width": 30, "depth": 33, "fc": 4, "fy": 60}
    section["bars"] = [{"count": 5, "size": 8, "depth": depth} for depth in (3.5, 29.5)]
    section["stirrups"] = {"size": 5, "spacing": 8}
    concrete = {"material": "concrete", "capacity": None, "section": section}
    steel = {"capacity": None, "section": {"shape": "W33x141", "fy": 36, "brace_spacing": 8}}
    assert warned(bent(concrete, methods=["lrfr"]), "less shear and more moment")
    assert not warned(bent(steel, methods=["lrfr"]), "less shear and more moment")


def test_a_two_column_cap(bent):
    """Girders are at 1, 9, 17 and 25 ft along it, and columns at 5 and 21."""
    result = bent()
    hogging = design(result, "negative_moment", member="C")
    # Wheels 2 and 8 ft from the outer girder.
    assert hogging["rf"] == approx(
        (5000 - 1.3 * 40 * 4) / (2.17 * 4 * (6 / 8) / 2 * 1.3 * HS20_REACTION), rel=1e-5
    )
    sagging = design(result, "moment", member="C")
    assert sagging["location_ft"] == approx(9)
    # For that point the girders' ordinates are -3, 3, 1 and -1. Wheels are at -4, 2, 6 and 12 ft
    # or, as far as the curbs allow, -6, 0, 4 and 10; one truck alone does better than either.
    ordinate = lambda x: np.interp(x, [-12, -4, 4, 12], [-3, 3, 1, -1])  # noqa: E731
    left = np.arange(-10, -5.99, 0.01)
    two = sum(ordinate(left + step) for step in (0, 6, 10, 16)).max() / 2
    assert sagging["distribution_factor"] == approx(max(two, (3 + 1.5) / 2))


def test_a_continuous_cap_against_a_frame_program(bent):
    from Pynite import FEModel3D

    model, xs = FEModel3D(), [0, 1, 3, 9, 12, 17, 23, 25, 26]
    model.add_material("m", 1e3, 400, 0.25, 0)
    model.add_section("s", 10, 10, 10, 10)
    for n, x in enumerate(xs):
        model.add_node(f"N{x}", x, 0, 0)
        model.def_support(f"N{x}", x == 3, x in (3, 12, 23), True, True, True, False)
        if n:
            model.add_member(f"M{n}", f"N{xs[n - 1]}", f"N{x}", "m", "s")
    for x in 1, 9, 17, 25:
        model.add_node_load(f"N{x}", "FY", -1, f"{x}")
        model.add_load_combo(f"{x}", {f"{x}": 1})
    model.analyze_linear()
    ordinates = [model.nodes["N12"].RxnFY[f"{x}"] for x in (1, 9, 17, 25)]
    centres = np.arange(-7, 7.001, 0.05)
    truck = sum(np.interp(centres + side, [-12, -4, 4, 12], ordinates) for side in (-3, 3)) / 2
    pairs = (truck[:, None] + truck)[centres[:, None] - centres >= 10 - 1e-9]

    piles = PILES | {"material": "steel", "section": {"shape": "HP12x53", "fy": 36}}
    result = bent({"spans": [9, 11], "cantilevers": [3, 3]}, piles)
    rating = design(result, "compression", part="pile 2")
    assert rating["distribution_factor"] == approx(max(truck.max(), pairs.max()), rel=1e-4)
    dead = 40 * sum(ordinates) + 15 * 15.5 * 490 / 144_000
    assert rating["factored_permanent_load"] == approx(1.3 * dead, rel=1e-4)
    # Standard 10.54.1.1, with AISC's radius of gyration of 2.86 in.
    critical = 36 * (1 - 36 / (4 * pi**2 * 29_000) * (180 / 2.86) ** 2)
    assert rating["capacity"] == approx(0.85 * 15.5 * critical, rel=3e-3)


def test_two_units_load_a_cap_as_one_beam_with_a_hinge_does(bent):
    units = {
        name: {"spans": [span], "cross_section": DECK} for name, span in (("a", 40), ("b", 60))
    }
    apart = bent(
        {"support": None, "carries_next": "H"},
        GIRDER | {"id": "H", "unit": "b"},
        girder={"unit": "a"},
        units=units,
        methods=["lrfr"],
    )
    together = bent(spans=[40, 60], methods=["lrfr"])
    factors = [[r["rf"] for r in details(x) if r["member"] == "C"] for x in (apart, together)]
    assert factors[0] == approx(factors[1], rel=1e-4)


def test_skew_stretches_the_bearings_along_the_cap(bent):
    result = bent({"spans": [32], "cantilevers": [10, 10]}, cross_section=DECK | {"skew": 60})
    rating = design(result, "negative_moment", member="C")
    assert rating["distribution_factor"] == approx(8 * (6 / 8) / 2, rel=1e-5)


def test_a_slab_bears_all_along_its_cap(bent):
    slab = {"type": "slab", "material": "concrete", "dead_loads": {"kind": "DC", "uniform": 0.2}}
    cap = {"spans": [26], "cantilevers": None}
    result = bent(cap, girder=slab, cross_section={"width": 26, "roadway_width": 24})
    assert design(result, "shear", member="C")["factored_permanent_load"] == approx(1.3 * 8 * 13)


@pytest.mark.parametrize(
    ("species", "kips"),
    [("douglas_fir", 165.18), ("red_oak", 145.36), ("red_pine", 118.93), ("southern_pine", 158.58)],
)
def test_short_timber_piles_against_the_wood_councils_table(species, kips):
    """AF&PA, Timber Poles and Piles Supplement (2001), Table 5.11: 38 in around, CD = 1.15."""
    fc, e = timber_piles.SPECIES[species]
    assert timber_piles.compression(38 / pi, 0, fc, e, "asr", "inventory") == approx(kips, abs=0.01)


def test_a_decayed_timber_pile(bent):
    piles = PILES | {"material": "timber", "section": {"diameter": 14, "fc": 1.2, "e": 1500}}
    piles |= {"losses": {"pile": 1, "percent": 19}, "soil_capacity": {"lrfr": 260}}
    result = bent(None, piles, methods=["lfr", "lrfr"])
    area, stress = 0.81 * pi * 49, 1.2 * 2.5 / 0.9 * 0.8
    stability = column_stability_cp(stress, 1500, 180, sqrt(area), 0.85, 0.52).capacity
    decayed, sound = (design(result, "compression", "lrfr", part=f"pile {n}") for n in (1, 2))
    assert (sound["capacity"], sound["criterion"]) == (260, "soil")
    assert decayed["capacity"] == approx(0.9 * stress * stability * area)

    # Beside steel, timber's ASR rating serves for LFR, with no load factors and no impact.
    allowable = row(details(result), "HS20", "operating", method="lfr", part="pile 1")
    stability = column_stability_cp(1.38, 1500, 180, sqrt(area), 0.85, 0.3).capacity
    assert allowable["capacity"] == approx(1.33 * 1.38 * stability * area)
    assert (allowable["live_load_factor"], allowable["impact"]) == (1, 0)
    assert warned(result, "its ASR ratings serve")


def test_a_pipe_pile(bent):
    piles = PILES | {"material": "steel", "section": {"diameter": 16, "wall": 0.5, "fy": 35}}
    rating = design(bent(None, piles, methods=["lrfr"]), "compression", "lrfr", part="pile 1")
    area, inertia = pi * (16**2 - 15**2) / 4, pi * (16**4 - 15**4) / 64
    euler = pi**2 * 29_000 * inertia / 180**2
    assert rating["capacity"] == approx(0.9 * 35 * area * 0.658 ** (35 * area / euler))
    assert tube_factor(16, 0.1, 36) == approx(0.038 * 29_000 / (36 * 160) + 2 / 3)


@pytest.mark.parametrize(
    ("cap", "message"),
    [
        ({"carries": "H"}, 'there is no girder "H"'),
        ({"support": 4}, "no such support. Use 1 to 3"),
        ({"support": None}, "say where it is"),
        ({"cantilevers": [1, 1]}, "the cap is 18 ft long"),
    ],
)
def test_refusals(bent, cap, message):
    with pytest.raises(InputError, match=message):
        bent(cap)
