"""A table's value at a frequency, as printed steps. The frequency may be a whole trace's."""

from typing import TYPE_CHECKING, Any

from reportgen.case.corrections import Table
from reportgen.common.errors import InputError
from reportgen.equations import spectra
from reportgen.equations.working import Term, Working

if TYPE_CHECKING:
    from reportgen.labfiles.curve import Curve


def look_up(working: Working, table: Table, frequency: Term, name: str, key: str) -> Term:
    """`key` is the case key that names the table, and `name` the part that its value plays."""
    curve = table.curve
    _refuse_outside(table, frequency.value, key)
    subject = f"S21 of {curve.file}, in dB" if curve.kind == "touchstone" else curve.file
    if table.sign > 0:
        is_loss = "loss" in key or key == "attenuation"
        note = f"From {subject}{', which gives its loss as positive numbers' if is_loss else ''}."
        return interpolated(working, curve, frequency, name, note)
    value = interpolated(working, curve, frequency, "table_value", f"From {subject}.")
    note = f"{curve.file} gives its loss as negative numbers, so the whole table changes sign."
    return working.apply(spectra.LOSS_FROM_TRANSMISSION, name, note=note, Y=value)


def interpolated(working: Working, curve: "Curve", frequency: Term, name: str, note: str = "") -> Term:
    """At one of the table's own frequencies its value is an input like any other, and needs no step."""
    unit = curve.unit or ""
    lower = curve.lower_neighbours(frequency.value)
    inputs = {}
    for number, index in enumerate((lower, lower + 1), 1):
        at_mhz: Any = curve.frequencies_mhz[index]
        value: Any = curve.values[index]
        origin = curve.file
        if not index.ndim:
            at_mhz, value, origin = float(at_mhz), float(value), curve.origin_at(int(index))
            if at_mhz == frequency.value:
                return Term(value, unit, origin, name)
        inputs[f"F_{number}"] = Term(at_mhz, "MHz", origin, "table_frequency")
        inputs[f"Y_{number}"] = Term(value, unit, origin, "table_value")
    return working.apply(spectra.interpolation(unit), name, note=note, F=frequency, **inputs)


def _refuse_outside(table: Table, frequencies_mhz: Any, key: str) -> None:
    from reportgen.labfiles.curve import frequency_text, range_text

    curve, is_sweep = table.curve, hasattr(frequencies_mhz, "__len__")
    lowest, highest = (frequencies_mhz[0], frequencies_mhz[-1]) if is_sweep else (frequencies_mhz, frequencies_mhz)
    if curve.covers(lowest) and curve.covers(highest):
        return
    cause = f"{curve.file} covers {curve.range_text}, and "
    remedy = "Use a table that covers it: none is extended beyond its ends."
    if is_sweep:
        cause += f"the trace runs from {range_text(lowest, highest)}"
        remedy = "Narrow the trace with `span`, or use a table that covers it: none is extended beyond its ends."
    else:
        cause += f"{frequency_text(lowest)} lies outside it"
    raise InputError.of(cause, remedy, key=key)
