import json
from fractions import Fraction
from functools import partial
from pathlib import Path

import pytest

import mbt

ONE_CLASS = mbt.Domain(mbt.Domain.Shape.OneClass, max_variables=6)


@mbt.conjecture(figure="budget factor", at_most=6, domain=ONE_CLASS, runs=200)
def inside_out_factor(instance):
    """InsideOut needs at most
    6 times the budget.

    This paragraph is no part of the statement.
    """
    ours = mbt.inside_out(instance)
    factor = mbt.budget_factor(mbt.pruning_function(instance, ours), mbt.frontier(instance))
    return mbt.Measurement(factor.value, strategies={"ours": ours}, context="somewhere")


def conjecture_of(function, **options):
    return mbt.conjecture(**{"at_most": 1, "domain": ONE_CLASS, "runs": 50} | options)(function)


def test_a_true_conjecture_holds(two_of_three):
    result = inside_out_factor.fuzz()
    assert result
    assert result.verdict == "holds" == mbt.Verdict.Holds
    assert result.claim.statement == "InsideOut needs at most 6 times the budget."
    assert 1 < result.worst.value == inside_out_factor(result.worst.instance).figure
    assert inside_out_factor.check(two_of_three).cases == 1


def test_a_false_one_is_refuted_shrunk_saved_and_replayed():
    result = inside_out_factor.fuzz(bound=1)
    assert not result
    found = result.counterexample
    assert found.instance.size == 2
    assert found.violation.inequality.left.value == inside_out_factor(found.instance).figure > 1
    assert (found.violation.context, found.violation.strategies[0].label) == ("somewhere", "ours")
    assert json.loads(result.to_json())["claims"][0]["verdict"] == "refuted"
    found.save("found.json")
    assert inside_out_factor.replay("found.json").counterexample.instance == found.instance
    assert "inside-out-factor" in result.write_report("report").read_text()
    assert mbt.replay("report/audit.json", inside_out_factor).verdict == "refuted"


def test_a_report_names_its_own_seed_and_replays_from_python():
    page = inside_out_factor.fuzz(seed=7, bound=1).write_report("report")
    assert json.loads(page.with_name("audit.json").read_text())["seed"] == 7
    assert "mbt.replay(" in page.read_text()
    assert "mbt replay" not in page.read_text()
    assert "fuzz(seed=7" in page.with_name("audit.md").read_text().partition("## This run")[2]
    assert "standard" not in page.read_text()
    swept = mbt.check_suite(mbt.find_claim("prophet-gap"), effort=mbt.Effort.Quick, seed=5)
    assert "A quick audit" in swept.write_report("swept").read_text()


def test_a_seed_gives_the_same_result_on_any_number_of_threads():
    one, two = (inside_out_factor.fuzz(seed=7, threads=threads) for threads in (1, 2))
    assert one.to_json() == two.to_json() != inside_out_factor.fuzz(seed=8).to_json()


def test_a_lower_bound():
    result = conjecture_of(mbt.probability_true, at_most=None, at_least="1/100").fuzz()
    assert mbt.probability_true(result.counterexample.instance) < Fraction(1, 100)


def test_a_search_needs_no_bound():
    worst = conjecture_of(inside_out_factor.function, at_most=None).search(climbs=2).worst
    assert worst.value == inside_out_factor(worst.instance).figure > 1


def test_a_search_by_size_from_a_start():
    size = conjecture_of(lambda instance: instance.size, at_most=None)
    result = size.search(by_size=True, climbs=1, start=mbt.Instance.k_of_n(1, [0.5]))
    assert all(worst.value == worst.instance.size for worst in result.growth.by_size)
    assert f"{result.growth.trend}" == "grows"
    assert result.plot().svg.startswith("<svg")
    assert 'alt="by size"' in result._repr_html_()


def test_a_violation_is_confirmed_with_the_plain_solvers():
    # Only the plain solver runs out of memory on this instance, and the function names none.
    large = mbt.Instance.k_of_n(1, [Fraction(i, 61) for i in range(1, 61)])
    result = conjecture_of(lambda instance: mbt.optimal_cost(instance).cost).check(large)
    assert result.verdict == "incomplete"
    assert "A VIOLATION WAS FOUND, but not confirmed" in result.reason


def test_instances_outside_a_conjecture_do_not_count():
    assert conjecture_of(lambda instance: None).fuzz().verdict == "vacuous"
    assert conjecture_of(lambda _: mbt.Measurement(0, binding=False)).fuzz().verdict == "vacuous"

    def refuse(instance):
        raise mbt.InputError("not about this")

    assert conjecture_of(refuse).fuzz().verdict == "vacuous"


@pytest.mark.parametrize("threads", [1, 2])
def test_a_bug_in_a_conjecture_is_raised_with_the_instance(threads):
    with pytest.raises(ZeroDivisionError) as raised:
        conjecture_of(lambda instance: Fraction(0, instance.size % 2)).fuzz(threads=threads)
    assert raised.value.__notes__[0].startswith("The conjecture was given <Instance: k = ")


def test_a_faulty_rule_is_not_taken_for_an_instance_outside_the_conjecture():
    twice = conjecture_of(lambda instance: 0 * mbt.strategy_from_rule(instance, lambda _: 0).size)
    with pytest.raises(mbt.RuleError, match="twice"):
        twice.fuzz()


@pytest.mark.parametrize("figure", [0.5, True, False, [1]])
def test_a_figure_is_an_exact_number(figure):
    with pytest.raises(TypeError, match="a conjecture must return"):
        conjecture_of(lambda instance: figure).fuzz()


def test_a_narrowed_domain_and_a_family():
    def parallel(instance):
        return mbt.Instance.k_of_n(1, instance.probabilities)

    domain = mbt.Domain(mbt.Domain.Shape.OneClass, adjust=parallel)
    assert conjecture_of(lambda instance: instance.classes[0].k, domain=domain).fuzz()
    family = mbt.Family(1, 9, lambda m: mbt.Case(mbt.Instance.k_of_n(1, [0] * m), {"member": m}))
    sized = conjecture_of(lambda instance: instance.size, at_most=4, domain=None, family=family)
    assert sized.fuzz().counterexample.instance.size == 5


@pytest.mark.parametrize(
    "options",
    [
        {"at_least": 0},
        {"at_most": "six"},
        {"id": "../x"},
        {"runs": 0},
        {"domain": mbt.Domain(max_variables=0)},
    ],
)
def test_bad_options_are_refused(options):
    with pytest.raises(mbt.InputError):
        conjecture_of(mbt.probability_true, **options).fuzz()


def kept_files():
    return sorted(Path(".mbt/counterexamples").glob("*.json"))


def test_verify_keeps_a_counterexample_until_it_passes():
    figures = [2]
    guess = conjecture_of(lambda _: figures[0])
    with pytest.raises(mbt.NotVerified, match="the next run tries it first"):
        guess.verify()
    with pytest.raises(mbt.NotVerified, match="An earlier run found this"):
        guess.verify()
    (kept,) = kept_files()
    figures[0] = 1
    assert guess.verify()
    assert not kept.exists()
    kept.write_text("{")
    with pytest.warns(UserWarning, match="was not tried"):
        assert guess.verify()
    assert kept.exists()


def scaled_size(factor):
    def size(instance):
        return factor * instance.size

    return size


def size_times(instance, factor):
    return factor * instance.size


@pytest.mark.parametrize(
    ("false", "true"),
    [
        (conjecture_of(lambda _: 2), conjecture_of(lambda _: 1)),
        (conjecture_of(scaled_size(1)), conjecture_of(scaled_size(0))),
        (
            conjecture_of(partial(size_times, factor=1), id="size"),
            conjecture_of(partial(size_times, factor=0), id="size"),
        ),
        (conjecture_of(scaled_size(1)), conjecture_of(scaled_size(1), at_most=99)),
    ],
)
def test_conjectures_of_one_id_keep_their_counterexamples_apart(false, true):
    assert false.claim.id == true.claim.id
    with pytest.raises(mbt.NotVerified):
        false.verify()
    assert true.verify()
    with pytest.raises(mbt.NotVerified, match="An earlier run found this"):
        false.verify()


def test_a_file_of_another_conjecture_is_neither_used_nor_lost():
    with pytest.raises(mbt.NotVerified):
        conjecture_of(lambda _: 2, id="one").verify(file="kept.json")
    with pytest.raises(mbt.InputError, match="of one, not other"):
        conjecture_of(lambda _: 1, id="other").verify(file="kept.json")
    assert Path("kept.json").exists()


def test_a_counterexample_that_a_release_kept_under_the_id_is_tried():
    false = conjecture_of(scaled_size(1))
    false.fuzz().counterexample.save(".mbt/counterexamples/size.json")
    assert conjecture_of(scaled_size(0)).verify()
    with pytest.raises(mbt.NotVerified, match=r"kept it in .*size\.json"):
        false.verify()


def test_a_claim_in_full_with_a_mutant():
    def check(case, settings):
        system = case.instance
        ours = mbt.inside_out(system) if settings.mutant else mbt.optimal_k_of_n(system)
        cost = mbt.Quantity("cost", mbt.evaluate(system, ours).cost)
        best = mbt.Quantity("optimum", mbt.optimal_cost(system, settings.solver).cost)
        outcome = mbt.Outcome()
        outcome.count_case(binding=system.size > 1)
        outcome.tally("systems")
        outcome.require(mbt.Inequality("optimal", cost, mbt.Relation.Equal, best))
        return outcome

    mutants = [mbt.Mutant("inside-out", "InsideOut in its place")]
    claim = mbt.Claim("classical", check, domain=ONE_CLASS, mutants=mutants)
    result = mbt.check_suite(claim, effort=mbt.Effort.Quick)
    assert (result.verdict, result.tallies["systems"]) == ("holds", result.cases)
    assert result.mutants == [mbt.MutantResult("inside-out", mbt.Verdict.Refuted)]


def test_the_papers_claims_run_too():
    claim = mbt.find_claim("inside-out-6b")
    assert mbt.fuzz(claim, runs=20)
    assert not mbt.fuzz(claim, settings=mbt.CheckSettings(constant=1))
    with pytest.raises(mbt.InputError, match="Did you mean 'inside-out-6b'"):
        mbt.find_claim("insideout-6b")
