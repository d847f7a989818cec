import numpy as np
import pytest
from pytest import approx

from loadrate.analysis.beam import Beam
from loadrate.analysis.envelope import BeamEnvelopes
from loadrate.analysis.loads import Pattern
from loadrate.analysis.search import Lowest, Terrain, refine, score
from loadrate.inputs.catalog import Catalog
from loadrate.rating.load_models import train_of
from tests.oracle import random_layout


@pytest.mark.parametrize("seed", range(40))
def test_the_search_finds_the_closed_form_peak_of_every_truck(seed):
    layout = random_layout(seed)
    steps = [(end, inertia) for _, end, inertia in layout["stiffness"]]
    beam = Beam(layout["spans"], layout["cantilevers"], layout["hinges"], steps)
    trains = [train for v in Catalog() if (train := train_of(v)).is_plain][seed % 5 :: 5]
    # A factor keeps a pattern off the closed-form path.
    models = [(Pattern("x", train, factor),) for factor in (1.0, 2.0) for train in trains]
    closed, searched = np.reshape(
        [peak.value for peak in BeamEnvelopes(beam, models).greatest_moments], (2, -1)
    )
    assert searched / 2 == approx(
        closed, rel=2e-4 if any(layout["cantilevers"]) or layout["hinges"] else 2e-5
    )


def test_a_reserve_that_runs_out_only_between_stations_is_found():
    lowest = Lowest(1)

    def evaluate(rows, x):
        reserve, demand = 0.999 - (1 - ((x - 45) / 55) ** 2), np.ones(len(x))
        lowest.offer(rows, score(reserve, demand), x, x)
        return reserve, demand

    x = np.linspace(0, 100, 11)
    reserve, demand = evaluate(np.zeros(11, int), x)
    terrain = Terrain(np.full(11, 100.0), np.zeros(11))
    refine((x, reserve[None], demand[None]), terrain, lambda: lowest.scores, evaluate)
    places, index = lowest.holder(0)
    assert places[index] == approx(45, abs=55 * 0.001**0.5)


def test_of_scores_that_tie_the_least_rank_stays_whichever_comes_first():
    for ranks in (7.0, 3.0), (3.0, 7.0):
        lowest = Lowest(1)
        for rank, size in zip(ranks, (2.0, 2.0 - 1e-14), strict=True):
            lowest.offer(np.array([0]), np.array([size]), np.array([rank]), rank)
        assert lowest.holder(0) == (3.0, 0)
        lowest.offer(np.array([0, 0]), np.array([1.9, 2.0]), np.array([9.0, 1.0]), "lower")
        assert lowest.holder(0) == ("lower", 0)


@pytest.mark.parametrize("rows_come_free", [False, True])
def test_each_row_is_searched_to_its_own_peak(rows_come_free):
    peaks, lowest = np.linspace(45.2, 54.9, 12), Lowest(12)

    def evaluate(rows, x):
        reserve, demand = np.ones(len(x)), 1 - ((x - peaks[rows]) / 55) ** 2
        lowest.offer(rows, score(reserve, demand), x, x)
        return reserve, demand

    x = np.linspace(0, 100, 11)
    known = np.reshape(evaluate(np.arange(12).repeat(11), np.tile(x, 12)), (2, 12, 11))
    terrain = Terrain(np.full(11, 100.0), np.zeros(11))
    refine((x, *known), terrain, lambda: lowest.scores, evaluate, 1e-6, rows_come_free)
    assert lowest.scores == approx(1, abs=1e-6)
