"""The example scripts, and the figures that docs/open-problems.md and docs/any-costs.md give."""

import runpy
from fractions import Fraction
from pathlib import Path

import pytest

import mbt

EXAMPLES = Path(__file__).parents[1] / "examples"
CONJECTURES = {
    each.claim.id: each
    for script in sorted(EXAMPLES.glob("*.py"))
    for each in runpy.run_path(str(script)).values()
    if isinstance(each, mbt.Conjecture)
}


def classes(*specs):
    """Each class is its k, and then groups of a count, a probability and a cost."""
    return mbt.Instance.partition(
        [
            mbt.ClassSpec(k, [mbt.Variable(p, c) for count, p, c in groups for _ in range(count)])
            for k, *groups in specs
        ]
    )


# A ring is a class that needs all its edges but one, and a path is a class that needs them all.


def shaky_ring(m):
    return classes((4 * m - 1, (4 * m, 1 - Fraction(1, m), 1)), (1, (1, 0, Fraction(m * m, 2))))


def dead_ring(m):
    return classes((2 * m, (2 * m + 1, 0, m)), (1, (1, 0, 1)))


def shaky_path(m):
    return classes((m * m + 1, (m * m, 1 - Fraction(1, m), 1), (1, 0, 2)))


def ring_with_coin(m):
    bridge = (1, 1 - Fraction(1, m * m), Fraction(8, m * m))
    return classes((m, (m, 1 - Fraction(1, m), 2), (1, "1/2", 1)), (1, bridge))


@pytest.mark.parametrize(
    ("name", "family", "figures"),
    [
        ("best-cut", shaky_ring, {4: 1, 8: 1.98, 16: 3.97}),
        ("all-cuts", dead_ring, {4: 5, 8: 9, 16: 17}),
        ("one-cut", shaky_path, {4: 1.98, 6: 2.99}),
        ("one-cut-per-edge", ring_with_coin, {4: 1.33, 8: 2.32, 16: 4.35}),
    ],
)
def test_the_families_have_the_figures_in_the_manual(name, family, figures):
    for m, figure in figures.items():
        assert float(CONJECTURES[name](family(m))) == pytest.approx(figure, abs=0.005)


@pytest.mark.parametrize("name", CONJECTURES)
def test_every_candidate_can_be_searched(name):
    worst = CONJECTURES[name].search(climbs=1, max_variables=3).worst
    assert worst.value == CONJECTURES[name](worst.witness.instance) >= 1


def test_the_record_of_attempts_only_has_the_figure_in_the_manual():
    record = classes((5, (3, "5/6", 4), (5, "499731/500000", 1)))
    assert float(CONJECTURES["attempts-only"](record)) == pytest.approx(1.75, abs=0.005)


def test_the_manual_has_the_table_that_its_script_prints(root, capsys):
    runpy.run_path(str(EXAMPLES / "any_costs_table.py"), run_name="__main__")
    table = capsys.readouterr().out
    assert table.count("\n") == 7
    assert table in (root / "docs" / "any-costs.md").read_text()


def test_least_price_takes_its_settings_and_is_also_a_rule():
    instance = classes((7, (6, 1, 1), (1, "1/5", "1/5")))
    settings = mbt.LeastPriceSettings(attempts=mbt.Attempts.All)
    assert mbt.least_price_guarantee(instance, settings) == 5
    assert mbt.least_price_guarantee(instance, mbt.LeastPriceSettings(gamma="3/2")) == 7
    by_rule = mbt.strategy_from_rule(instance, mbt.least_price_rule(instance, settings))
    for strategy in (by_rule, mbt.least_price(instance, settings)):
        assert mbt.evaluate(instance, strategy).cost == Fraction(31, 5)
