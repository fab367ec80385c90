"""Makes a test of each conjecture whose name is that of a test."""

import hashlib
from pathlib import Path

import pytest

from ._conjecture import DEFAULT_STORE, Conjecture, NotVerified


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("mbt", "conjectures about matroid basis testing")
    group.addoption("--mbt-seed", type=int, metavar="S", help="fuzz from this seed")
    group.addoption("--mbt-runs", type=int, metavar="N", help="fuzz each on N instances")
    group.addoption("--mbt-time", type=float, metavar="SECONDS", help="fuzz each for this long")


@pytest.hookimpl(tryfirst=True)
def pytest_pycollect_makeitem(
    collector: pytest.Module | pytest.Class, name: str, obj: object
) -> pytest.Function | None:
    if not isinstance(obj, Conjecture) or not collector.funcnamefilter(name):
        return None
    config = collector.config
    file = config.rootpath / _file_for(obj, f"{collector.nodeid}::{name}")

    def test() -> None:
        try:
            obj.verify(
                seed=config.getoption("mbt_seed"),
                runs=config.getoption("mbt_runs"),
                time=config.getoption("mbt_time"),
                file=file,
            )
        except NotVerified as failure:
            raise pytest.fail.Exception(str(failure), pytrace=False) from None

    vars(test).update(pytestmark=getattr(obj, "pytestmark", []))
    return pytest.Function.from_parent(collector, name=name, callobj=test)


def _file_for(conjecture: Conjecture, test_id: str) -> Path:
    """Two modules may each have a conjecture of the same name."""
    digest = hashlib.sha256(test_id.encode()).hexdigest()[:8]
    return DEFAULT_STORE / f"{conjecture.claim.id}-{digest}.json"
