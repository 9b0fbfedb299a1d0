"""The functions of a formula, over whole traces. Importing this loads numpy."""

from functools import reduce

import numpy as np

from reportgen.equations.formula import FUNCTIONS

ARRAY_FUNCTIONS = {
    **FUNCTIONS,
    "log10": np.log10,
    "sqrt": np.sqrt,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
}
