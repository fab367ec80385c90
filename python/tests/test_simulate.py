from fractions import Fraction

import pytest

import mbt


def in_turn(known: mbt.Assignment) -> int:
    return known.index(None)


def test_every_form_of_one_strategy_gives_the_same_runs() -> None:
    instance = mbt.Instance.k_of_n(2, ["1/5", "1/2", "3/5", "9/10"])
    graph = mbt.strategy_from_rule(instance, in_turn)
    found = mbt.simulate(instance, graph, runs=4000, seed=7)
    assert (found.runs, found.seed, found.limit) == (4000, 7, None)
    assert found == mbt.simulate(instance, in_turn, 4000, 7)
    assert found == mbt.simulate(instance, "increasing", 4000, 7)
    assert found.cost != mbt.simulate(instance, graph, 4000, 8).cost
    exact = mbt.evaluate(instance, graph)
    assert abs(found.cost.value - exact.cost) < found.cost.high - found.cost.low < Fraction(1, 10)
    assert abs(found.one_certificate.value - exact.one_certificate) < Fraction(1, 30)


def test_a_rule_may_be_too_large_to_expand() -> None:
    instance = mbt.Instance.k_of_n(50, ["1/2"] * 100)
    assert 88 < mbt.simulate(instance, in_turn, runs=100).cost.value < 96


def test_a_policy_is_a_rule() -> None:
    instance = mbt.Instance.k_of_n(3, ["1/10", "2/5", "1/2", "7/10", "4/5"])
    bounds = mbt.bound_optimal_cost(instance)
    found = mbt.simulate(instance, bounds.policy, runs=2000)
    assert abs(found.cost.value - bounds.upper) < found.cost.high - found.cost.low


def test_what_goes_wrong_is_named() -> None:
    instance = mbt.Instance.k_of_n(2, ["1/2"] * 3)
    with pytest.raises(mbt.RuleError, match="twice"):
        mbt.simulate(instance, lambda _: 0)
    with pytest.raises(mbt.RuleError, match="when nothing is known") as caught:
        mbt.simulate(instance, lambda _: 1 // 0)
    assert isinstance(caught.value.__cause__, ZeroDivisionError)
    with pytest.raises(mbt.InputError, match="2 runs or more"):
        mbt.simulate(instance, in_turn, runs=1)
    with pytest.raises(mbt.InputError, match="Did you mean 'optimal'"):
        mbt.simulate(instance, "optimum")
    assert mbt.simulate(instance, lambda _: None).one_certificate.value == 0
    assert "too large" in str(mbt.simulate.__doc__)
