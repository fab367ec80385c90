import math
import pickle
import random
from decimal import Decimal
from fractions import Fraction

import pytest

import mbt


@pytest.mark.parametrize(
    ("given", "value"),
    [
        (0.1, Fraction(1, 10)),
        (1e-7, Fraction(1, 10**7)),
        (0.1 + 0.2, Fraction("0.30000000000000004")),
        (1, Fraction(1)),
        ("1/3", Fraction(1, 3)),
        ("12.5%", Fraction(1, 8)),
        (Decimal("0.250"), Fraction(1, 4)),
        (Fraction(2, 7), Fraction(2, 7)),
    ],
)
def test_a_number_is_read_exactly(given, value):
    read = mbt.Variable(given).p
    assert type(read) is Fraction
    assert read == value


def test_fractions_of_any_size_come_back_as_they_went():
    rng = random.Random(1)
    for bits in [1, 31, 62, 63, 64, 65, 200, 40_000]:
        for sign in (1, -1):
            value = Fraction(sign * (2**bits + rng.getrandbits(bits)), 2**bits - 1)
            back = mbt.parse_rational(value)
            assert (back.numerator, back.denominator) == (value.numerator, value.denominator)
            assert hash(back) == hash(value)
            assert back + 1 == value + 1
    assert pickle.loads(pickle.dumps(mbt.fraction(6, -4))) == Fraction(-3, 2)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ("half", "'half' is not a number such as 0.25"),
        ("1/0", "divides by zero"),
        (math.nan, "'nan' is not a number"),
        (math.inf, "'inf' is not a number"),
        ("1e999999999", "exponent beyond the limit"),
        (1.5, r"x2: p is 3/2 \(1.5\), but must be from 0 to 1"),
    ],
)
def test_a_bad_number_is_an_input_error(given, message):
    with pytest.raises(mbt.InputError, match=message):
        mbt.Instance.k_of_n(1, [0.5, given])


def test_what_is_no_number_is_a_type_error():
    with pytest.raises(TypeError):
        mbt.Instance.k_of_n(1, [None])
