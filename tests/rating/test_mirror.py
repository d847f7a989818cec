"""Only half of a symmetric member is rated, so any lack of symmetry must be noticed."""

from copy import deepcopy
from dataclasses import fields

import pytest
import yaml
from pytest import approx

from loadrate.decisions.result import assess_file
from loadrate.rating import member as preparing
from loadrate.structures.checks import Checks
from tests.helpers import SAMPLES, bridge_data

GIVEN = {"moment": 3000, "negative_moment": 3000, "shear": 500}
PLAIN = {"capacity": [GIVEN], "dead_loads": [{"kind": "DC", "uniform": 1.0}]}
SPANS = {"spans": [60, 80, 60], "methods": ["lfr"]}


def plate_girder(**section):
    data = yaml.safe_load((SAMPLES / "steel-plate-girder.yaml").read_text())
    data["members"][0]["section"] |= section
    data["members"][0]["position"] = "interior"
    return data | {"methods": ["lfr"]}


def with_member(data, **keys):
    data = deepcopy(data)
    data["members"][0] |= keys
    return data


def weaker(key, start, end):
    rest = {name: size for name, size in GIVEN.items() if name != key}
    parts = [{"to": start}, {"from": start, "to": end}, {"from": end}]
    sizes = GIVEN[key], GIVEN[key] / 2, GIVEN[key]
    ranges = [part | {key: size} for part, size in zip(parts, sizes, strict=True)]
    return bridge_data(PLAIN | {"capacity": [rest, *ranges]}, **SPANS)


def loaded(*loads):
    return bridge_data(PLAIN | {"dead_loads": [*PLAIN["dead_loads"], *loads]}, **SPANS)


def stiffened(*inertias):
    parts = [{"to": 60}, {"from": 60, "to": 140}, {"from": 140}]
    steps = [part | {"inertia": size} for part, size in zip(parts, inertias, strict=True)]
    return bridge_data(PLAIN | {"stiffness": steps}, **SPANS)


SYMMETRIC = {
    "given": bridge_data(PLAIN, **SPANS),
    "two spans": bridge_data(PLAIN, spans=[70, 70], cantilevers=[8, 8]),
    "simple": bridge_data(PLAIN),
    "hung span": bridge_data(PLAIN, hinges=[75, 125], **SPANS),
    "stepped": stiffened(2e4, 5e4, 2e4),
    "plate girder": plate_girder(),
}
LOPSIDED = {
    "sagging": weaker("moment", 171, 172),
    "hogging": weaker("negative_moment", 139, 141),
    "shear": weaker("shear", 199, 199.5),
    "point load": loaded({"kind": "DC", "point": 0.1, "at": 176}),
    "unequal loads": loaded(*({"kind": "DC", "point": x / 1e3, "at": x} for x in (24, 176))),
    "kinds of load": loaded(
        {"kind": "DC", "point": 9, "at": 24}, {"kind": "DW", "point": 9, "at": 176}
    ),
    "stiffness": stiffened(2e4, 5e4, 2.001e4),
    "stiffness alone": with_member(stiffened(2e4, 5e4, 8e4), dead_loads=[]),
    "spans": bridge_data(PLAIN, spans=[60, 80, 60.01]),
    "cantilever": bridge_data(PLAIN, spans=[70, 70], cantilevers=[0, 8]),
    "hinge": bridge_data(PLAIN, hinges=[125], **SPANS),
    "braces": plate_girder(braces=[25, 50, 75, 87.5, 112.5, 125, 170, 215, 265, 290, 315]),
    "stiffeners": plate_girder(
        stiffeners=[{"to": 170, "spacing": 60}, {"from": 170, "spacing": 75}]
    ),
}


def in_detail(path):
    rated = assess_file(path).rated
    return rated.members[0], [(r.effect, r.rf, r.location_ft) for r in rated.details]


@pytest.mark.parametrize("name", [*SYMMETRIC, *LOPSIDED])
def test_the_ratings_are_those_of_the_whole_member(name, write, monkeypatch):
    path = write((SYMMETRIC | LOPSIDED)[name])
    member, quick = in_detail(path)
    monkeypatch.setattr(preparing, "distinct_parts", lambda _: {})
    whole_member, whole = in_detail(path)
    assert whole_member.contending == whole_member.equations
    assert [rf for _, rf, _ in quick] == approx([rf for _, rf, _ in whole], rel=1e-4)
    assert [x for *_, x in quick] == approx([x for *_, x in whole], abs=0.5)

    stations = [
        sum(len(e.series.stations) for e in its) for its in (member.contending, member.equations)
    ]
    if name in SYMMETRIC:
        assert stations[0] < 0.6 * stations[1]


@pytest.mark.parametrize(
    ("name", "effect", "x"),
    [("sagging", "moment", 172), ("hogging", "negative_moment", 140), ("shear", "shear", 199.5)],
)
def test_a_short_weak_length_on_the_right_governs(name, effect, x, write):
    _, found = in_detail(write(LOPSIDED[name]))
    assert next(place for its, _, place in found if its == effect) == approx(x, abs=0.01)


def test_the_mirror_knows_every_field_of_a_check():
    # A new one must be compared and halved in structures/mirror.py, unless it cannot differ.
    compared = {"x", "actions", "limits", "permanent", "pedestrian", "share", "companion"}
    compared |= {"loaded_length", "span"}
    uniform = {"lines", "senses", "supports", "parts", "lane_weight", "surcharge", "fill"}
    assert {field.name for field in fields(Checks)} == compared | uniform
