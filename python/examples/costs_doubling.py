"""A 0-certificate for k-of-n with test costs: let a list pass over tests that are still too costly.

Try `python costs_doubling.py search doubling --by-size --from one-rung.json`, and see
docs/open-problems.md.
"""

from fractions import Fraction

import mbt

ONE_CLASS = mbt.Domain(
    shape=mbt.Domain.Shape.OneClass, max_variables=15, max_states=256, test_costs=True
)
conjecture = mbt.conjecture(figure="budget factor", domain=ONE_CLASS)


def three_lists(instance: mbt.Instance) -> list[list[int]]:
    """By the chance of a surprise per cost on each side of 1/2, and by that of a zero per cost."""
    p, cost, variables = instance.probabilities, instance.costs, range(instance.size)
    ones = sorted(variables, key=lambda x: -p[x] / cost[x])
    zeros = sorted(variables, key=lambda x: -(1 - p[x]) / cost[x])
    return [[x for x in ones if 2 * p[x] <= 1], [x for x in zeros if 2 * p[x] > 1], zeros]


def in_phases(instance: mbt.Instance, lists: list[list[int]], caps: int) -> list[int]:
    """In each phase, each list buys tests within the cap until it has paid `caps` times the cap."""
    cost, order = instance.costs, list[int]()
    cap = min(cost)
    while len(order) < instance.size:
        for variables in lists:
            paid = Fraction(0)
            for x in variables:
                if paid < caps * cap and x not in order and cost[x] <= cap:
                    order.append(x)
                    paid += cost[x]
        cap *= 2
    return order


def within_means(instance: mbt.Instance, lists: list[list[int]], share: Fraction) -> list[int]:
    """No phases: the cap is a share of all that has been paid, or else the least cost left. Each
    list offers its first test within the cap, and the one that has then paid least gets its way."""
    cost, order = instance.costs, list[int]()
    paid, left = [Fraction(0)] * len(lists), set(range(instance.size))
    while left:
        cap = max(share * sum(paid), min(cost[x] for x in left))
        offers = [next((x for x in each if x in left and cost[x] <= cap), None) for each in lists]
        total, at, x = min((paid[i] + cost[x], i, x) for i, x in enumerate(offers) if x is not None)
        paid[at] = total
        order.append(x)
        left.remove(x)
    return order


def budget_factor(instance: mbt.Instance, order: list[int]) -> Fraction:
    ours = mbt.pruning_function(instance, mbt.fixed_order(instance, order))
    factor = mbt.budget_factor(ours, mbt.frontier(instance))
    assert factor is not None, "a strategy that tests everything finds every 0-certificate"
    return factor.value


@conjecture
def doubling(instance: mbt.Instance) -> Fraction:
    """The three lists in doubling phases need a bounded multiple of the budget."""
    return budget_factor(instance, in_phases(instance, three_lists(instance), caps=1))


@conjecture
def doubling_twice_the_cap(instance: mbt.Instance) -> Fraction:
    """They do if each list pays twice the cap in each phase."""
    return budget_factor(instance, in_phases(instance, three_lists(instance), caps=2))


@conjecture
def running_cap(instance: mbt.Instance) -> Fraction:
    """They do if no test may cost more than a quarter of all that has been paid."""
    return budget_factor(instance, within_means(instance, three_lists(instance), Fraction(1, 4)))


if __name__ == "__main__":
    mbt.main()
