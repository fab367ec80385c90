"""Is the network connected? Pick the most promising cut, and test its likeliest edge.

That edge is where the cut meets the greedy spanning tree. Try
`python graphs_cuts.py search likeliest-cut --by-size`, and see docs/open-problems.md.
"""

import functools
import math
from collections.abc import Callable
from fractions import Fraction

import mbt

GRAPHS = mbt.Domain(shape=mbt.Domain.Shape.Graphic, max_variables=8)
conjecture = mbt.conjecture(figure="cost over the optimum", domain=GRAPHS)


def ratio(instance: mbt.Instance, promise: Callable[[list[Fraction]], Fraction]) -> Fraction | None:
    """`promise` rates a cut by the chances that its untested edges fail, the least first."""
    p = instance.probabilities
    fails = [(x, 1 - p[x]) for x in mbt.decreasing_order(instance)]
    cuts = [sum(1 << x for x in cut) for cut in instance.matroid.cocircuits()]

    @functools.cache
    def rating(cut: int) -> tuple[float, Fraction, int]:
        value = promise([chance for x, chance in fails if cut >> x & 1])
        # Rounding keeps the order, so the float only spares most comparisons of fractions.
        return float(value), value, -cut.bit_count()

    def rule(known: list[int | None]) -> int:
        active = sum(1 << x for x, value in enumerate(known) if value == 1)
        untested = sum(1 << x for x, value in enumerate(known) if value is None)
        best = max((cut & untested for cut in cuts if not cut & active), key=rating)
        return next(x for x, _ in fails if best >> x & 1)

    ours = mbt.strategy_from_rule(
        instance, rule, memory=mbt.RuleMemory.Residual, branches=mbt.RuleBranches.Possible
    )
    best = mbt.optimal_cost(instance).cost
    return mbt.evaluate(instance, ours).cost / best if best else None


def all_fail(chances: list[Fraction]) -> Fraction:
    return math.prod(chances, start=Fraction(1))


def all_fail_per_test(chances: list[Fraction]) -> Fraction:
    """Over the expected number of tests until an edge works or none is left."""
    return all_fail(chances) / sum(all_fail(chances[:done]) for done in range(len(chances)))


@conjecture
def likeliest_cut(instance: mbt.Instance) -> Fraction | None:
    """Testing the cut most likely to be all zero costs a bounded multiple of the optimum."""
    return ratio(instance, all_fail)


@conjecture
def cut_per_test(instance: mbt.Instance) -> Fraction | None:
    """So does testing the cut with the best chance of being all zero per expected test."""
    return ratio(instance, all_fail_per_test)


if __name__ == "__main__":
    mbt.main()
