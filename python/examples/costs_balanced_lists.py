"""A 0-certificate for k-of-n with test costs: spend evenly on a few fixed lists, and prune.

All three conjectures are false, as one costly test can block a list. Try
`python costs_balanced_lists.py search five-lists --by-size`, and see docs/open-problems.md.
"""

from fractions import Fraction

import mbt

ONE_CLASS = mbt.Domain(shape=mbt.Domain.Shape.OneClass, max_variables=7, test_costs=True)
conjecture = mbt.conjecture(figure="budget factor", at_most=6, domain=ONE_CLASS)


def budget_factor(instance: mbt.Instance, *names: str) -> Fraction:
    """How many times the best strategy's budget it takes to match it with the named lists."""
    p, cost, variables = instance.probabilities, instance.costs, range(instance.size)
    lists = {
        "low": [x for x in mbt.decreasing_order(instance) if 2 * p[x] <= 1],
        "high": [x for x in mbt.increasing_order(instance) if 2 * p[x] > 1],
        "ones": sorted(variables, key=lambda x: -p[x] / cost[x]),
        "zeros": sorted(variables, key=lambda x: -(1 - p[x]) / cost[x]),
        "cheap": sorted(variables, key=lambda x: cost[x]),
    }
    ours = mbt.balanced_round_robin(instance, [lists[name] for name in names])
    factor = mbt.budget_factor(mbt.pruning_function(instance, ours), mbt.frontier(instance))
    assert factor is not None, "a strategy that tests everything finds every 0-certificate"
    return factor.value


@conjecture
def inside_out_and_cheapest(instance: mbt.Instance) -> Fraction:
    """InsideOut's two lists and cheapest-first need at most 6 times the budget."""
    return budget_factor(instance, "low", "high", "cheap")


@conjecture
def ratios_and_cheapest(instance: mbt.Instance) -> Fraction:
    """The orders by c/p, c/(1-p) and c need at most 6 times the budget."""
    return budget_factor(instance, "ones", "zeros", "cheap")


@conjecture
def five_lists(instance: mbt.Instance) -> Fraction:
    """All five lists together need at most 6 times the budget."""
    return budget_factor(instance, "low", "high", "ones", "zeros", "cheap")


if __name__ == "__main__":
    mbt.main()
