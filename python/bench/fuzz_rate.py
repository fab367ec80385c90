"""Cases a second of processor time, when the same conjecture is fuzzed from C++ and from Python.

usage: fuzz_rate.py PATH_OF_mbt-fuzz-rate
"""

import json
import os
import subprocess
import sys
from collections.abc import Callable
from fractions import Fraction
from functools import partial

import mbt

REPEATS = 3


@mbt.conjecture(at_most=1000, runs=30_000)
def probability_true(instance: mbt.Instance) -> Fraction:
    return mbt.probability_true(instance)


@mbt.conjecture(at_most=1000, runs=10_000)
def optimal_cost(instance: mbt.Instance) -> Fraction:
    return mbt.optimal_cost(instance).cost


def from_cpp(conjecture: mbt.Conjecture) -> int:
    words = [
        "fuzz",
        conjecture.claim.id,
        "--runs",
        str(conjecture.runs),
        "--threads",
        "1",
        "--json",
    ]
    output = subprocess.run([sys.argv[1], *words], capture_output=True, check=True).stdout
    return int(json.loads(output)["claims"][0]["cases"])


def from_python(conjecture: mbt.Conjecture) -> int:
    return conjecture.fuzz().cases


def rate_of(fuzz: Callable[[], int]) -> float:
    before = sum(os.times()[:4])
    cases = fuzz()
    return cases / (sum(os.times()[:4]) - before)


for each in (probability_true, optimal_cost):
    cpp, python = (
        max(rate_of(partial(side, each)) for _ in range(REPEATS))
        for side in (from_cpp, from_python)
    )
    print(f"{each.claim.id}: C++ {cpp:,.0f}/s, Python {python:,.0f}/s, ratio {python / cpp:.2f}")
