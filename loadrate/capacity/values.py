"""Arithmetic for formulas that take one number, or one for each of several places.

On one number, numpy takes ten times as long as Python does.
"""

from math import sqrt
from typing import Any

import numpy as np
from numpy.typing import NDArray

Values = Any
Floats = NDArray[np.float64]


def lesser(a: Values, b: Values) -> Values:
    if isinstance(a, float) and isinstance(b, float):
        return b if b < a else a
    return np.minimum(a, b)


def greater(a: Values, b: Values) -> Values:
    if isinstance(a, float) and isinstance(b, float):
        return b if b > a else a
    return np.maximum(a, b)


def square_root(a: Values) -> Values:
    return sqrt(a) if isinstance(a, float) else np.sqrt(a)


def where(condition: Values, a: Values, otherwise: Values) -> Values:
    if isinstance(condition, bool):
        return a if condition else otherwise
    return np.where(condition, a, otherwise)
