"""Loads that are rated along with a bridge's own come out as they do by themselves."""

import pytest
import yaml
from pytest import approx

from loadrate.decisions import result as assessing
from loadrate.decisions.result import assess_file
from tests.helpers import SAMPLES, bridge_data


def michigan(moment, **changes):
    member = {"capacity": {"moment": moment}}
    return bridge_data(member, agency="michigan", legal_loading="normal", **changes)


def both_ways(path, monkeypatch):
    together = assess_file(path)
    for name in "first_truck", "heaviest_class":
        monkeypatch.setattr(assessing, name, lambda *_: {})
    apart = assess_file(path)
    assert together.warnings == apart.warnings
    assert not apart.rated.besides
    rows = [[(r.method, r.level, r.vehicle) for r in it.rated.ratings] for it in (together, apart)]
    assert rows[0] == rows[1]
    assert (together.overload.name, together.overload.method) == (
        apart.overload.name,
        apart.overload.method,
    )
    assert together.state_rating.code == apart.state_rating.code
    assert together.state_rating.rating.rf == approx(apart.state_rating.rating.rf, rel=1e-4)
    return together, apart


@pytest.mark.parametrize("methods", [["lfr"], ["lrfr"], ["lfr", "lrfr"]])
def test_every_class_is_the_same(methods, write, monkeypatch):
    classes = set()
    for moment in 400, 900, 1300, 1500, 1700, 1900, 2100, 2600:
        with monkeypatch.context() as patched:
            together, apart = both_ways(write(michigan(moment, methods=methods)), patched)
        assert len(together.rated.besides) == 2
        classes.add(together.overload.name)
        if "A" in apart.overload.failed:
            assert together.overload.failed["A"].rf <= apart.overload.failed["A"].rf * (1 + 1e-4)
    assert {"A", "D"} < classes


@pytest.mark.parametrize("name", ["michigan-9-2", "steel-plate-girder", "frame-three-sided"])
def test_the_samples_are_the_same(name, monkeypatch):
    together, _ = both_ways(SAMPLES / f"{name}.yaml", monkeypatch)
    assert len(together.rated.besides) == 2


def test_timber_beside_steel_takes_them_by_allowable_stress(write, monkeypatch):
    data = yaml.safe_load((SAMPLES / "timber-sawn.yaml").read_text())
    data["members"] += michigan(9000)["members"]
    together, _ = both_ways(write(data | {"agency": "michigan", "methods": ["lfr"]}), monkeypatch)
    assert together.rated.besides["overload class"]["lfr"].rf < 1
