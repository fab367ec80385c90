"""Makes a test of each conjecture whose name is that of a test.

pytest itself collects the test, from a stand-in that asks for all of the conjecture's arguments but
the instance. So marks, parameters and fixtures work as for any test. Only the call is replaced.
"""

import inspect
import os
from collections.abc import Callable
from inspect import Parameter
from typing import Any

import pytest

from ._conjecture import Conjecture, NotVerified
from ._core import Instance
from ._store import file_for


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("mbt", "conjectures about matroid basis testing")
    group.addoption("--mbt-seed", type=int, metavar="S", help="fuzz from this seed")
    group.addoption("--mbt-runs", type=int, metavar="N", help="fuzz each on N instances")
    group.addoption("--mbt-time", type=float, metavar="SECONDS", help="fuzz each for this long")


@pytest.hookimpl(tryfirst=True)
def pytest_pycollect_makeitem(collector: pytest.Module | pytest.Class, name: str, obj: Any) -> Any:
    if not collector.funcnamefilter(name):
        return None
    conjecture = inspect.unwrap(obj, stop=lambda each: isinstance(each, Conjecture))
    if not isinstance(conjecture, Conjecture):
        return None
    is_static = isinstance(obj, staticmethod)
    if (obj.__func__ if is_static else obj) is not conjecture:
        raise collector.CollectError(
            f"{name}: another decorator hides the conjecture, so its bound would not be checked. "
            "Put @mbt.conjecture above that decorator."
        )
    as_method = isinstance(collector, pytest.Class) and not is_static
    stand_in = _stand_in(conjecture, collector, as_method)
    return collector.ihook.pytest_pycollect_makeitem(collector=collector, name=name, obj=stand_in)


@pytest.hookimpl(tryfirst=True)
def pytest_pyfunc_call(pyfuncitem: pytest.Function) -> bool | None:
    conjecture = pyfuncitem.obj
    if not isinstance(conjecture, Conjecture):
        return None
    try:
        _decide(conjecture, pyfuncitem)
    except NotVerified as failure:
        raise pytest.fail.Exception(str(failure), pytrace=False) from None
    return True


def _decide(conjecture: Conjecture, item: pytest.Function) -> None:
    """Fuzzes the conjecture, or checks it on the one instance that `parametrize` gives."""
    instance_name, *others = _parameters(conjecture)
    parametrized = item.callspec.params if hasattr(item, "callspec") else {}
    arguments = {
        each.name: item.funcargs[each.name]
        for each in others
        if each.name in parametrized or each.default is Parameter.empty
    }
    leading = [item.instance] if _takes_self(conjecture) else []
    bound = Conjecture(
        lambda instance: conjecture.function(*leading, instance, **arguments),
        conjecture.claim,
        conjecture.seed,
        conjecture.runs,
    )
    if instance_name.name in parametrized:
        given = item.funcargs[instance_name.name]
        if not isinstance(given, Instance):
            pytest.fail(f"{instance_name.name} must be an mbt.Instance, not {given!r}")
        if not (result := bound.check(given)):
            raise NotVerified(result)
        return
    config = item.config
    # pytest's own id for a test lacks the path if the file lies outside the root folder.
    test_id = f"{os.path.relpath(item.path, config.rootpath)}::{item.nodeid.partition('::')[2]}"
    bound.verify(
        seed=config.getoption("mbt_seed"),
        runs=config.getoption("mbt_runs"),
        time=config.getoption("mbt_time"),
        file=config.rootpath / file_for(conjecture.claim, test_id),
    )


def _stand_in(
    conjecture: Conjecture, collector: pytest.Module | pytest.Class, as_method: bool
) -> Callable[[], None]:
    """A function with the conjecture's marks, and with the arguments that pytest is to supply."""
    marks = getattr(conjecture, "pytestmark", [])
    parametrized: set[str] = set()
    for mark in [*marks, *collector.iter_markers()]:
        if mark.name == "parametrize":
            names = mark.args[0] if mark.args else mark.kwargs["argnames"]
            parametrized.update(
                map(str.strip, names.split(",") if isinstance(names, str) else names)
            )
    instance, *others = _parameters(conjecture)
    wanted = ["self"] if as_method else []
    wanted += [instance.name] if instance.name in parametrized else []
    wanted += [
        each.name for each in others if each.name in parametrized or each.default is Parameter.empty
    ]

    def stand_in() -> None:
        raise AssertionError("pytest calls the conjecture, never its stand-in")

    parameters = [Parameter(name, Parameter.POSITIONAL_OR_KEYWORD) for name in wanted]
    vars(stand_in).update(pytestmark=marks, __signature__=inspect.Signature(parameters))
    return stand_in


def _all_parameters(conjecture: Conjecture) -> list[Parameter]:
    try:
        parameters = inspect.signature(conjecture.function).parameters.values()
    except ValueError:  # A compiled function has no signature.
        return []
    return [each for each in parameters if each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)]


def _takes_self(conjecture: Conjecture) -> bool:
    return [each.name for each in _all_parameters(conjecture)][:1] == ["self"]


def _parameters(conjecture: Conjecture) -> list[Parameter]:
    """The parameter for the instance, followed by any others."""
    parameters = _all_parameters(conjecture)[_takes_self(conjecture) :]
    return parameters or [Parameter("instance", Parameter.POSITIONAL_ONLY)]
