"""What a conjecture's result says about skips, giving up, and figures that were not confirmed."""

import json
from fractions import Fraction

import pytest

import mbt

ONE_CLASS = mbt.Domain(mbt.Domain.Shape.OneClass, max_variables=4)


def conjecture_of(function, at_most=100):
    return mbt.conjecture(at_most=at_most, domain=ONE_CLASS, runs=50)(function)


def refuse():
    raise mbt.InputError("not about this")


@pytest.mark.parametrize("skip", [lambda: None, refuse])
def test_skips_are_counted_and_shown(skip):
    skipped = []

    def odd_sizes_only(instance):
        if instance.size % 2 == 1:
            return 1
        skipped.append(instance)
        return skip()

    conjecture = conjecture_of(odd_sizes_only)
    for run in (conjecture.fuzz, lambda: conjecture.search(climbs=1)):
        skipped.clear()
        result = run()
        assert result.skipped == len(skipped) > 0
        assert f"{len(skipped)} instances skipped" in str(result)
        assert json.loads(result.to_json())["claims"][0]["skipped"] == len(skipped)


def test_one_instance_outside_a_conjecture_does_not_hold(two_of_three):
    assert conjecture_of(lambda instance: None).check(two_of_three).verdict == "vacuous"


def test_a_faulty_strategy_is_not_taken_for_an_instance_outside_the_conjecture():
    twice = mbt.Strategy()
    twice.add_test(0, twice.STOP, twice.add_test(0, twice.STOP, twice.STOP))
    with pytest.raises(mbt.RuleError, match="tests again"):
        conjecture_of(lambda instance: mbt.evaluate(instance, twice).cost).search(climbs=1)


@pytest.mark.parametrize(
    "strategy_for",
    [
        lambda instance: mbt.strategy_from_rule(instance, lambda known: None),
        lambda instance: mbt.fixed_order(instance, [0]),
    ],
)
def test_giving_up_early_is_said(strategy_for):
    conjecture = conjecture_of(lambda system: mbt.evaluate(system, strategy_for(system)).cost)
    with pytest.warns(UserWarning, match="gave up"):
        result = conjecture.verify()
    assert "gave up" in result.write_report("report").with_name("audit.md").read_text()
    assert "gave up before f was known" in result.caveats[0]
    assert "gave up" in str(result)
    assert json.loads(result.to_json())["claims"][0]["caveats"] == result.caveats


def test_a_strategy_that_decides_f_has_no_caveat():
    result = conjecture_of(lambda system: mbt.evaluate(system, mbt.inside_out(system)).cost).fuzz()
    assert result.caveats == []


def test_a_counterexample_says_what_was_not_confirmed(two_of_three):
    def within_two(instance):
        return mbt.best_probability_within(instance, mbt.Certificate.One, 2)

    confirmed = conjecture_of(within_two, at_most=0).check(two_of_three)
    assert confirmed.counterexample.unconfirmed == []
    assert "confirmed by the plain solvers" in str(confirmed)
    large = conjecture_of(within_two, at_most=0).check(mbt.Instance.k_of_n(1, ["1/2"] * 99))
    assert large.counterexample.unconfirmed == ["the best chance within a hard budget"]
    assert "confirmed by the plain solvers" not in str(large)
    assert "Not confirmed by a second implementation" in str(large)
    large.counterexample.save("large.json")
    assert conjecture_of(within_two).replay("large.json").verdict == "refuted"


def test_a_search_without_a_bound_is_not_headed_holds():
    def searched(function, at_most):
        return conjecture_of(function, at_most).search(by_size=True, climbs=1, max_variables=8)

    growing = searched(lambda instance: instance.size, None)
    assert str(growing).splitlines()[0].endswith(": the figure grows; no bound was tested")
    assert json.loads(growing.to_json())["claims"][0]["verdict"] == "holds"
    assert "though no violation was found" in str(searched(lambda system: system.size, 10**6))

    flat = searched(lambda instance: Fraction(1), None)
    assert str(flat).splitlines()[0].endswith(": measured; no bound was tested")
    assert "Trend: no growth found up to n = 8" in str(flat)
    assert json.loads(flat.to_json())["claims"][0]["trend"] == "levels off"
