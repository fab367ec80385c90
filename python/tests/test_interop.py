import itertools
import json
import pickle
from fractions import Fraction

import networkx as nx
import pytest

import mbt


def test_neither_library_is_imported(python):
    run = python(
        "-c", "import sys, mbt; print({'networkx', 'sage', 'pytest', 'pandas'} & set(sys.modules))"
    )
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
    graph.add_edge("a", "b", cost=1)
    graph.add_edge("b", "c", p="1/3", cost=Fraction(1), name="bridge")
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


def test_defaults_and_other_headings_count_as_in_a_file(tmp_path):
    graph = nx.Graph([("a", "b", {"reliability": 0.5}), ("b", "c", {"Cost": 2.5})])
    graph.graph["edge_default"] = {"reliability": 0.9, "Cost": 4.0}
    graph.nodes["a"]["label"] = "Mill"
    nx.write_graphml(graph, tmp_path / "graph.graphml")
    expected = [mbt.Variable("1/2", 4, "Mill-b"), mbt.Variable("9/10", "5/2", "b-c")]
    assert mbt.from_networkx(graph).variables == expected
    assert mbt.read_instance(tmp_path / "graph.graphml").variables == expected
    assert mbt.parse_instance(json.dumps(nx.node_link_data(graph))).variables == expected


def test_attributes_may_be_chosen():
    long = Fraction(1, 10**5000 + 1)
    graph = nx.DiGraph([(1, "1", {"up": long, "km": 7, "cost": 2})])
    with pytest.warns(UserWarning, match="'cost'|directions") as notes:
        system = mbt.from_networkx(graph, p_attribute="up", cost_attribute="km", undirected=True)
    assert (system.probabilities, system.costs) == ([long], [7])
    assert [note.filename for note in notes] == [__file__] * 2
    assert mbt.from_networkx(nx.path_graph(2), p=0.5, p_attribute="up").probabilities == [0.5]


def test_rows_are_read_like_a_sheet():
    rows = [
        {"Subsystem": "fans", "Needed": 1, "Tag": "F1", "Uptime": 0.1, "Cost": 1.125},
        {"Tag": "F2", "Uptime": "1/3", "Cost": 0, "Needed": float("nan")},
    ]
    sheet = "class,k,name,p,cost\nfans,1,F1,0.1,9/8\nfans,1,F2,1/3,0"
    assert mbt.from_rows(rows, columns={"p": "Uptime"}) == mbt.parse_instance(sheet)
    assert mbt.from_rows([{"from": 1, "to": 2.0}], p=1).variables == [mbt.Variable(1, 1, "1-2")]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([], "rows: no row is a header"),
        ([("a", "b")], "a list of dictionaries"),
        ([{"from": "a", "to": "b", "p": p} for p in (1, 90)], "rows:2: column p"),
        ([{"from": "a", "to": "b", "p": 1, "cost": "1.250"}], "ambiguous"),
    ],
)
def test_bad_rows_are_refused(rows, message):
    with pytest.raises(mbt.InputError, match=message):
        mbt.from_rows(rows)


def test_rows_that_move_are_announced():
    rows = [{"class": group, "k": 1, "p": 1, "name": name} for group, name in ("aA", "bB", "aC")]
    with pytest.warns(UserWarning, match="'C' now comes before 'B'"):
        system = mbt.from_rows(rows)
    assert [system.index_of(row["name"]) for row in rows] == [0, 2, 1]
    assert mbt.parse_with_notes("class,k,p\na,1,1\nb,1,1\na,1,1").input_order == [0, 2, 1]


def test_a_data_frame_keeps_its_index_and_its_gaps():
    pandas = pytest.importorskip("pandas")
    lines = pandas.DataFrame(
        {"bus0": [1, 2], "bus1": [2, 3], "p": pandas.array([0.1, None], dtype="Float64")},
        index=pandas.Index(["L1", "L2"], name="name"),
    )
    assert mbt.from_rows(lines, p="1/2").variables == [
        mbt.Variable("1/10", 1, "L1"),
        mbt.Variable("1/2", 1, "L2"),
    ]


def test_any_vertices_give_names_that_a_file_can_hold():
    graph = nx.Graph([("a\nb", "c", {"name": None}), ("c", frozenset(range(100)))])
    system = mbt.from_networkx(graph, p=0.5)
    assert [variable.name for variable in system.variables] == ["a b-c", "c-node 3"]
    assert pickle.loads(pickle.dumps(system)).variables == system.variables


@pytest.mark.parametrize(
    ("graph", "message"),
    [
        (nx.DiGraph([(0, 1)]), "directed.*--undirected"),
        (nx.path_graph(2), "from '0' to '1': the edge has no probability 'p'"),
        (nx.Graph([(0, 1, {"p": "high"})]), "'high' is not a number"),
        (nx.Graph([(0, 1, {"p": 2})]), "from 0 to 1, found '2'"),
        (nx.Graph([(0, 1, {"p": 1, "cost": 2}), (1, 2, {"p": 1})]), "no cost, but others have"),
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
