"""What is known of a continuous beam's lines from its reactions alone, against sampling them."""

import numpy as np
import pytest
from pytest import approx

from loadrate.analysis import lanes
from loadrate.analysis.anchors import Anchors
from loadrate.analysis.beam import Beam
from loadrate.analysis.crests import crests
from loadrate.analysis.fleet import Fleet
from loadrate.analysis.layouts import Layouts, Peaks
from loadrate.analysis.loads import Train
from loadrate.analysis.tops import tops, tops_together

SEEDS = range(30)


def random_beam(seed):
    """Spans of 6 to 200 ft side by side, and steps of up to 30 times the stiffness."""
    rng = np.random.default_rng(seed)
    spans = np.exp(rng.uniform(np.log(6), np.log(200), rng.integers(2, 7))).round()
    cantilevers = rng.integers(3, 25, 2) * (rng.random(2) < 0.3)
    length = spans.sum() + cantilevers.sum()
    ends = sorted({*rng.integers(1, length, rng.integers(0, 8)).tolist(), length})
    steps = [(float(end), float(np.exp(rng.uniform(0, 3.4)))) for end in ends]
    return Beam(spans.tolist(), cantilevers.tolist(), (), steps), rng


def random_trains(rng):
    trains = []
    for stretch in 0.0, 0.0, 0.0, 0.0, 16.0:
        count = int(rng.integers(2, 9))
        axles, spacings = rng.uniform(2, 40, count), rng.integers(2, 22, count - 1) * 1.0
        trains.append(Train(tuple(axles), tuple(spacings), 1 if stretch else 0, stretch))
    return trains


def settled(trains, lines):
    wanted = np.ones((len(trains), len(lines)), dtype=bool)
    peaks = Peaks(*np.zeros((4, *wanted.shape)))
    return ~Anchors(trains, Layouts(trains)).on_crests(lines, wanted, peaks), peaks.size


@pytest.mark.parametrize("seed", SEEDS)
def test_a_train_that_is_settled_on_a_crest_is_at_its_worst(seed, monkeypatch):
    beam, rng = random_beam(seed)
    trains, lines = random_trains(rng), beam.moment_lines(beam.stations())
    is_settled, sizes = settled(trains, lines)
    for shortcut in "place", "on_crests":
        monkeypatch.setattr(Anchors, shortcut, lambda _, __, wanted, ___: wanted)
    rolled = Fleet(trains).peaks(lines, np.ones((2, *sizes.shape), dtype=bool)).size[0]
    assert sizes[is_settled] == approx(rolled[is_settled], rel=1e-7, abs=1e-5)
    assert (sizes <= rolled + 1e-5).all()


def test_the_middle_of_a_usual_span_is_settled_and_the_part_near_a_pier_is_not():
    truck = Train((8.0, 32.0, 32.0), (14.0, 14.0))
    lines = Beam([100, 100]).moment_lines(np.array([40.0, 79.0, 81.0]))
    is_settled, sizes = settled([truck], lines)
    # Past 0.8 L, a load near the far end hogs the section: the slope there is 1 - 1.25 x / L.
    assert crests(lines).holds.tolist() == [True, True, False]
    assert is_settled[0, 0]

    def ordinate(a):
        return min(a, 40) * (100 - max(a, 40)) / 100 - 0.4 * a * (100**2 - a**2) / (4 * 100**2)

    assert sizes[0, 0] == approx(8 * ordinate(26) + 32 * ordinate(40) + 32 * ordinate(54))


def test_a_line_bends_upward_as_far_as_the_fixed_point_of_the_next_span():
    # On three equal spans, a moment over one pier carries a quarter of itself over to the other.
    found = crests(Beam([100, 100, 100]).moment_lines(np.array([40.0, 150.0, 260.0])))
    assert found.clear[1, :2] == approx([80, 100])
    assert found.clear[0, 1:] == approx([100, 80])


@pytest.mark.parametrize("seed", SEEDS)
def test_a_lane_load_on_a_crest_covers_all_that_is_positive(seed):
    beam, _ = random_beam(seed)
    places = np.linspace(0, beam.length, 20_001)[:, None]
    every = beam.stations()
    for x in every[crests(beam.moment_lines(every)).holds][::5]:
        line = beam.moment_lines(np.array([x]))
        heights = np.maximum(line.at(places)[:, 0], 0.0)
        (area,), (peak,) = lanes.ordinates(line, 0, beam.supports, False)
        assert area == approx(np.trapezoid(heights, places[:, 0]), rel=1e-4)
        assert peak == approx(max(heights.max(), line.at(x)[0]), rel=1e-4)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_steps_lie_on_or_just_above_every_line(seed):
    beam, _ = random_beam(seed)
    x, spans = beam.stations(), len(beam.supports) - 1
    every = [
        (lines(x), sense) for lines in (beam.moment_lines, beam.shear_lines) for sense in (0, 1)
    ]
    together = tops_together(every[0][0].reactions.shapes, every, spans)
    steps = [
        *np.hsplit(together.signed, 4),
        *(tops(beam.reaction_lines(), spans, s).signed for s in (0, 1)),
    ]
    every += [(beam.reaction_lines(), sense) for sense in (0, 1)]
    cells, width = together.grid.cells, together.width
    within = (np.arange(cells)[:, None] + np.linspace(0.001, 0.999, 20)) * width
    for (lines, sense), found in zip(every, steps, strict=True):
        sampled = ((1 - 2 * sense) * lines.at(within[..., None])).max(axis=1)
        assert (found >= sampled - 1e-9).all()
        size = np.abs(lines.at(within[..., None])).max(axis=(0, 1)).max()
        assert np.median(found - sampled) < 0.05 * size
