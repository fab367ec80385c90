import json
import re
import shlex
import signal
from pathlib import Path

import pytest

import mbt

SCRIPT = """
import mbt

@mbt.conjecture(figure="chance", at_most="1/2", domain=mbt.Domain(max_variables=4))
def unlikely(instance):
    return mbt.probability_true(instance)

@mbt.conjecture(at_most=1, domain=mbt.Domain(max_variables=4))
def probable(instance):
    return mbt.probability_true(instance)

@mbt.conjecture(at_most=1)
def buggy(instance):
    return undefined

mbt.main()
"""


def test_an_audit_runs_and_names_a_command_that_exists(python):
    run = python("-m", "mbt", "audit", "inside-out-6b", "--effort", "quick", "--json")
    assert run.returncode == 0, run.stderr
    assert " -m mbt check inside-out-6b" in run.stdout
    assert Path("audit-report/index.html").exists()


def test_a_script_is_the_command_line_with_its_conjectures(python):
    Path("my guess.py").write_text(SCRIPT)
    run = python("my guess.py", "fuzz", "unlikely")
    assert run.returncode == 1, run.stderr
    replay = shlex.split(re.search(r"^  replay +(.*)", run.stdout, re.M)[1])
    assert python(*replay[1:]).returncode == 1
    assert python("my guess.py", "fuzz", "probable", "--runs", 50).returncode == 0


def test_a_bug_is_no_refutation(python):
    Path("guess.py").write_text(SCRIPT)
    run = python("guess.py", "fuzz", "buggy")
    assert run.returncode == 3
    assert "NameError" in run.stderr


def test_an_audit_is_not_resumed_after_an_edit(python):
    Path("guess.py").write_text(SCRIPT)
    audit = ("guess.py", "audit", "probable", "--effort", "quick", "--resume")
    assert [python(*audit).returncode for _ in range(2)] == [0, 0]
    Path("guess.py").write_text(SCRIPT.replace("at_most=1,", "at_most=0,"))
    run = python(*audit)
    assert run.returncode == 2
    assert "--resume" in run.stderr


def test_it_runs_in_this_process_and_gives_ctrl_c_back(root, capfd):
    assert mbt.run_command_line(["solve", root / "examples" / "and-or.json", "--json"]) == 0
    assert "51/25" in str(json.loads(capfd.readouterr().out)["optimal_cost"])
    with pytest.raises(KeyboardInterrupt):
        signal.raise_signal(signal.SIGINT)
