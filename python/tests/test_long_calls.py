import os
import signal
import threading
from concurrent.futures import ThreadPoolExecutor, wait

import networkx as nx
import pytest

import mbt


def endless_call():
    system = mbt.Instance.k_of_n(30, ["1/2"] * 60)
    return mbt.strategy_from_rule(system, lambda known: known.index(None))


def endless_call_without_python():
    return mbt.fuzz(mbt.find_claim("inside-out-6b"), time=3600)


@mbt.conjecture(at_most=1, domain=mbt.Domain(max_variables=6))
def chance(instance):
    return mbt.frontier(instance).at(1)


def endless_bounds():
    network = mbt.from_networkx(nx.complete_graph(12), p="1/5")
    return mbt.bound_optimal_cost(network, gap=0, until_limit=True)


each_endless_call = pytest.mark.parametrize(
    "call",
    [
        endless_call,
        endless_call_without_python,
        endless_bounds,
        lambda: chance.fuzz(time=3600),
        lambda: chance.fuzz(time=3600, threads=2),
        lambda: chance.search(time=3600),
    ],
)


@each_endless_call
def test_ctrl_c_stops_a_call_and_the_next_one_works(call, two_of_three):
    # The timer is Python code, so it fires only if the call lets go of the GIL.
    threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        call()
    assert mbt.optimal_cost(two_of_three).first_test == 0


@each_endless_call
def test_an_interrupted_call_raises_and_returns_no_partial_result(call):
    with ThreadPoolExecutor(1) as pool:
        running = pool.submit(call)
        # Again and again, since one that comes before the call has started does nothing.
        while not wait([running], timeout=0.3).done:
            mbt.interrupt()
    with pytest.raises(mbt.LimitError, match="interrupted"):
        running.result()


def test_a_time_limit_raises_and_ends_with_its_block(two_of_three):
    with mbt.LimitScope(time=0.1), pytest.raises(mbt.LimitError, match=r"time limit of 0\.1 s"):
        endless_call()
    assert mbt.optimal_cost(two_of_three).first_test == 0


def test_work_that_cannot_fit_is_refused():
    with pytest.raises(mbt.LimitError, match="a table of ranks on 60 elements would need"):
        mbt.Matroid.uniform(3, 60).rank_table()


def test_threads_may_call_at_once():
    systems = [mbt.Instance.k_of_n(k, [f"{i}/13" for i in range(1, 13)]) for k in range(1, 13)]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(mbt.frontier, systems)) == list(map(mbt.frontier, systems))


@pytest.mark.parametrize(
    "call",
    [
        "mbt.fuzz(mbt.find_claim('inside-out-6b'), time=3600)",
        "mbt.conjecture(at_most=1)(mbt.probability_true).fuzz(time=3600, threads=2)",
        "mbt.optimal_cost(mbt.Instance.k_of_n(2, ['1/2'] * 4))",
    ],
)
def test_the_interpreter_exits_quietly_past_a_daemon_thread(python, call):
    run = python(
        "-c",
        f"import mbt, threading, time\ndef work():\n  while True: {call}\n"
        "threading.Thread(target=work, daemon=True).start()\ntime.sleep(0.2)",
    )
    assert (run.returncode, run.stderr) == (0, "")
