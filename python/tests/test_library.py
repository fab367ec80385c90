import copy
import itertools
import math
import pickle
import re
from fractions import Fraction
from pathlib import Path

import pytest

import mbt

# Python has a type of its own for these, or keywords, or no use.
NOT_BOUND = {
    *("Integer", "Rational", "ElementSet", "ElementMask", "NodeId", "Parameters"),
    *("OutcomeSource", "CoinSource", "Limits", "RuleSettings", "ReadOptions", "BoundsSettings"),
    *("Finding", "PaperResult", "SeriesMember"),
}


def test_the_package_has_the_names_of_the_installed_headers(root):
    declared = set()
    for header in (root / "include" / "mbt").glob("*.hpp"):
        text = header.read_text()
        declared |= set(re.findall(r"^(?:struct|class|enum class|using) (\w+)", text, re.M))
        declared |= set(re.findall(r"^[\w:<>, ]+ (\w+)\(", re.sub(r"(?m)^ .*", "", text), re.M))
    assert {"Instance", "Solver", "optimal_cost", "cost_distribution"} <= declared
    assert declared - NOT_BOUND - set(dir(mbt)) == set()


def test_it_ships_stubs():
    package = Path(mbt.__file__).parent
    assert (package / "py.typed").exists()
    assert "def optimal_cost(instance: Instance" in (package / "_core.pyi").read_text()


def test_the_optimum_of_two_of_three(two_of_three):
    # Test x1; after a 1 test x3 first, and after a 0 test x2 first.
    cost = 2 + Fraction(1, 2) * Fraction(1, 10) + Fraction(1, 2) * Fraction(3, 10)
    assert mbt.optimal_cost(two_of_three) == mbt.Optimum(cost, first_test=0)
    assert mbt.optimal_cost(two_of_three, mbt.Solver.Plain).cost == cost
    assert mbt.evaluate(two_of_three, mbt.optimal_strategy(two_of_three)).cost == cost
    assert mbt.evaluate(two_of_three, mbt.optimal_k_of_n(two_of_three)).cost == cost
    best = mbt.best_fixed_order(two_of_three)
    assert mbt.adaptivity_gap(two_of_three) == best.cost / cost
    assert best.cost == min(
        mbt.evaluate(two_of_three, mbt.fixed_order(two_of_three, order)).cost
        for order in itertools.permutations(range(3))
    )


def test_evaluate_agrees_with_running_on_every_outcome():
    system = mbt.Instance.k_of_n(2, [0.5, 0.3, 0.9, 0.6], costs=[1, 2, "1/2", 5])
    strategy = mbt.balanced_round_robin(system, [[3, 0], [1, 2]])
    costs = {}
    for outcome in itertools.product([0, 1], repeat=4):
        chances = zip(system.probabilities, outcome, strict=True)
        seen = mbt.run(system, strategy, outcome.__getitem__)
        assert mbt.certificate_of(system, seen) != mbt.Certificate.None_
        cost = sum(c for c, value in zip(system.costs, seen, strict=True) if value is not None)
        costs[cost] = costs.get(cost, 0) + math.prod(p if x else 1 - p for p, x in chances)
    assert mbt.cost_distribution(system, strategy) == costs
    assert mbt.evaluate(system, strategy).cost == sum(c * p for c, p in costs.items())


def test_curves_and_prunings(root):
    system = mbt.read_instance(root / "examples" / "near-four.json")
    ours, best = mbt.pruning_function(system, mbt.inside_out(system)), mbt.frontier(system)
    factor = mbt.budget_factor(ours, best)
    assert 3 < factor.value < 4
    budget = factor.tight_at.cost
    assert ours.least_budget(best.at(budget)) == factor.value * budget
    assert mbt.evaluate(system, mbt.frontier_strategy(system, budget)).zero_certificate == best.at(
        budget
    )
    pruned = mbt.evaluate(system, mbt.pruned_strategy(system, mbt.inside_out(system), "3/2"))
    assert (pruned.cost, pruned.zero_certificate) == (Fraction(3, 2), ours.at(1.5))


def test_alg(root):
    system = mbt.read_instance(root / "examples" / "and-or.json")
    assert mbt.optimal_cost(system).cost == Fraction(51, 25)
    eager = mbt.analyse_alg(system, mbt.AlgSettings(stop=mbt.AlgStop.AtCertificate))
    assert Fraction(51, 25) <= eager.expected_cost <= mbt.analyse_alg(system).expected_cost
    seen = mbt.run_alg(system, lambda variable: True, mbt.seeded_coins(1))
    assert mbt.certificate_of(system, seen) == mbt.Certificate.One
    assert sum(mbt.steepest_ascent_budgets(system, 0.5)) == Fraction(1, 2)


def test_matroids():
    triangle = mbt.Matroid.graphic([(0, 1), (1, 2), (2, 0)])
    assert (triangle.size, triangle.rank(), triangle.rank({0})) == (3, 2, 1)
    assert triangle.circuits() == [[0, 1, 2]] == triangle.dual().cocircuits()
    assert triangle.form.edges[2] == mbt.Matroid.Edge(2, 0)
    assert triangle.minor(contracted=[0]).are_parallel(0, 1)
    laminar = mbt.Matroid.laminar(3, [mbt.Matroid.CapacitySet([0, 1, 2], capacity=2)])
    for same in (laminar, mbt.Matroid.from_circuits(3, [{0, 1, 2}]), mbt.Matroid.uniform(2, 3)):
        assert same.bases() == triangle.bases()


def test_bounds_enclose_the_optimum_and_their_policy_keeps_to_them(root):
    system = mbt.read_instance(root / "examples" / "cooling.csv")
    bounds = mbt.bound_optimal_cost(system, search=mbt.Search.None_)
    cost = mbt.evaluate(system, mbt.graph_of_policy(system, bounds.policy)).cost
    assert bounds.lower <= mbt.optimal_cost(system).cost <= cost <= bounds.upper
    assert mbt.bound_optimal_cost(system, gap=0).is_exact
    seen = mbt.run(system, bounds.policy, lambda variable: False)
    assert mbt.certificate_of(system, seen) == mbt.Certificate.Zero
    assert bounds.policy(seen) is None
    with pytest.raises(mbt.InputError, match="the policy is for"):
        bounds.policy([None])


def test_a_network_file_and_its_notes():
    sheet = "from,to,colour\na,b,red\nb,c,blue\n"
    assert mbt.parse_with_notes(sheet, p=0.5).vertices == ["a", "b", "c"]
    with pytest.warns(UserWarning, match="colour"):
        assert mbt.probability_true(mbt.parse_instance(sheet, p=0.5)) == Fraction(1, 4)


def test_a_residual(two_of_three):
    left = mbt.residual(two_of_three, [None, 1, None])
    assert left.original == [0, 2]
    assert left.instance.classes[0].k == 1
    assert mbt.probability_true(left.instance) == Fraction(19, 20)


def test_values_survive_pickling_and_json(two_of_three):
    strategy = mbt.pruned_strategy(two_of_three, mbt.inside_out(two_of_three), "1/3")
    figures = mbt.evaluate(two_of_three, strategy)
    curve = mbt.frontier(two_of_three)
    for value in (two_of_three, two_of_three.matroid, strategy, figures, curve, mbt.Domain()):
        assert pickle.loads(pickle.dumps(value)) == value == copy.deepcopy(value)
        assert value != 0
    assert mbt.parse_instance(mbt.instance_to_json(two_of_three).encode()) == two_of_three
    stored = mbt.parse_strategy(mbt.strategy_to_json(strategy, two_of_three), two_of_three)
    assert mbt.evaluate(two_of_three, stored) == figures
    assert repr(mbt.Corner(1, 0.5)) == "Corner(cost=Fraction(1, 1), probability=Fraction(1, 2))"


def test_a_bad_file_has_the_message_of_the_command_line(root, python):
    path = root / "tests" / "src" / "io" / "bad" / "mistyped-key.json"
    with pytest.raises(mbt.InputError) as raised:
        mbt.read_instance(path)
    run = python("-m", "mbt", "solve", path)
    assert (run.returncode, run.stderr) == (2, f"mbt: {raised.value}\n")


@pytest.mark.parametrize(
    ("call", "error"),
    [
        (lambda system: system.variable(3), IndexError),
        (lambda system: system.variable(-1), IndexError),
        (lambda system: system.class_of(3), IndexError),
        (lambda system: system.only_class(1), IndexError),
        (lambda system: system.matroid.rank([3]), mbt.InputError),
        (lambda system: system.matroid.rank([1, 1]), mbt.InputError),
        (lambda system: system.matroid.is_loop(-1), mbt.InputError),
        (lambda system: mbt.certificate_of(system, [1]), mbt.InputError),
        (lambda system: mbt.certificate_of(system, [2, 0, 0]), TypeError),
        (lambda system: mbt.fixed_order(system, [0, 0]), mbt.InputError),
        (lambda system: mbt.fixed_order(system, [7]), mbt.InputError),
        (lambda system: mbt.round_robin(system, [-1], []), mbt.InputError),
        (lambda system: mbt.balanced_order(system, [[7]]), mbt.InputError),
        (lambda system: mbt.inside_out_per_class(system, []), mbt.InputError),
        (lambda system: mbt.opt1(system, -1), mbt.InputError),
        (lambda system: mbt.frontier(system).at(-1), mbt.InputError),
        (lambda system: mbt.inside_out(system).node(99), IndexError),
        (lambda system: mbt.inside_out(system).heads_probability(1), mbt.InputError),
        (lambda system: mbt.Instance.k_of_n(1, [0.5], costs=[]), mbt.InputError),
    ],
)
def test_a_bad_argument_raises(two_of_three, call, error):
    with pytest.raises(error):
        call(two_of_three)
