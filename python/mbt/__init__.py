"""Exact verification and proof checking of matroid basis testing.

The names are those of the C++ headers, and every exact value is a `fractions.Fraction`.
"""

from collections.abc import Callable as _Callable
from typing import TypeAlias as _TypeAlias

from . import _core
from ._command_line import main as main
from ._command_line import run_command_line as run_command_line
from ._conjecture import Conjecture as Conjecture
from ._conjecture import NotVerified as NotVerified
from ._conjecture import conjecture as conjecture
from ._conjecture import replay as replay
from ._core import *  # noqa: F403
from ._interop import from_networkx as from_networkx
from ._interop import from_rows as from_rows
from ._interop import from_sage as from_sage

__version__ = _core._version()

Value: _TypeAlias = int | None
"""What is known of a variable: 0, 1, or None if it is untested."""
Assignment: _TypeAlias = list[Value]
Rule: _TypeAlias = _Callable[[Assignment], int | None]
Mixture: _TypeAlias = list[_core.WeightedStrategy]
