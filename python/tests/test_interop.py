import itertools
import pickle
from fractions import Fraction

import networkx as nx
import pytest

import mbt


def test_neither_library_is_imported(python):
    run = python("-c", "import sys, mbt; print({'networkx', 'sage', 'pytest'} & set(sys.modules))")
    assert run.stdout == "set()\n"


def test_f_is_whether_the_graph_stays_connected():
    graph = nx.grid_2d_graph(2, 3)
    system = mbt.from_networkx(graph, p=0.9)
    for outcome in itertools.product([0, 1], repeat=system.size):
        left = nx.Graph(itertools.compress(graph.edges, outcome))
        left.add_nodes_from(graph)
        connected = mbt.certificate_of(system, outcome) == mbt.Certificate.One
        assert connected == nx.is_connected(left)


def test_attributes_and_parallel_edges():
    graph = nx.MultiGraph()
    graph.add_edge("a", "b", p=0.1, cost=3)
    graph.add_edge("a", "b")
    graph.add_edge("b", "c", p="1/3", name="bridge")
    assert mbt.from_networkx(graph, p="1/2").variables == [
        mbt.Variable("1/10", 3, "a-b"),
        mbt.Variable("1/2", 1, "a-b_2"),
        mbt.Variable("1/3", 1, "bridge"),
    ]


def test_a_graph_is_read_like_its_file(tmp_path):
    graph = nx.MultiGraph([("a", "b"), ("a", "b"), ("a", "b_2"), ("b", "b_2")])
    nx.set_edge_attributes(graph, 0.25, "p")
    nx.write_graphml(graph, tmp_path / "graph.graphml")
    assert mbt.from_networkx(graph) == mbt.read_instance(tmp_path / "graph.graphml")


def test_any_vertices_give_names_that_a_file_can_hold():
    graph = nx.Graph([("a\nb", "c", {"name": None}), ("c", frozenset(range(100)))])
    system = mbt.from_networkx(graph, p=0.5)
    assert [variable.name for variable in system.variables] == ["a b-c", "x2"]
    assert pickle.loads(pickle.dumps(system)).variables == system.variables


@pytest.mark.parametrize(
    ("graph", "message"),
    [
        (nx.DiGraph([(0, 1)]), "directed"),
        (nx.path_graph(2), "the edge 0-1 has no attribute 'p'"),
        (nx.Graph([(0, 1, {"p": "high"})]), "0-1: 'high' is not a number"),
        (nx.Graph([(0, 1, {"p": 2})]), "0-1: p is 2"),
        (nx.Graph([(0, 1, {"p": 1, "cost": None})]), "0-1: p is 1 and the cost None"),
        (nx.Graph({0: {1: {"p": 1}}, 2: {}}), "2 components"),
    ],
)
def test_a_bad_graph_is_refused(graph, message):
    with pytest.raises(mbt.InputError, match=message):
        mbt.from_networkx(graph)


@pytest.fixture(scope="module")
def sage():
    return pytest.importorskip("passagemath_modules")


@pytest.mark.parametrize(
    ("make", "form"),
    [
        (lambda sage: sage.matroids.catalog.Fano(), mbt.Matroid.Linear),
        (lambda sage: sage.matroids.catalog.NonFano(), mbt.Matroid.Linear),
        (lambda sage: sage.matroids.catalog.Vamos(), mbt.Matroid.Bases),
        (lambda sage: sage.matroids.Uniform(2, 5).dual(), mbt.Matroid.Bases),
        (
            lambda sage: sage.Matroid(sage.matrix(sage.QQ, [[1, 0, 2], [0, 1, 0]])),
            mbt.Matroid.Bases,
        ),
    ],
)
def test_a_sage_matroid_keeps_its_ranks(sage, make, form):
    theirs = make(sage)
    system = mbt.from_sage(theirs, p="1/2")
    elements = sorted(theirs.groundset())
    assert isinstance(system.matroid.form, form)
    assert [variable.name for variable in system.variables] == list(map(str, elements))
    for mask, rank in enumerate(system.matroid.rank_table()):
        assert rank == theirs.rank([e for i, e in enumerate(elements) if mask >> i & 1])


def test_a_graphic_sage_matroid_stays_a_graph(sage):
    graphs = pytest.importorskip("passagemath_graphs")
    edges = [(0, 1, "b"), (0, 1, "a"), (1, 2, "e"), (2, 2, "d"), (2, 0, "c")]
    theirs = sage.Matroid(graphs.Graph(edges, multiedges=True, loops=True))
    matroid = mbt.from_sage(theirs, p="1/2").matroid
    assert isinstance(matroid.form, mbt.Matroid.Graphic)
    for mask, rank in enumerate(matroid.rank_table()):
        assert rank == theirs.rank([e for i, e in enumerate("abcde") if mask >> i & 1])


def test_sage_numbers_and_values_by_element(sage):
    p = {0: sage.QQ((1, 3)), 1: sage.RR(0.1), 2: sage.ZZ(1)}
    system = mbt.from_sage(sage.matroids.Uniform(2, 3), p, cost=[1, 2, sage.ZZ(10) ** 30])
    assert system.probabilities == [Fraction(1, 3), Fraction(1, 10), 1]
    assert system.costs == [1, 2, 10**30]
    assert mbt.Instance.k_of_n(sage.ZZ(1), [p[0]]).classes[0].k == 1
    with pytest.raises(mbt.InputError, match="p has no value for the element 3"):
        mbt.from_sage(sage.matroids.Uniform(2, 4), p)
    with pytest.raises(mbt.InputError, match="up to 63 elements"):
        mbt.from_sage(sage.matroids.Uniform(40, 80), 1)
