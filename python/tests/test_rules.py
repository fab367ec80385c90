import pytest

import mbt


def first_untested(known):
    return known.index(None)


def test_a_rule_is_asked_until_a_certificate(two_of_three):
    asked = []

    def rule(known):
        asked.append(known)
        return first_untested(known)

    strategy = mbt.strategy_from_rule(two_of_three, rule)
    assert asked == [[None] * 3, [0, None, None], [0, 1, None], [1, None, None], [1, 0, None]]
    in_order = mbt.fixed_order(two_of_three, range(3))
    assert mbt.evaluate(two_of_three, strategy) == mbt.evaluate(two_of_three, in_order)


def test_a_rule_may_give_up(two_of_three):
    once = mbt.strategy_from_rule(two_of_three, lambda known: 1 if known[1] is None else None)
    assert mbt.evaluate(two_of_three, once).cost == 1


def test_a_rule_scales_to_a_family():
    half = mbt.Instance.k_of_n(30, ["1/2"] * 59)
    merged = mbt.strategy_from_rule(half, first_untested, memory=mbt.RuleMemory.Residual)
    assert merged.size == 30 * 30 + 1
    sure = mbt.Instance.k_of_n(30, [1] * 59)
    assert (
        mbt.strategy_from_rule(sure, first_untested, branches=mbt.RuleBranches.Possible).size == 31
    )


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        (lambda known: 0, r"tests x1 \(index 0\) twice: it names it again after x1 = 0"),
        (lambda known: 3, "index 3 when nothing is known, but the indices are 0 to 2"),
        (lambda known: -1, "index -1"),
        (lambda known: "x1", "must return the index of a variable or None, and returned 'x1'"),
        (lambda known: True, "returned True"),
    ],
)
def test_a_wrong_answer_is_reported_with_the_state(two_of_three, rule, message):
    with pytest.raises(mbt.RuleError, match=message):
        mbt.strategy_from_rule(two_of_three, rule)


def test_an_exception_is_reported_with_the_state_and_kept_as_the_cause(two_of_three):
    def rule(known):
        return 1 // 0 if known[1] == 1 else first_untested(known)

    with pytest.raises(mbt.RuleError, match="after x1 = 0, x2 = 1: ZeroDivisionError") as raised:
        mbt.strategy_from_rule(two_of_three, rule)
    assert isinstance(raised.value.__cause__, ZeroDivisionError)


def test_ctrl_c_in_a_rule_stays_what_it_is(two_of_three):
    def rule(known):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        mbt.strategy_from_rule(two_of_three, rule)
