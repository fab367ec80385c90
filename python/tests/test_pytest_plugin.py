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
