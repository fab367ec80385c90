"""The annotation for an argument that is read as an exact number."""

from decimal import Decimal
from fractions import Fraction
from typing import TypeAlias

Number: TypeAlias = Fraction | Decimal | float | str
