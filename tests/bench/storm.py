"""Runs Storm's two engines on mbt's PRISM export, beside mbt, and prints a Markdown table.

Usage: python tests/bench/storm.py MBT [SECONDS [CASE...]], where stormpy 2 is installed.
Exits 1 if a value of Storm's differs from that of mbt.
"""

from __future__ import annotations

import itertools
import json
import multiprocessing
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

import stormpy

FLOAT_TOLERANCE = 1e-6
# Storm's default precision for queries with several objectives.
MULTI_OBJECTIVE_TOLERANCE = 1e-4


@dataclass(frozen=True)
class Case:
    instance: dict[str, object]
    budget: str | None = None


@dataclass(frozen=True)
class Timed:
    value: Fraction
    seconds: float


def consecutive_classes(count: int, size: int) -> dict[str, object]:
    chances = [f"{(37 * i + 11) % 97 + 1}/100" for i in range(count * size)]
    starts = range(0, count * size, size)
    return {"classes": [{"k": (size + 1) // 2, "p": chances[i : i + size]} for i in starts]}


def network(edges: list[tuple[int, int]]) -> dict[str, object]:
    variables = [
        {"p": f"{70 + 7 * i % 30}/100", "cost": 1 + 13 * i % 20} for i in range(len(edges))
    ]
    return {"matroid": {"type": "graphic", "edges": edges}, "p": variables}


PETERSEN = [
    edge for i in range(5) for edge in ((i, (i + 1) % 5), (i, i + 5), (i + 5, (i + 2) % 5 + 5))
]

CASES = {
    **{f"ladder-{n}": Case(consecutive_classes(3, n // 3)) for n in (12, 15)},
    "single-12": Case(consecutive_classes(1, 12), budget="2"),
    "K5": Case(network(list(itertools.combinations(range(5), 2)))),
    "Petersen": Case(network(PETERSEN)),
}


def output_of(command: list[str]) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def time_mbt(command: list[str], key: str) -> Timed:
    """The whole process on one thread, as the median of five runs."""
    runs = []
    for _ in range(5):
        start = time.perf_counter()
        printed = output_of([*command, "--json", "--threads", "1"])
        runs.append(Timed(Fraction(json.loads(printed)[key]), time.perf_counter() - start))
    return sorted(runs, key=lambda run: run.seconds)[2]


def time_storm(model_file: Path, exact: bool) -> Timed:
    """Parsing, building and checking, with the default settings."""
    marker = "// query: "
    lines = model_file.read_text().splitlines()
    query = next(line.removeprefix(marker) for line in lines if line.startswith(marker))
    start = time.perf_counter()
    program = stormpy.parse_prism_program(str(model_file))
    properties = stormpy.parse_properties(query, program)
    build = stormpy.build_model[stormpy.Rational if exact else float]
    model = build(program, properties)
    result = stormpy.model_checking(model, properties[0], only_initial_states=True)
    seconds = time.perf_counter() - start
    return Timed(Fraction(str(result.get_value(model.initial_states[0]))), seconds)


def storm_within(seconds: float, model_file: Path, exact: bool) -> Timed | None:
    with multiprocessing.Pool(1) as pool:
        try:
            return pool.apply_async(time_storm, (model_file, exact)).get(seconds)
        except multiprocessing.TimeoutError:
            return None


def compare(mbt: str, name: str, seconds: float, folder: Path) -> bool:
    case = CASES[name]
    instance_file, model_file = folder / "instance.json", folder / "model.prism"
    instance_file.write_text(json.dumps(case.instance))
    question = [str(instance_file), *(["--budget", case.budget] if case.budget else [])]
    model_file.write_text(output_of([mbt, "export", *question, "--to", "prism"]))
    command, key = ("frontier", "probability") if case.budget else ("solve", "optimal_cost")
    own = time_mbt([mbt, command, *question], key)

    cells = [f"`{command}` {name}", f"{float(own.value):.9g}", f"{own.seconds * 1000:.3g} ms"]
    agrees = True
    for exact in (True, False):
        storm = storm_within(seconds, model_file, exact)
        if storm is None:
            cells.append(f"over {seconds:g} s")
            continue
        error = abs(storm.value / own.value - 1)
        tolerance = MULTI_OBJECTIVE_TOLERANCE if case.budget else 0 if exact else FLOAT_TOLERANCE
        agrees = agrees and abs(storm.value - own.value) <= tolerance * max(1, own.value)
        difference = f"off by {float(error):.0e}" if error else "equal"
        cells.append(
            f"{storm.seconds:.3g} s, {storm.seconds / own.seconds:.0f} times; {difference}"
        )
    print("|", " | ".join(cells), "|", flush=True)
    return agrees


def main(arguments: list[str]) -> int:
    names = arguments[2:] or list(CASES)
    if not arguments or not set(names) <= set(CASES):
        print(__doc__, "Cases:", *CASES, file=sys.stderr)
        return 2
    seconds = float(arguments[1]) if len(arguments) > 1 else 40
    print("| work | value | mbt | Storm, exact | Storm, floating point |\n" + "| --- " * 5 + "|")
    with tempfile.TemporaryDirectory() as folder:
        results = [compare(arguments[0], name, seconds, Path(folder)) for name in names]
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
