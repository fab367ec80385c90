"""Where a conjecture keeps its counterexample between runs."""

import functools
import hashlib
import inspect
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

from ._core import Claim, Instance, instance_to_json

DEFAULT_STORE = Path(".mbt", "counterexamples")

_PLAIN_VALUE = int | float | str | bytes | Fraction | Decimal | None


def file_for(claim: Claim, identity: str) -> Path:
    """The file of the conjecture that `identity` tells from all others with the same id."""
    digest = hashlib.sha256(identity.encode(errors="backslashreplace")).hexdigest()[:8]
    return DEFAULT_STORE / f"{claim.id}-{digest}.json"


def identity_of(claim: Claim, function: object) -> str:
    """A text that differs between two conjectures, and survives an edit of a function's body."""
    parts: list[object] = [claim.figure, claim.constant]
    if domain := claim.domain:
        parts += [domain.shape, domain.max_variables, domain.max_classes, domain.test_costs]
    if family := claim.family:
        parts += [family.least, family.most]
    return repr([*parts, *_traits(function, depth=4)])


def _traits(value: object, depth: int) -> Iterator[object]:
    """What tells a value from others in every run. An address in memory would not do."""
    inner: list[object] = []
    if isinstance(value, _PLAIN_VALUE):
        yield value
    elif isinstance(value, Instance):
        yield instance_to_json(value)
    elif isinstance(value, tuple):
        inner += value
    elif isinstance(value, functools.partial):
        inner += [value.func, *value.args, *sorted(value.keywords.items())]
    elif inspect.isfunction(value):
        code = value.__code__
        yield Path(code.co_filename).parts[-2:], value.__qualname__
        # A lambda has no name of its own, so its code has to stand for it.
        if code.co_name == "<lambda>":
            yield code.co_code, code.co_names
            inner += code.co_consts
        # The conjectures that one factory makes differ only in the values that they have captured.
        inner += [value.__defaults__, *inspect.getclosurevars(value).nonlocals.values()]
    elif inspect.ismethod(value):
        inner += [value.__func__, value.__self__]
    else:
        yield getattr(value, "__qualname__", type(value).__qualname__)
        inner += sorted(getattr(value, "__dict__", {}).items()) if callable(value) else []
    if depth > 0:
        for each in inner:
            yield from _traits(each, depth - 1)
