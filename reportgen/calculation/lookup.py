"""A table's value at a frequency, as printed steps. The frequency may be a whole trace's."""

from typing import Any

from reportgen.case.corrections import Table
from reportgen.common.errors import InputError
from reportgen.common.units import frequency_text
from reportgen.equations import spectra
from reportgen.equations.working import Term, Working


def look_up(working: Working, table: Table, frequency: Term, name: str, key: str) -> Term:
    """`key` is the case key that names the table, and `name` the part that its value plays."""
    curve = table.curve
    _refuse_outside(table, frequency.value, key)
    subject = f"S21 of {curve.file}, in dB" if curve.kind == "touchstone" else curve.file
    if table.sign > 0:
        is_loss = "loss" in key or key == "attenuation"
        note = f"From {subject}{', which gives its loss as positive numbers' if is_loss else ''}."
        return curve.value_at(working, frequency, name, note)
    value = curve.value_at(working, frequency, "table_value", f"From {subject}.")
    note = f"{curve.file} gives its loss as negative numbers, so the whole table changes sign."
    return working.apply(spectra.LOSS_FROM_TRANSMISSION, name, note=note, Y=value)


def _refuse_outside(table: Table, frequencies_mhz: Any, key: str) -> None:
    from reportgen.labfiles.curve import range_text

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
