"""Standing a train on a corner, and bounding it by its concentration, against rolling it."""

import numpy as np
import pytest
from pytest import approx

from loadrate.analysis.anchors import Anchors
from loadrate.analysis.beam import Beam
from loadrate.analysis.effects import Queries
from loadrate.analysis.fleet import Fleet
from loadrate.analysis.loads import Pattern, Train
from loadrate.analysis.piecewise import Piecewise
from loadrate.analysis.tops import tops
from loadrate.analysis.traffic import Traffic
from tests.oracle import random_layout

SEEDS = range(40)


def random_trains(rng):
    """Whole feet, so that axles often meet two knots at once."""
    trains = [Train((30.0,), track=float(rng.integers(5, 30)))]
    for stretch in 0.0, 0.0, 0.0, 0.0, 6.0, 16.0, np.inf:
        count = int(rng.integers(2 if stretch else 1, 9))
        axles, spacings = rng.uniform(2, 40, count), rng.integers(2, 22, count - 1) * 1.0
        cut = int(rng.integers(1, count)) if stretch else 0
        drops = bool(rng.random() < 0.25)
        trains.append(Train(tuple(axles), tuple(spacings), cut, stretch, drop_axles=drops))
    return trains


def random_lines(rng, seed):
    layout = random_layout(seed)
    steps = [(end, inertia) for _, end, inertia in layout["stiffness"]]
    beams = [
        Beam(layout["spans"], layout["cantilevers"], layout["hinges"], steps),
        Beam((rng.integers(10, 160, 1 + seed % 4) * 1.0).tolist()),
    ]
    for beam in beams:
        x = rng.choice(beam.stations(), 12)
        yield from (beam.moment_lines(x), beam.shear_lines(x), beam.reaction_lines())
    knots = np.sort([0.0, *rng.integers(1, 60, 2 + seed % 3), 60.0])  # a repeated one is a jump
    ordinates = rng.normal(size=(len(knots), 12)) * (rng.random((len(knots), 12)) < 0.6)
    yield Piecewise.through(knots, ordinates)


def everything(trains, lines):
    return np.ones((2, len(trains), len(lines)), dtype=bool)


@pytest.mark.parametrize("seed", SEEDS)
def test_both_agree_with_rolling(seed, monkeypatch):
    rng = np.random.default_rng(seed)
    trains = random_trains(rng)
    fleet = Fleet(trains)
    for lines in random_lines(rng, seed):
        quick = fleet.peaks(lines, everything(trains, lines)).size
        with monkeypatch.context() as patched:
            for shortcut in "place", "on_crests":
                patched.setattr(Anchors, shortcut, lambda _, __, wanted, ___: wanted)
            rolled = fleet.peaks(lines, everything(trains, lines)).size
        assert np.allclose(quick, rolled, rtol=1e-7, atol=1e-5)
        for sense in 0, 1:
            assert (fleet.ceilings(tops(lines, 1 + seed % 3, sense)) >= rolled[sense] - 1e-6).all()


@pytest.mark.parametrize("seed", range(4))
def test_the_placing_causes_the_effect(seed):
    rng = np.random.default_rng(seed)
    trains = random_trains(rng)
    traffic = Traffic([(Pattern("", train),) for train in trains])
    for lines in random_lines(rng, seed):
        model, line = np.arange(len(trains)), rng.integers(0, len(lines), len(trains))
        queries = Queries(model, line, 0 * line, 1 + 0 * line)
        effects = traffic.effects(lines, lines.knots[[0, -1], 0], queries)
        placed = [effects.placement(n).effect_on(lines.take([line[n]]))[0] for n in model]
        assert placed == approx(effects.size, abs=1e-4)


def test_no_digit_depends_on_the_other_trains():
    trains = random_trains(np.random.default_rng(0))
    lines = Beam([77.7]).moment_lines(np.linspace(1.0, 70.0, 9))
    together = Fleet(trains).peaks(lines, everything(trains, lines)).size
    for number, train in enumerate(trains[1:5], start=1):
        alone = Fleet([train]).peaks(lines, everything([train], lines)).size
        assert (alone[0, 0] == together[0, number]).all()


@pytest.mark.parametrize("spans", [[60], [100, 100], [100, 140, 100]])
def test_sagging_needs_no_rolling(spans, monkeypatch):
    monkeypatch.delattr("loadrate.analysis.fleet.Responses")
    lines = Beam(spans).moment_lines(spans[0] * np.array([0.3, 0.4, 0.5]))
    wanted = np.array([[[True] * 3], [[False] * 3]])
    found = Fleet([Train((8.0, 32.0, 32.0), (14.0, 14.0), 2, 16.0)]).peaks(lines, wanted)
    assert (found.size[0] > 600).all()
    if len(spans) == 1:  # the middle axle at midspan
        assert found.size[0, 0, 2] == approx(32 * 15 + 40 * 8)
