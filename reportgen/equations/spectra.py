"""Reading a value from a table over frequency, and summing the points of a trace."""

from functools import cache

from reportgen.equations.formula import Equation, Symbol

_TABLE_SYMBOLS = {
    "F": Symbol("frequency", "MHz"),
    "F_1": Symbol("frequency of the table's point below", "MHz"),
    "F_2": Symbol("frequency of the table's point above", "MHz"),
}


@cache
def interpolation(unit: str) -> Equation:
    values = {
        "Y": Symbol("value of the table at the frequency", unit),
        "Y_1": Symbol("value at the table's point below", unit),
        "Y_2": Symbol("value at the table's point above", unit),
    }
    form = "Y = Y_1 + (Y_2 - Y_1) * (F - F_1) / (F_2 - F_1)"
    return Equation("interpolation", "Value from a table", form, _TABLE_SYMBOLS | values, "Linear interpolation")


LOSS_FROM_TRANSMISSION = Equation(
    "loss-from-transmission",
    "Loss from a table of negative values",
    "L = -Y",
    {"L": Symbol("loss", "dB"), "Y": Symbol("value of the table at the frequency", "dB")},
    "Definition of insertion loss",
)


@cache
def cascade(letter: str, items: int) -> Equation:
    """The sum of several losses (L) or gains (G) in one path."""
    word = "loss" if letter == "L" else "gain"
    parts = {f"{letter}_{n}": Symbol(f"{word} of item {n} in the path", "dB") for n in range(1, items + 1)}
    symbols = {letter: Symbol(f"{word} of the whole path", "dB"), **parts}
    form = f"{letter} = {' + '.join(parts)}"
    return Equation(f"cascaded-{word}", f"{word.capitalize()} of a path", form, symbols, "Definition of the decibel")


_SYMBOLS = {
    "V": Symbol("voltage at the receiver", "dBuV"),
    "V_dBmV": Symbol("voltage at the receiver", "dBmV"),
    "v_V": Symbol("voltage at the receiver", "V"),
    "F_Step": Symbol("spacing of the trace's points", "kHz"),
    "F_First": Symbol("frequency of the first point summed", "MHz"),
    "F_Last": Symbol("frequency of the last point summed", "MHz"),
    "N": Symbol("number of points summed", ""),
    "B_N": Symbol("noise bandwidth of the analyzer's filter", "kHz"),
    "S": Symbol("linear sum of the points", "mW"),
    "P_Band": Symbol("level in the bandwidth summed", "dBm"),
    "P_Point": Symbol("level of the trace's point", "dBm"),
    "P_Meas": Symbol("measured power", "dBm"),
    "T": Symbol("change from correcting each point at its own frequency", "dB"),
}
_DECIBEL = "Definition of the decibel"
_INTEGRATION = "Integration of the power spectrum"

DBUV_FROM_DBMV = Equation("dbuv-from-dbmv", "dBµV from dBmV", "V = V_dBmV + 60", _SYMBOLS, _DECIBEL)
DBUV_FROM_VOLTS = Equation("dbuv-from-v", "dBµV from volts", "V = 20 * log10(v_V) + 120", _SYMBOLS, _DECIBEL)
POINT_SPACING = Equation(
    "point-spacing", "Spacing of the points", "F_Step = 1000 * (F_Last - F_First) / (N - 1)", _SYMBOLS, _INTEGRATION
)
BAND_POWER = Equation("band-power", "Power in a band", "P_Band = 10 * log10(S * F_Step / B_N)", _SYMBOLS, _INTEGRATION)
SLOPE_ACROSS_BAND = Equation(
    "slope-across-band", "Corrections across the band", "P_Meas = P_Band + T", _SYMBOLS, _INTEGRATION
)
DENSITY_IN_RBW = Equation(
    "density-in-rbw", "Density in the resolution bandwidth", "P_Meas = P_Point", _SYMBOLS, "Definition of the RBW"
)
