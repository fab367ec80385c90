"""Is the network connected? Test the likeliest and the least likely edge in turn.

The ratio grows linearly: `python graphs_two_ends.py search opt1-and-mirror --by-size`.
"""

from fractions import Fraction

import mbt


@mbt.conjecture(
    figure="cost over the optimum",
    domain=mbt.Domain(shape=mbt.Domain.Shape.Graphic, max_variables=8),
)
def opt1_and_mirror(instance: mbt.Instance) -> Fraction | None:
    """OPT1 in turn with its mirror image costs a bounded multiple of the optimum."""
    matroid = instance.matroid
    orders = [mbt.decreasing_order(instance), mbt.increasing_order(instance)]

    def rule(known: list[int | None]) -> int:
        active = [x for x, value in enumerate(known) if value == 1]
        rank = matroid.rank(active)
        order = orders[sum(value is not None for value in known) % 2]
        return next(x for x in order if known[x] is None and matroid.rank([*active, x]) > rank)

    ours = mbt.strategy_from_rule(
        instance, rule, memory=mbt.RuleMemory.Residual, branches=mbt.RuleBranches.Possible
    )
    best = mbt.optimal_cost(instance).cost
    return mbt.evaluate(instance, ours).cost / best if best else None


if __name__ == "__main__":
    mbt.main()
