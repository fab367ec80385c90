import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import mbt

ROOT = Path(__file__).parents[2]

# A test runner in the background starts with Ctrl-C ignored.
signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    """Subprocesses find the same package from there, whether or not it is installed."""
    monkeypatch.setenv("PYTHONPATH", str(Path(mbt.__file__).parents[1]), prepend=os.pathsep)
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def root():
    return ROOT


@pytest.fixture
def python():
    def run(*arguments):
        command = [sys.executable, *map(str, arguments)]
        return subprocess.run(command, capture_output=True, text=True, timeout=300, check=False)

    return run


@pytest.fixture
def two_of_three():
    return mbt.Instance.k_of_n(2, ["1/2", "0.3", "9/10"])
