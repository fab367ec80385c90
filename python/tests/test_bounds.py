"""Bounds as a process pool and a forked worker see them."""

import multiprocessing
import pickle
from concurrent.futures import ProcessPoolExecutor

import networkx as nx
import pytest

import mbt

FORK = multiprocessing.get_context("fork")


def bounds_of_a_grid(seed=1):
    grid = mbt.from_networkx(nx.grid_2d_graph(4, 9), p="4/5")
    return mbt.bound_optimal_cost(grid, gap=10, search=mbt.Search.None_, seed=seed)


def first_test(bounds):
    return bounds.policy([None] * 59)


def endless():
    network = mbt.from_networkx(nx.complete_graph(12), p="1/5")
    return mbt.bound_optimal_cost(network, gap=0, until_limit=True).limit


def test_confident_bounds_lie_within_the_proved_ones_and_follow_the_seed():
    bounds = bounds_of_a_grid(seed=7)
    confident = bounds.confident
    assert bounds.lower <= confident.lower < confident.upper <= bounds.upper
    assert (confident.failure_probability, confident.seed) == (1e-9, 7)
    assert confident.runs > 1000
    assert bounds_of_a_grid(seed=7).confident == confident


def test_bounds_come_back_from_a_process_pool_with_their_policy():
    here = bounds_of_a_grid()
    with ProcessPoolExecutor(1, FORK) as pool:
        there = pool.submit(bounds_of_a_grid).result(timeout=60)
    assert (there.lower, there.upper, there.limit) == (here.lower, here.upper, here.limit)
    assert (there.confident, there.estimates) == (here.confident, here.estimates)
    assert first_test(there) == first_test(here)


def test_an_unpickled_policy_that_is_not_found_in_time_is_an_error():
    copy = pickle.loads(pickle.dumps(bounds_of_a_grid()))
    with mbt.LimitScope(time=1e-9), pytest.raises(mbt.LimitError, match="not found again"):
        first_test(copy)


def test_a_forked_worker_keeps_the_time_limit_of_its_parent():
    bounds_of_a_grid()
    with mbt.LimitScope(time=0.5), FORK.Pool(1) as pool:
        assert "time limit of 0.5 s" in pool.apply_async(endless).get(timeout=60)
