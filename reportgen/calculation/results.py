"""What the calculation of one row gives."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

from reportgen.case.measurements import Row
from reportgen.equations.working import Step, Term

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


@dataclass(frozen=True, eq=False)
class Sweep:
    """An analyzer trace after correction, thinned for plotting. All rows taken from it share one."""

    file: str
    quantity: str  # the result that `levels` holds
    unit: str
    frequencies_mhz: "NDArray[np.float64]"
    levels: "NDArray[np.float64]"
    limits: "NDArray[np.float64]"  # NaN where none applies
    points: int  # before thinning
    settings: Mapping[str, str]  # the instrument's, as they should print
    selection: str  # a sentence on how the rows were chosen


@dataclass(frozen=True, slots=True, eq=False)
class Calculation:
    """`results` holds those of conducted, eirp, erp and field_strength that the inputs give.

    `extras` may hold average_field_strength (15.35(c)), and tune_up, tune_up_eirp and tune_up_erp.
    `inputs` are the terms of the sum, in its order and as typed; a table's value is the interpolated one.
    """

    method: str
    row: Row
    frequency: Term  # MHz
    inputs: tuple[Term, ...]
    steps: tuple[Step, ...]
    results: Mapping[str, Term]
    extras: Mapping[str, Term]
    gain: Term | None = None  # the product's directional gain, in dBi or dBd
    density_gain: Term | None = None  # the gain that holds for a density: with CDD it is higher
    feed_loss: Term | None = None
    sweep: Sweep | None = None
