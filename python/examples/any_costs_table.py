"""Prints the table of docs/any-costs.md: four strategies on the same instances, all exactly."""

from fractions import Fraction
from pathlib import Path

import mbt

EXAMPLES = Path(__file__).parents[2] / "examples"


def conjunction(count: int, likely: str, last: str) -> mbt.Instance:
    """An AND of `count` likely variables and one more, at unit costs."""
    return mbt.Instance.k_of_n(count + 1, [likely] * count + [last])


def three_of_four(least_percent: int, dearest: int) -> mbt.Instance:
    """Three classes that need 3 of 4, with probabilities and costs spread over their ranges."""
    variables = [
        mbt.Variable(
            Fraction(least_percent + 37 * i % (100 - least_percent), 100), 1 + 7 * i % dearest
        )
        for i in range(12)
    ]
    return mbt.Instance.partition([mbt.ClassSpec(3, variables[i : i + 4]) for i in (0, 4, 8)])


INSTANCES = {
    "`examples/cooling.csv`": mbt.read_instance(EXAMPLES / "cooling.csv"),
    "three 3-of-4 classes, p ≥ 0.7": three_of_four(70, 1),
    "likewise, p ≥ 0.4": three_of_four(40, 1),
    "likewise, p ≥ 0.1": three_of_four(10, 1),
    "p ≥ 0.4, costs 1-20": three_of_four(40, 20),
    "AND: twenty 0.99, one 0.2": conjunction(20, "0.99", "0.2"),
    "AND: ninety-nine 1, one 1/9": conjunction(99, "1", "1/9"),
}


def row(name: str, instance: mbt.Instance) -> str:
    optimum = mbt.optimal_cost(instance).cost
    costs = [
        mbt.evaluate(instance, mbt.least_price(instance)).cost,
        mbt.analyse_alg(instance).expected_cost if set(instance.costs) == {1} else None,
        mbt.bound_optimal_cost(instance).upper,  # at least the cost of near-optimal
    ]
    ratios = ["-" if cost is None else f"{float(cost / optimum):.2f}" for cost in costs]
    figures = [f"{float(mbt.probability_true(instance)):.2f}", f"{float(optimum):.2f}", *ratios]
    return f"| {name} | {' | '.join(figures)} |"


if __name__ == "__main__":
    for name, instance in INSTANCES.items():
        print(row(name, instance))
