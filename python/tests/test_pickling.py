import pickle
from concurrent.futures import ProcessPoolExecutor

import pytest

import mbt


@mbt.conjecture(figure="size", at_most=2, runs=50)
def small(instance):
    """No instance is large."""
    return mbt.Measurement(instance.size, strategies={"best": mbt.optimal_strategy(instance)})


def copied(value):
    return pickle.loads(pickle.dumps(value))


def test_a_process_pool_returns_results_and_exceptions():
    with ProcessPoolExecutor(1) as pool:
        result = pool.submit(small.fuzz).result()
        with pytest.raises(mbt.NotVerified, match="It is kept in") as raised:
            pool.submit(small.verify).result()
    assert result.to_json() == raised.value.result.to_json() == small.fuzz().to_json()
    assert result.claim.statement == "No instance is large."
    assert "small is refuted" in result.write_report("report").read_text()


@pytest.mark.parametrize(
    "run",
    [
        lambda: small.search(by_size=True, keep_going=True, climbs=1, max_variables=4),
        lambda: mbt.check_suite(mbt.find_claim("surgery-as-printed"), effort=mbt.Effort.Quick),
        lambda: mbt.check_suite(mbt.find_claim("prophet-gap"), effort=mbt.Effort.Quick),
    ],
)
def test_a_result_keeps_all_that_it_says(run):
    result = run()
    again = copied(copied(result))
    assert (again.to_json(), repr(again)) == (result.to_json(), repr(result))
    assert again.growth == result.growth


def test_what_a_check_returns_pickles():
    outcome = mbt.Outcome()
    outcome.count_case(binding=True)
    outcome.raise_figure("1/3")
    assert (copied(outcome).binding_cases, copied(outcome).figure) == (1, outcome.figure)
    assert copied(mbt.Measurement(3, context="here")).context == "here"


def test_equal_values_hash_alike(two_of_three):
    for make in (mbt.inside_out, mbt.frontier):
        assert len({make(two_of_three), copied(make(two_of_three))}) == 1
    assert hash(mbt.inside_out(two_of_three)) != hash(mbt.fixed_order(two_of_three, [2]))
    assert hash(mbt.frontier(two_of_three)) != hash(mbt.frontier(mbt.Instance()))
