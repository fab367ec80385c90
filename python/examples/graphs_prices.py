"""Is the network connected? Candidates for a strategy of nearly least price.

A strategy's price is its expected cost per chance of finding a cut of inactive edges. In each
candidate the cuts vote for the next test. Try `python graphs_prices.py search all-cuts --by-size`,
and see docs/open-problems.md.
"""

import functools
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction

import mbt

GRAPHS = mbt.Domain(shape=mbt.Domain.Shape.Graphic, max_variables=8, test_costs=True)
conjecture = mbt.conjecture(figure="price over the least price", domain=GRAPHS)


@dataclass(frozen=True)
class Cut:
    """The untested edges of a cut with no active edge. Floats only guide the choice of a test."""

    edges: frozenset[int]
    first: int
    """The edge of least c/p. The cut is tested in that order, until an edge is active."""
    expected_cost: float
    all_inactive: float


Votes = Callable[[list[Cut], list[float]], dict[int, float]]


def least_price(curve: mbt.Curve) -> Fraction:
    return curve.corners[1].cost / curve.corners[1].probability


def price_ratio(instance: mbt.Instance, votes: Votes) -> Fraction | None:
    """Always tests the edge with most votes, and gives up where that makes the price least."""
    if mbt.probability_true(instance) == 1 or 0 in instance.costs:
        return None
    p, cost = [float(x) for x in instance.probabilities], [float(x) for x in instance.costs]
    cocircuits = [frozenset(cut) for cut in instance.matroid.cocircuits()]

    @functools.cache
    def cut_of(edges: frozenset[int]) -> Cut:
        order = sorted(edges, key=lambda x: (-p[x] / cost[x], x))
        spent, chance = 0.0, 1.0
        for x in order:
            spent, chance = spent + chance * cost[x], chance * (1 - p[x])
        return Cut(edges, order[0], spent, chance)

    def rule(known: list[int | None]) -> int:
        active = {x for x, value in enumerate(known) if value == 1}
        inactive = {x for x, value in enumerate(known) if value == 0}
        left = {cut - inactive for cut in cocircuits if cut.isdisjoint(active)}
        tally = votes([cut_of(cut) for cut in left if not any(other < cut for other in left)], p)
        return max(sorted(tally), key=tally.__getitem__)

    ours = mbt.strategy_from_rule(
        instance, rule, memory=mbt.RuleMemory.Residual, branches=mbt.RuleBranches.Possible
    )
    return least_price(mbt.pruning_function(instance, ours)) / least_price(mbt.frontier(instance))


def add_votes(cuts: list[Cut], chances: list[float]) -> dict[int, float]:
    tally = dict.fromkeys((cut.first for cut in cuts), 0.0)
    for cut, chance in zip(cuts, chances, strict=True):
        tally[cut.first] += chance / cut.expected_cost
    return tally


@conjecture
def best_cut(instance: mbt.Instance) -> Fraction | None:
    """Testing the single cut of least price loses a bounded factor."""

    def votes(cuts: list[Cut], _: list[float]) -> dict[int, float]:
        best = max(cuts, key=lambda cut: (cut.all_inactive / cut.expected_cost, -cut.first))
        return {best.first: 1}

    return price_ratio(instance, votes)


@conjecture
def all_cuts(instance: mbt.Instance) -> Fraction | None:
    """Letting every cut vote for its first edge loses a bounded factor."""
    return price_ratio(instance, lambda cuts, _: add_votes(cuts, [c.all_inactive for c in cuts]))


def cheapest_failed_votes(cuts: list[Cut], p: list[float]) -> dict[int, float]:
    """A cut counts only on the inputs where none of `cuts` that is cheaper to test has failed."""
    cuts = sorted(cuts, key=lambda cut: (cut.expected_cost, sorted(cut.edges)))

    @functools.cache
    def none_fails(others: frozenset[frozenset[int]]) -> float:
        if not others or frozenset() in others:
            return float(not others)
        x = min(map(min, others))
        if_active = none_fails(frozenset(cut for cut in others if x not in cut))
        return p[x] * if_active + (1 - p[x]) * none_fails(frozenset(cut - {x} for cut in others))

    chances = [
        cut.all_inactive * none_fails(frozenset(other.edges - cut.edges for other in cuts[:place]))
        for place, cut in enumerate(cuts)
    ]
    return add_votes(cuts, chances)


@conjecture
def one_cut(instance: mbt.Instance) -> Fraction | None:
    """Letting only the cheapest failed cut of each input vote loses a bounded factor."""
    return price_ratio(instance, cheapest_failed_votes)


@conjecture
def one_cut_per_edge(instance: mbt.Instance) -> Fraction | None:
    """Letting the cheapest failed cut of each first edge vote loses a bounded factor."""

    def votes(cuts: list[Cut], p: list[float]) -> dict[int, float]:
        return {
            x: cheapest_failed_votes([cut for cut in cuts if cut.first == x], p)[x]
            for x in {cut.first for cut in cuts}
        }

    return price_ratio(instance, votes)


if __name__ == "__main__":
    mbt.main()
