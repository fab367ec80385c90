"""The examples on the paper's open problems, and the families that docs/open-problems.md gives."""

import runpy
from fractions import Fraction
from pathlib import Path

import networkx as nx
import pytest

import mbt

EXAMPLES = Path(__file__).parents[1] / "examples"
CONJECTURES = {
    each.claim.id: each
    for script in sorted(EXAMPLES.glob("*.py"))
    for each in runpy.run_path(str(script)).values()
    if isinstance(each, mbt.Conjecture)
}


@pytest.mark.parametrize("name", CONJECTURES)
def test_every_candidate_can_be_searched_by_size(name):
    result = CONJECTURES[name].search(by_size=True, climbs=1, max_variables=2, time=2)
    first, second = result.growth.by_size[:2]
    assert first.value == 1
    assert second.value == CONJECTURES[name](second.witness.instance) >= 1


def one_class(k, *groups):
    """Each group is a count, a probability and a cost."""
    variables = [mbt.Variable(p, cost) for count, p, cost in groups for _ in range(count)]
    return mbt.Instance.partition([mbt.ClassSpec(k, variables)])


def graph(*groups):
    """Each group is a list of edges and their probability."""
    matroid = mbt.Matroid.graphic([edge for edges, _ in groups for edge in edges])
    return mbt.Instance.general(matroid, [mbt.Variable(p) for edges, p in groups for _ in edges])


def path(first, length):
    return [(vertex, vertex + 1) for vertex in range(first, first + length)]


def blocked_list(m):
    return one_class(m + 2, (m, 1, 2), (1, 0, 2), (1, "1/2", 2 * m))


def all_blocked(m):
    return one_class(m + 1, (m, 1, 6), (m, 0, 7), (1, "0.51", 3 * m), (1, "0.9999", 7))


def ladder(m):
    rungs = [(count, p, 2**rung) for rung in range(m) for count, p in [(2, 0), (1, "0.501")]]
    return one_class(1, (1, "0.999999", 1), *rungs)


def late_bridge(m):
    return graph((path(2, m), 1), ([(0, 1)] * m, 0), (path(1, 1), 0))


def dead_bundle(m):
    return graph(([(0, 1)] * m, 0), (path(1, 1), Fraction(1, m**2)))


def ring_and_tail(m):
    """A ring and a path are also two classes, and the solvers see the symmetry of those."""
    ring = mbt.ClassSpec(4 * m - 1, [mbt.Variable(1 - Fraction(1, m))] * (4 * m))
    tail = mbt.ClassSpec(m**2, [mbt.Variable(1 - Fraction(1, m**2))] * m**2)
    return mbt.Instance.partition([ring, tail])


@pytest.mark.parametrize(
    ("name", "family", "figures"),
    [
        ("inside-out-and-cheapest", blocked_list, {4: 5, 8: 9, 16: 17}),
        ("ratios-and-cheapest", all_blocked, {4: 6.43, 8: 11.85, 16: 21.68}),
        ("five-lists", all_blocked, {4: 7.74, 8: 16.87, 16: 33.12}),
        ("doubling", ladder, {2: 5.24, 3: 7.61, 4: 10.03}),
        ("doubling-twice-the-cap", ladder, {2: 3.5, 4: 3.5}),
        ("running-cap", ladder, {2: 3, 4: 3}),
        ("opt1-and-mirror", late_bridge, {2: 4, 4: 8}),
        ("likeliest-cut", dead_bundle, {4: 16 / 5, 8: 64 / 9}),
        ("cut-per-test", ring_and_tail, {4: 1.56, 8: 2.51}),
    ],
)
def test_the_families_have_the_figures_in_the_manual(name, family, figures):
    for m, figure in figures.items():
        assert float(CONJECTURES[name](family(m))) == pytest.approx(figure, abs=0.005)


def test_the_record_of_cut_per_test_has_the_figure_in_the_manual():
    record = mbt.read_instance(EXAMPLES / "ring-and-bundles.csv")
    assert float(CONJECTURES["cut-per-test"](record)) == pytest.approx(1.42, abs=0.005)


@pytest.mark.parametrize(
    ("name", "figure"), [("opt1-and-mirror", 3.13), ("likeliest-cut", 1.17), ("cut-per-test", 1)]
)
def test_a_grid_has_the_figures_in_the_manual(name, figure):
    grid = nx.grid_2d_graph(3, 4)
    for i, edge in enumerate(grid.edges):
        grid.edges[edge]["p"] = Fraction(5 + 37 * i % 91, 100)
    assert float(CONJECTURES[name](mbt.from_networkx(grid))) == pytest.approx(figure, abs=0.005)
