"""Which way round a table in plain dB is written. That is decided for the whole table, never point by point."""

from typing import TYPE_CHECKING

from reportgen.common.errors import InputError

if TYPE_CHECKING:
    from reportgen.labfiles.curve import Curve

# How far noise and mismatch carry the measurement of a passive part across zero.
STRAY_DB = 0.5


def loss_sign(curve: "Curve") -> int:
    """What the table's values are multiplied by to give a positive loss."""
    _refuse_other_quantities(curve)
    lowest, highest = curve.values.min(), curve.values.max()
    if curve.sense == "transmission":
        if highest > STRAY_DB:
            cause = f"{curve.file} shows a gain of up to {highest:.2f} dB, so it is not a loss"
            raise InputError.of(cause, "Give an amplifier's table as `amplifier_gain`.")
        return -1
    if lowest < -STRAY_DB and highest > STRAY_DB:
        cause = f"{curve.file} runs from {lowest:.2f} to {highest:.2f} dB, so it is a loss in neither sign"
        raise InputError.of(cause, "Give losses and gains in tables of their own.")
    if lowest < -STRAY_DB or highest > STRAY_DB:
        return -1 if lowest < -STRAY_DB else 1
    return -1 if curve.values.mean() < 0 else 1


def check_amplifier(curve: "Curve") -> None:
    """An amplifier's table is never turned round: a negative one is far more likely a cable's."""
    _refuse_other_quantities(curve)
    if curve.sense == "loss":
        raise InputError.of(
            f"{curve.file} is headed as a loss, not a gain", "Give it as `cable_loss` or `attenuation`."
        )
    if curve.values.max() <= STRAY_DB:
        remedy = "Give a loss as `cable_loss` or `attenuation`. Write an amplifier's gain as positive numbers."
        raise InputError.of(f"{curve.file} shows no gain at any frequency", remedy)


def _refuse_other_quantities(curve: "Curve") -> None:
    if curve.sense == "reflection":
        raise InputError.of(f"{curve.file} holds a reflection ({curve.name})", "Give the transmission, S21.")
    if curve.sense == "factor":
        raise InputError.of(f"{curve.file} is headed as an antenna factor", "Give it as `antenna_factor`.")
