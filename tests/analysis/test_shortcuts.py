"""The quick routes must agree with the exact ones."""

import numpy as np
import pycba
import pytest
from pytest import approx

from loadrate.analysis.beam import Beam
from loadrate.analysis.concurrent import concurrent
from loadrate.analysis.effects import Queries
from loadrate.analysis.loads import Pattern, Train
from loadrate.analysis.piecewise import Piecewise
from loadrate.analysis.statics import Loads, Statics
from loadrate.analysis.tops import triangles
from loadrate.analysis.traffic import Traffic
from loadrate.inputs.catalog import Catalog
from loadrate.inputs.problems import Place
from loadrate.inputs.spec_reader import bundled_agency
from loadrate.rating.load_models import notional_load, vehicle_load
from tests.helpers import vehicle
from tests.oracle import random_layout

SPEC = bundled_agency("michigan", Place()).spec
LOADS = [
    *(notional_load(name, SPEC, Catalog()) for name in ("HL-93", "HS20-lane", "lane-type")),
    *(
        vehicle_load(vehicle(name), ["michigan-legal"], SPEC, Catalog())
        for name in ("MI-5 normal", "MI-23 designated", "MI-1 normal", "NRL", "M1")
    ),
]


def setting(seed):
    layout = random_layout(seed)
    steps = [(end, inertia) for _, end, inertia in layout["stiffness"]]
    beam = Beam(layout["spans"], layout["cantilevers"], layout["hinges"], steps)
    return beam, beam.stations(), Traffic([load.on(100, beam.length)[0] for load in LOADS])


def every_query(lines, sense, actions):
    model, line = np.indices((len(LOADS), len(lines))).reshape(2, -1)
    return Queries(model, line, np.full_like(line, sense), actions[line])


@pytest.mark.parametrize("seed", range(25))
@pytest.mark.parametrize("sense", [0, 1])
def test_a_ceiling_is_never_below_the_exact_effect(seed, sense):
    beam, x, traffic = setting(seed)
    for lines, actions in (
        (beam.moment_lines(x), beam.moment_actions(x, sense)),
        (beam.shear_lines(x), beam.shear_actions(x, sense)),
    ):
        exact = traffic.effects(lines, beam.supports, every_query(lines, sense, actions), 0.3).size
        impact = np.full((len(LOADS), len(x)), 0.3)
        ceilings = traffic.ceilings(
            lines, beam.supports, sense, actions, np.arange(len(LOADS)), impact
        )
        assert (ceilings.ravel() >= exact - 1e-6).all()


def random_train(rng):
    count = int(rng.integers(1, 14))
    if count == 1 and rng.random() < 0.7:
        return Train((rng.uniform(20, 150),), track=rng.uniform(5, 25))
    axles, spacings = rng.uniform(2, 40, count), rng.choice([3.5, 4, 9, 14, 32], count - 1)
    stretch = float(rng.choice([0, 16, np.inf])) if count > 1 else 0.0
    return Train(tuple(axles), tuple(spacings), count // 2, stretch, drop_axles=rng.random() < 0.3)


@pytest.mark.parametrize("seed", range(30))
def test_a_simple_span_s_ceiling_is_never_below_the_exact_effect(seed):
    rng = np.random.default_rng(seed)
    # Whole feet let axles stand on a station and a support at once.
    beam = Beam([float(rng.choice([4, 14, 18, 40, rng.uniform(3, 250)]))])
    x = np.concatenate([beam.stations(), rng.uniform(0, beam.length, 5)])
    models = [(Pattern("train", random_train(rng)),) for _ in LOADS]
    for traffic in Traffic(models), Traffic([load.on(250, beam.length)[0] for load in LOADS]):
        for sense in 0, 1:
            for lines, actions in (
                (beam.moment_lines(x), beam.moment_actions(x, sense)),
                (beam.shear_lines(x), beam.shear_actions(x, sense)),
            ):
                assert triangles(lines, sense)
                queries = every_query(lines, sense, actions)
                exact = traffic.effects(lines, beam.supports, queries, 0.3).size
                asked = (actions, np.arange(len(LOADS)), np.full((len(LOADS), len(x)), 0.3))
                ceilings = traffic.ceilings(lines, beam.supports, sense, *asked)
                assert (ceilings.ravel() >= exact - 1e-9).all()


def test_a_line_that_ends_above_zero_is_no_triangle():
    line = Piecewise.through(np.array([0.0, 4, 10]), np.array([[0.5], [1], [0]]))
    assert triangles(line, 0) is None


@pytest.mark.parametrize("seed", [1, 4, 7])
def test_concurrent_moments_are_those_of_the_placed_loads(seed):
    beam, x, traffic = setting(seed)
    x = x[::4]
    shears, moments = beam.shear_lines(x), beam.moment_lines(x)
    queries = every_query(shears, 1, beam.shear_actions(x, 1))
    effects = traffic.effects(shears, beam.supports, queries)
    placed = [
        effects.placement(n).effect_on(moments.take([line]))[0]
        for n, line in enumerate(queries.line)
    ]
    assert concurrent(effects, moments, np.zeros(len(placed))) == approx(placed, abs=1e-3)


def test_statics_against_pycba():
    peer = pycba.BeamAnalysis(
        [50, 70], [1.0, 2.5], [-1, 0] * 3, [[1, 1, 1.5], [2, 3, 2.0, 10, 25], [2, 2, 30, 45]]
    )
    peer.analyze()
    beam = Beam([50, 70], stiffness=[(50, 1.0), (120, 2.5)])
    statics = Statics([Loads(beam, [(95, 30)], [(0, 50, 1.5), (60, 85, 2.0)])])
    assert statics.reactions[0] == approx(peer.beam_results.R)
    second = peer.beam_results.vRes[1]
    inside = slice(2, -2)
    assert statics.moments(second.x[inside])[0] == approx(second.M[inside], abs=1e-6)
    assert statics.shears(second.x[inside])[0] == approx(second.V[inside], abs=1e-6)


def test_redistribution_moves_a_tenth_of_the_pier_moment_into_the_spans():
    """Two equal spans under a uniform load have wL^2/8 over the pier and wL^2/16 at midspan."""
    areas = Beam([40, 40]).moment_lines(np.array([20.0, 40.0]), redistribution=0.1).area()
    assert areas == approx([100 + 0.1 * 200 / 2, -0.9 * 200])
