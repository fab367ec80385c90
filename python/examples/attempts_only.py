"""Does least-price need its greedy steps? This candidate makes none while f can still be 0.

Try `python attempts_only.py search attempts-only --by-size`, and see docs/open-problems.md.
"""

from fractions import Fraction

import mbt


@mbt.conjecture(
    figure="cost over the optimum",
    domain=mbt.Domain(max_variables=8, max_classes=3, max_states=128, test_costs=True),
)
def attempts_only(instance: mbt.Instance) -> Fraction | None:
    """Always starting an attempt of least price costs a bounded multiple of the optimum."""

    def rule(known: list[int | None]) -> int:
        rest = mbt.residual(instance, known)
        if mbt.probability_true(rest.instance) == 1 or 0 in rest.instance.costs:
            start = mbt.optimal_strategy(rest.instance)
        else:
            budget = mbt.frontier(rest.instance).corners[1].cost
            start = mbt.frontier_strategy(rest.instance, budget)[-1].strategy
        return rest.original[start.node(start.root).variable]

    ours = mbt.strategy_from_rule(
        instance, rule, memory=mbt.RuleMemory.Residual, branches=mbt.RuleBranches.Possible
    )
    best = mbt.optimal_cost(instance).cost
    return mbt.evaluate(instance, ours).cost / best if best else None


if __name__ == "__main__":
    mbt.main()
