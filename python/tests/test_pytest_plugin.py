import textwrap

import pytest

TESTS = """
from pathlib import Path

import pytest

import mbt

@mbt.conjecture(figure="size", at_most=BOUND, runs=100)
def test_small(instance):
    with Path("sizes").open("a") as log:
        print(instance.size, file=log)
    return instance.size

@pytest.mark.xfail(strict=True)
@mbt.conjecture(at_most=0)
def test_marked(instance):
    return 1

@mbt.conjecture(at_most=0)
def not_a_test(instance):
    return 1
"""


@pytest.fixture
def run_with_bound(pytester):
    def run(bound, *options):
        (pytester.path / "sizes").write_text("")
        pytester.makepyfile(test_guess=TESTS.replace("BOUND", str(bound)))
        result = pytester.runpytest("-p", "mbt.pytest_plugin", *options)
        return result, [int(size) for size in (pytester.path / "sizes").read_text().split()]

    return run


def test_a_counterexample_fails_is_shown_shrunk_and_is_tried_first(run_with_bound, pytester):
    result, sizes = run_with_bound(2)
    result.assert_outcomes(failed=1, xfailed=1)
    result.stdout.fnmatch_lines(["small: refuted", "*size = 3", "It is kept in*.mbt*"])
    assert sizes[0] != 3

    result, sizes = run_with_bound(2, "--mbt-seed=2")
    result.stdout.fnmatch_lines(["An earlier run found this*"])
    assert sizes[0] == max(sizes) == 3

    result, sizes = run_with_bound(1000, "--mbt-runs=5")
    result.assert_outcomes(passed=1, xfailed=1)
    assert sizes[0] == 3
    assert len(sizes) < 100
    assert not list(pytester.path.glob(".mbt/counterexamples/small-*"))


def test_a_run_without_a_verdict_fails(pytester):
    pytester.makepyfile("import mbt; test_idle = mbt.conjecture(at_most=1, runs=9)(lambda _: None)")
    result = pytester.runpytest("-p", "mbt.pytest_plugin")
    result.assert_outcomes(failed=1)
    result.stdout.fnmatch_lines(["*vacuous*"])


def outcomes_of(pytester, source, *options):
    pytester.makepyfile(test_guess="import functools, mbt, pytest\n" + textwrap.dedent(source))
    reports = pytester.inline_run(*options).getreports("pytest_runtest_logreport")
    return {each.head_line: each for each in reports if each.when == "call" or each.failed}


def test_parameters_and_fixtures_reach_the_conjecture(pytester):
    reports = outcomes_of(
        pytester,
        """
        @pytest.fixture
        def offset():
            return 1

        @pytest.mark.parametrize("factor", [1, 0])
        @mbt.conjecture(at_most=1, runs=50)
        def test_outer(instance, offset, factor=0):
            return offset + factor * instance.size

        @mbt.conjecture(at_most=1, runs=50)
        @pytest.mark.parametrize(("a", "b"), [(1, 0), (1, 1)])
        def test_inner(instance, a, b):
            return a + b

        @pytest.mark.parametrize("system", [mbt.Instance.k_of_n(1, [1] * n) for n in (30, 31)])
        @mbt.conjecture(at_most=30)
        def test_given(system):
            return system.size
        """,
    )
    assert {name: report.outcome for name, report in reports.items()} == {
        "test_outer[1]": "failed",
        "test_outer[0]": "passed",
        "test_inner[1-0]": "passed",
        "test_inner[1-1]": "failed",
        "test_given[system0]": "passed",
        "test_given[system1]": "failed",
    }
    assert all("refuted" in each.longreprtext for each in reports.values() if each.failed)
    # The parameter that passed has not deleted the counterexample of the one that failed.
    assert len(list(pytester.path.glob(".mbt/counterexamples/outer-*"))) == 1
    assert reports["test_outer[1]"].location[:2] == ("test_guess.py", 6)


@pytest.mark.parametrize("bound", [0, 1])
def test_a_conjecture_in_a_class_runs_in_every_form(pytester, bound):
    reports = outcomes_of(
        pytester,
        f"""
        guess = mbt.conjecture(at_most={bound}, runs=5)

        @pytest.mark.parametrize("one", [1])
        class TestForms:
            @staticmethod
            @guess
            def test_static(instance, one):
                return one

            @guess
            @staticmethod
            def test_static_inside(instance, one):
                return one

            @guess
            def test_bare(instance, one):
                return one

            @guess
            def test_method(self, instance, one):
                return one * isinstance(self, TestForms)
        """,
    )
    assert [each.outcome for each in reports.values()] == ["passed" if bound else "failed"] * 4
    assert all("refuted" in each.longreprtext for each in reports.values() if each.failed)


def test_a_conjecture_that_would_not_be_checked_is_an_error(pytester):
    source = """
        @pytest.mark.parametrize("instance", [mbt.Instance()])
        @WRAPPER
        @mbt.conjecture(at_most=0)
        def test_false(instance):
            return 1
        """
    hidden = source.replace("WRAPPER", "(lambda f: functools.wraps(f)(lambda **_: None))")
    assert outcomes_of(pytester, hidden) == {}
    pytester.runpytest().stdout.fnmatch_lines(["*another decorator hides the conjecture*"])
    bare = source.replace("WRAPPER", "(lambda f: f)")
    (report,) = outcomes_of(pytester, bare, "-p", "no:mbt.pytest_plugin").values()
    assert "-p mbt.pytest_plugin" in report.longreprtext


def test_the_plugin_loads_by_itself(pytester):
    pytester.makepyfile("import mbt; test_false = mbt.conjecture(at_most=0)(lambda _: 1)")
    pytester.runpytest_subprocess().stdout.fnmatch_lines(["*refuted*"])
