"""Reactions and uplift, with the dead load factors of Indiana 403-2.01."""

import numpy as np
import pytest
from pytest import approx

from loadrate.rating import member as preparing
from tests.helpers import details, row, warned

# A 20-ft span with a 10-ft cantilever. A kip on the tip lifts the far support by half a kip.
LAYOUT = {"spans": [20], "cantilevers": [0, 10], "agency": "indiana"}
MEMBER = {
    "capacity": {"moment": 9000, "negative_moment": 9000},
    "dead_loads": [{"kind": "DC", "uniform": 2}, {"kind": "DW", "point": 4, "at": 30}],
}
DC, DW = 2 * 30 * 5 / 20, -2.0
PRESSING = 1.33 * (25 + 25 * 0.8) + 0.64 * 10
LIFTING = 1.33 * (25 * 0.5 + 25 * 0.3) + 0.64 * 2.5


def test_each_dead_load_takes_the_factor_that_is_worse(rated):
    result = rated(MEMBER, **LAYOUT)
    far, _ = result.members[0]["reactions"]
    assert far["max"] == approx(1.25 * DC + 0.65 * DW + 1.75 * PRESSING)
    assert far["min"] == approx(0.9 * DC + 1.5 * DW - 1.75 * LIFTING)
    assert warned(
        result, f"lifts it off the support at 0 ft, by up to {np.ceil(-10 * far['min']) / 10:g}"
    )


def test_a_hold_down_is_rated(rated):
    result = rated(MEMBER | {"hold_down": 30}, **LAYOUT)
    rating = row(details(result), "HL-93", "inventory", effect="uplift")
    assert rating["rf"] == approx((30 + 0.9 * DC + 1.5 * DW) / (1.75 * LIFTING))
    assert row(result.ratings, "HL-93", "inventory")["effect"] == "uplift"
    assert not warned(result, "lifts it")


@pytest.mark.parametrize(("agency", "method"), [("michigan", "lfr"), ("indiana", "lrfr")])
@pytest.mark.parametrize("spans", [[20, 45], [30, 100, 30], [150, 210, 150]])
def test_no_uplift_is_missed_by_taking_a_beam_for_heavy(agency, method, spans, rated, monkeypatch):
    def warnings():
        members = (MEMBER | {"dead_loads": {"kind": "DC", "uniform": 0.1 * 2**n}} for n in range(9))
        return [
            rated(each, spans=spans, agency=agency, methods=[method]).warnings for each in members
        ]

    quick = warnings()
    monkeypatch.setattr(preparing, "is_weighed_down", lambda *_: False)
    assert quick == warnings()
    assert any("lifts it" in note for note in quick[0])


def test_a_beam_that_only_just_lifts_is_warned_of(rated):
    # On two equal spans, a uniform load puts 3/8 of one on each end support.
    def with_weight(klf):
        member = MEMBER | {"dead_loads": {"kind": "DC", "uniform": klf}}
        return rated(member, spans=[150, 150], agency="indiana", methods=["lrfr"])

    pull = -with_weight(0.01).members[0]["reactions"][0]["min"] + 0.9 * 0.01 * 150 * 3 / 8
    assert warned(with_weight(0.99 * pull / (0.9 * 150 * 3 / 8)), "lifts it")


def test_a_beam_that_stays_down_gets_no_warning(rated):
    heavy = MEMBER | {"dead_loads": {"kind": "DC", "uniform": 3}}
    assert not warned(rated(heavy, spans=[60, 60]), "lifts it")
