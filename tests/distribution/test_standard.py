from dataclasses import replace
from math import nan
from typing import get_args

import pytest
from pytest import approx

from loadrate.distribution.framing import NoFormula
from loadrate.distribution.standard import factors, takes_span
from loadrate.kinds import BeamKind, DeckKind
from tests.distribution.framings import BOX, W24X68, framing, pair, slab


@pytest.mark.parametrize(
    ("deck", "thickness", "beam", "one", "several"),
    [
        ("plank", 3, "sawn_timber", 8, 7.5),
        ("plank", 3, "concrete_tee", 8, 7.5),
        ("nail_laminated", 3.5, "steel_i", 9, 8),
        ("nail_laminated", 5.5, "sawn_timber", 10, 8.5),
        ("glulam_panels", 3.125, "glulam", 9, 8),
        ("glulam_panels", 5.125, "glulam", 12, 10),
        ("glulam_panels", 3.125, "steel_i", 9, 8),
        ("glulam_panels", 6.75, "steel_i", 10.5, 9),
        ("concrete", 8, "steel_i", 14, 11),
        ("concrete", 8, "precast_i", 14, 11),
        ("concrete", 8, "concrete_tee", 13, 12),
        ("concrete", 8, "sawn_timber", 12, 10),
        ("concrete", 8, "multicell_box", 16, 14),
        ("steel_grid", 3, "steel_i", 9, 8),
        ("steel_grid", 5, "steel_i", 12, 10),
        ("corrugated_steel", 2, "steel_i", 11, 9),
        ("jack_arch", 12, "steel_i", 10, 8),
    ],
)
def test_michigan_table_6_1(deck, thickness, beam, one, several):
    bridge = framing(beam, spacing=4.5, deck=deck, deck_thickness=thickness)
    found = factors(bridge, "interior", "moment", 40)
    assert pair(found) == approx((4.5 / one, 4.5 / several))
    assert not found.warnings


def test_footnote_f_acts_on_each_column_at_its_own_spacing():
    found = factors(framing(spacing=12), "interior", "moment", 80)
    assert pair(found) == approx(((1 + 6 / 12) / 2, 12 / 11))
    assert len(found.warnings) == 1
    tee = factors(framing("concrete_tee", spacing=11), "interior", "moment", 40)
    assert tee.multi_lane == approx((1 + 7 / 11 + 5 / 11 + 1 / 11) / 2)


@pytest.mark.parametrize(
    ("deck", "thickness", "expected"),
    [("stress_laminated", 8, 0.4), ("nail_laminated", 2, 0.5), ("corrugated_steel", 1.5, 0.5)],
)
def test_a_deck_without_a_row_takes_a_safe_one_and_warns(deck, thickness, expected):
    bridge = framing(spacing=4, deck=deck, deck_thickness=thickness)
    found = factors(bridge, "interior", "moment", 30)
    assert found.one_lane == approx(expected)
    assert found.warnings


@pytest.mark.parametrize(("spacing", "share"), [(1.5, (0.6 + 1.5 / 4) / 4), (4, 0.5)])
def test_timber_shear_is_the_mean_of_the_share_and_of_most_of_a_wheel(spacing, share):
    bridge = framing("sawn_timber", spacing=spacing, girders=20, deck="plank", deck_thickness=3)
    assert factors(bridge, "interior", "shear", 18).one_lane == approx(share)


def test_a_narrow_roadway_has_one_lane():
    assert pair(factors(framing(girders=3, spacing=7), "interior", "moment", 40)) == (0.5, None)


@pytest.mark.parametrize(
    ("girders", "spacing", "wheels"), [(6, 5, 5 / 5.5), (6, 8, 8 / 6), (3, 8, 6 / 8)]
)
def test_the_exterior_minimum_needs_four_steel_stringers(girders, spacing, wheels):
    bridge = framing(girders=girders, spacing=spacing, curb=0, exterior_minimum=True)
    assert factors(bridge, "exterior", "moment", 60).one_lane == approx(wheels / 2)


def test_beams_side_by_side_follow_new_jersey_b_1_1_and_b_1_2():
    # An I/J that gives New Jersey's K of 0.8.
    unit = replace(BOX, torsion_constant=1.2 * BOX.inertia / 0.64)
    bridge = framing("adjacent_box", 9, 4, curb=0.5, profile=unit, deck="none")
    wheels = 4 / (5.75 - 0.5 * 2 + 0.7 * 2 * (1 - 0.2 * 0.8 * 36 / 60) ** 2)
    for position in ("interior", "exterior"):
        assert pair(factors(bridge, position, "moment", 60)) == approx((wheels / 2,) * 2)
    assert pair(factors(bridge, "interior", "shear", 60)) == approx((0.5, 0.5))
    skewed = factors(replace(bridge, skew=50), "interior", "moment", 60)
    assert skewed.multi_lane == 0.5
    assert skewed.warnings


def test_boxes():
    spread = framing("spread_box", 5, 9, curb=0)
    k = 0.07 * 36 - 3 * (0.3 - 0.26) - 0.2 * 5 - 0.12
    assert factors(spread, "interior", "moment", 70).multi_lane == approx((1.2 + k * 9 / 70) / 2)
    assert factors(spread, "exterior", "moment", 70).multi_lane == approx(3 / 5)
    steel = factors(framing("steel_box", 3, 16, curb=4), "exterior", "moment", 150)
    assert steel.multi_lane == approx((0.1 + 1.7 * 3 / 3 + 0.85 / 3) / 2)
    cells = factors(framing("multicell_box", 5, 8), "exterior", "moment", 100)
    assert cells.multi_lane == approx((4 + 3) / 14)


@pytest.mark.parametrize(("span", "width"), [(20, 5.2), (60, 7)])
def test_a_concrete_slab(span, width):
    for effect in ("moment", "shear"):
        assert pair(factors(slab(), "interior", effect, span)) == approx((0.5 / width,) * 2)
    edge = factors(slab(barrier=0.5), "exterior", "moment", span).multi_lane
    strip = width / 2 + 2.5
    assert edge == approx(0.5 / strip)
    assert edge * strip > 0.10 / 0.25 / 2  # the edge beam's 0.10 P S, in lanes


def test_timber_slabs():
    glued = slab(beam="timber_slab", profile=replace(W24X68, width=42, depth=10))
    assert pair(factors(glued, "interior", "moment", 28)) == approx((0.5 / 5.25, 0.5 / 4.75))
    assert pair(factors(glued, "interior", "moment", 40)) == approx((0.5 / 5.5, 0.5 / 5))
    assert factors(glued, "interior", "shear", 28).one_lane == approx(0.5 / 3.5)
    nailed = replace(glued, profile=replace(W24X68, width=3, depth=10))
    assert factors(nailed, "interior", "moment", 16).one_lane == approx(0.5 / 2.5)
    planks = replace(glued, profile=replace(W24X68, width=12, depth=4))
    assert factors(planks, "interior", "moment", 6).one_lane == approx(0.5 / (20 / 12))


@pytest.mark.parametrize(
    ("bridge", "cure"),
    [
        (framing(deck="none"), '"deck_thickness"'),
        (framing(girders=2, spacing=20), "position: exterior"),
        (framing(girders=1, curb=10), '"distribution"'),
        (slab(beam="timber_slab"), '"section"'),
    ],
)
def test_refusals_give_a_cure(bridge, cure):
    with pytest.raises(NoFormula, match=cure):
        factors(bridge, "interior", "moment", 40)


@pytest.mark.parametrize("beam", [k for k in get_args(BeamKind) if not takes_span(framing(k))])
def test_factors_that_serve_for_all_spans_never_read_the_span(beam):
    for deck in set(get_args(DeckKind)) - {"none"}:
        for position in "interior", "exterior":
            for effect in "moment", "shear":
                asked = framing(beam, deck=deck), position, effect
                assert factors(*asked, 20) == factors(*asked, 200) == factors(*asked, nan)
