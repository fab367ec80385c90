"""A conjecture is a function from an instance to a figure, with a bound on that figure."""

import functools
import inspect
import os
import re
import sys
import warnings
from collections.abc import Callable
from fractions import Fraction
from pathlib import Path
from typing import TypeAlias

from . import _core
from ._core import (
    Case,
    CheckSettings,
    Claim,
    ClaimResult,
    Domain,
    Family,
    Figure,
    InputError,
    Instance,
    Measurement,
    Solver,
    Verdict,
)
from ._numbers import Number
from ._store import DEFAULT_STORE, file_for, identity_of

# It takes an instance, and under pytest may take parameters and fixtures after that.
FigureFunction: TypeAlias = Callable[..., Fraction | int | Measurement | None]


class NotVerified(AssertionError):
    """A conjecture was refuted, or its run gave no verdict."""

    def __init__(self, result: ClaimResult, remark: str = "") -> None:
        super().__init__(f"{result}\n\n{remark}".strip())
        self.result = result
        self._remark = remark

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self.result, self._remark), vars(self)


class Conjecture:
    """What `@conjecture` makes of a function. Calling it still calls the function.

    Its methods run on one thread unless told otherwise, since the function holds the GIL for all
    that is not a library call. A `bound` given to one of them replaces the conjecture's own.
    """

    def __init__(self, function: FigureFunction, claim: Claim, seed: int, runs: int | None) -> None:
        functools.update_wrapper(self, function)
        self.function = function
        self.claim = _core._with_figure_check(claim, function)
        self.seed = seed
        self.runs = runs

    def __call__(self, instance: Instance) -> Fraction | int | Measurement | None:
        # Without the plugin, pytest would call this once, ignore the figure, and report a pass.
        if sys._getframe(1).f_code.co_name == "pytest_pyfunc_call":
            raise RuntimeError("a conjecture is a test only with `pytest -p mbt.pytest_plugin`")
        return self.function(instance)

    def __reduce__(self) -> str:
        """Pickles by name, as a function does, so that a process pool can run its methods."""
        return getattr(self, "__qualname__", self.claim.id)

    def __repr__(self) -> str:
        return f"<Conjecture {self.claim.id}: {self.claim.statement}>"

    @property
    def source_file(self) -> str:
        code = getattr(inspect.unwrap(self.function), "__code__", None)
        return code.co_filename if code else ""

    def fuzz(
        self,
        *,
        seed: int | None = None,
        runs: int | None = None,
        time: float | None = None,
        bound: Number | None = None,
        threads: int | None = 1,
    ) -> ClaimResult:
        """Tries `runs` instances, or goes on for `time` seconds. Shrinks the first that fails."""
        return _core.fuzz(
            self.claim,
            seed=self.seed if seed is None else seed,
            runs=self.runs if runs is None and time is None else runs,
            time=time,
            settings=CheckSettings(constant=bound),
            threads=threads,
        )

    def search(
        self,
        *,
        seed: int | None = None,
        climbs: int | None = None,
        time: float | None = None,
        start: Instance | None = None,
        keep_going: bool = False,
        by_size: bool = False,
        max_variables: int | None = None,
        bound: Number | None = None,
        threads: int | None = 1,
    ) -> ClaimResult:
        """Hunts for the worst figure, for a minute unless `climbs` or `time` is given.

        It ends at a counterexample unless `keep_going` is set. With `by_size`, the result's
        `growth` has the worst figure of each size, and whether any growth was found.
        """
        return _core.search(
            self.claim,
            seed=self.seed if seed is None else seed,
            climbs=climbs,
            time=time,
            start=start,
            keep_going=keep_going,
            by_size=by_size,
            max_variables=max_variables,
            settings=CheckSettings(constant=bound),
            threads=threads,
        )

    def check(
        self, instance: Instance, *, shrink: bool = False, bound: Number | None = None
    ) -> ClaimResult:
        """Decides one instance, and shrinks it if it fails and `shrink` is set."""
        settings = CheckSettings(constant=bound)
        return _core.check_case(
            self.claim, Case(instance), shrink=shrink, settings=settings, threads=1
        )

    def replay(self, path: str | os.PathLike[str]) -> ClaimResult:
        """Decides a counterexample file again, with the plain solvers and the file's bound."""
        return replay(path, self)

    def verify(
        self,
        *,
        seed: int | None = None,
        runs: int | None = None,
        time: float | None = None,
        file: str | os.PathLike[str] | None = None,
    ) -> ClaimResult:
        """Fuzzes, and raises NotVerified unless the conjecture holds.

        A counterexample is kept in `file`, by default under .mbt/, and is tried first the next
        time. It is dropped once it no longer fails. Each conjecture needs a file of its own.
        """
        __tracebackhide__ = True
        path = Path(file or file_for(self.claim, identity_of(self.claim, self.function)))
        if self._retry(path):
            path.unlink(missing_ok=True)
        if not file:
            # Earlier releases named the file by the id alone. It may be another conjecture's, so it
            # is tried and never deleted.
            self._retry(DEFAULT_STORE / f"{self.claim.id}.json")
        result = self.fuzz(seed=seed, runs=runs, time=time)
        if result.counterexample is not None:
            try:
                result.counterexample.save(path)
            except InputError as error:
                raise NotVerified(result, f"It could not be kept: {error}") from None
            raise NotVerified(result, f"It is kept in {path}, and the next run tries it first.")
        if not result:
            raise NotVerified(result)
        for caveat in result.caveats:
            warnings.warn(f"{self.claim.id} holds, with a caveat. {caveat}", stacklevel=2)
        return result

    def _retry(self, path: Path) -> bool:
        """Whether the file has a counterexample that now passes. Raises if it still fails."""
        __tracebackhide__ = True
        if not path.is_file():
            return False
        try:
            stored = _core.read_counterexamples(path)[0]
        except InputError as error:
            warnings.warn(f"a kept counterexample was not tried: {error}", stacklevel=3)
            return False
        if stored.claim != self.claim.id:
            raise InputError(
                f"{path} keeps a counterexample of {stored.claim}, not {self.claim.id}"
            )
        try:
            result = self.check(stored.witness.instance, shrink=True)
        except _core.RuleError:
            raise
        except InputError as error:
            warnings.warn(f"the conjecture is no longer about {path}: {error}", stacklevel=3)
            return False
        # An instance on which the conjecture has become vacuous does not count against it.
        if result.verdict in (Verdict.Refuted, Verdict.Incomplete):
            raise NotVerified(result, f"An earlier run found this, and kept it in {path}.")
        return True


def conjecture(
    *,
    figure: str = "figure",
    at_most: Number | None = None,
    at_least: Number | None = None,
    worse: Figure.Worse | None = None,
    domain: Domain | None = None,
    family: Family | None = None,
    id: str | None = None,
    seed: int = 1,
    runs: int | None = None,
) -> Callable[[FigureFunction], Conjecture]:
    """Makes a Conjecture of a function from an instance to its exact figure.

    The function returns None, or raises InputError, on an instance that it is not about. Its name
    gives the id and its docstring the statement. Without a bound it can only be searched, in the
    direction of `worse`. `seed` and `runs` are the defaults for fuzzing.
    """
    bound, described = _figure_of(figure, at_most, at_least, worse)
    if domain is None and family is None:
        domain = Domain()
    if domain is not None and min(domain.max_variables, domain.max_classes) < 1:
        raise InputError("a domain needs max_variables and max_classes of at least 1")
    if family is not None and family.least > family.most:
        raise InputError(f"the family from {family.least} to {family.most} has no members")

    def decorate(function: FigureFunction) -> Conjecture:
        statement = " ".join((inspect.getdoc(function) or "").split("\n\n")[0].split())
        claim = Claim(
            id=_id_of(function) if id is None else _valid_id(id),
            statement=statement or f"The {figure} is {described.bound or 'to be measured'}.",
            domain=domain,
            family=family,
            figure=described,
            constant=bound,
        )
        return Conjecture(function, claim, seed, runs)

    return decorate


def claim_of(claim: Conjecture | Claim) -> Claim:
    return claim.claim if isinstance(claim, Conjecture) else claim


def replay(path: str | os.PathLike[str], *own_claims: Conjecture | Claim) -> ClaimResult:
    """Decides the first counterexample of a file again, with the plain solvers."""
    stored = _core.read_counterexamples(path)[0]
    own = {claim.id: claim for claim in map(claim_of, own_claims)}
    claim = own.get(stored.claim) or _core.find_claim(stored.claim)
    settings = CheckSettings(stored.settings.mutant, stored.settings.constant, Solver.Plain)
    return _core.check_case(claim, stored.witness, settings=settings, threads=1)


def _figure_of(
    name: str, at_most: Number | None, at_least: Number | None, worse: Figure.Worse | None
) -> tuple[Number | None, Figure]:
    if sum(given is not None for given in (at_most, at_least, worse)) > 1:
        raise InputError("a conjecture takes only one of at_most, at_least and worse")
    if at_most is not None:
        return at_most, Figure(name, Figure.Worse.Higher, f"at most {_core.to_string(at_most)}")
    if at_least is not None:
        return at_least, Figure(name, Figure.Worse.Lower, f"at least {_core.to_string(at_least)}")
    return None, Figure(name, Figure.Worse.Higher if worse is None else worse)


def _id_of(function: FigureFunction) -> str:
    name = getattr(function, "__name__", "").removeprefix("test_")
    return re.sub("[^A-Za-z0-9]+", "-", name).strip("-") or "conjecture"


def _valid_id(id: str) -> str:
    """An id becomes part of file names and command lines."""
    if not re.fullmatch(r"\w[\w.-]*", id, re.ASCII):
        raise InputError(f"the claim {id!r} needs an id of letters, digits, '-', '.' and '_'")
    return id
