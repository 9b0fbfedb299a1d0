"""Transmit chains, duty cycles and tune-up power."""

from functools import cache

from reportgen.equations.formula import Equation, Symbol

# The publication itself was not at hand, and the page says so.
MULTIPLE_OUTPUTS = "KDB 662911 D01, from secondary sources"

_SYMBOLS = {
    "P_Meas": Symbol("measured power, all chains together", "dBm"),
    "G_T": Symbol("directional gain", "dBi"),
    "G_Ant": Symbol("highest gain of any chain's antenna", "dBi"),
    "N": Symbol("number of transmit chains", ""),
    "N_SS": Symbol("number of spatial streams", ""),
    "X": Symbol("duty cycle", "%"),
    "P_On": Symbol("level during the on-time", "dBm"),
    "P_Avg": Symbol("average level over on-time and off-time", "dBm"),
    "E_Avg": Symbol("average field strength", "dBuV/m"),
    "E_Peak": Symbol("peak field strength", "dBuV/m"),
    "t_On": Symbol("on-time within the period, or within the worst 100 ms", "ms"),
    "T": Symbol("period of the pulse train", "ms"),
    "P_Max": Symbol("highest output power that production allows", "dBm"),
    "P_Target": Symbol("tune-up target", "dBm"),
    "Tol": Symbol("tune-up tolerance", "dB"),
}

ON_TIME_LEVEL = Equation(
    "on-time-level",
    "Level during the on-time",
    "P_On = P_Avg + 10 * log10(100 / X)",
    _SYMBOLS,
    "Definition of the duty cycle",
)
PULSE_AVERAGE = Equation(
    "pulse-average",
    "Average of a pulsed emission",
    "E_Avg = E_Peak + 20 * log10(t_On / min(T, 100))",
    _SYMBOLS,
    "47 CFR 15.35(c)",
)
TUNE_UP_POWER = Equation(
    "tune-up-power", "Highest tune-up power", "P_Max = P_Target + Tol", _SYMBOLS, "Applicant's declaration"
)


def _array(key: str, title: str, form: str, symbols: dict[str, Symbol] | None = None) -> Equation:
    return Equation(f"kdb662911-{key}", title, form, _SYMBOLS | (symbols or {}), MULTIPLE_OUTPUTS)


ARRAY_GAIN = _array("array", "Directional gain with array gain", "G_T = G_Ant + 10 * log10(N / N_SS)")
NO_ARRAY_GAIN = _array("no-array", "Directional gain with no array gain", "G_T = G_Ant")
WIDE_CDD_ARRAY_GAIN = _array("cdd-power", "Directional gain for CDD power", "G_T = G_Ant + min(5 * log10(N / N_SS), 3)")


def _each(letter: str, chains: int, meaning: str, unit: str) -> dict[str, Symbol]:
    return {f"{letter}_{n}": Symbol(f"{meaning} of chain {n}", unit) for n in range(1, chains + 1)}


def _linear_sum(symbols: dict[str, Symbol], divisor: int) -> str:
    return " + ".join(f"10**({name} / {divisor})" for name in symbols)


@cache
def chain_sum(chains: int) -> Equation:
    powers = _each("P", chains, "measured power", "dBm")
    return _array("sum", "Sum of the transmit chains", f"P_Meas = 10 * log10({_linear_sum(powers, 10)})", powers)


@cache
def correlated_gain(chains: int) -> Equation:
    gains = _each("G", chains, "antenna gain", "dBi")
    form = f"G_T = 10 * log10(({_linear_sum(gains, 20)})**2 / {chains})"
    return _array("correlated", "Directional gain, correlated signals", form, gains)


@cache
def uncorrelated_gain(chains: int) -> Equation:
    gains = _each("G", chains, "antenna gain", "dBi")
    form = f"G_T = 10 * log10(({_linear_sum(gains, 10)}) / {chains})"
    return _array("uncorrelated", "Directional gain, uncorrelated signals", form, gains)


@cache
def highest_gain(chains: int) -> Equation:
    gains = _each("G", chains, "antenna gain", "dBi")
    return _array("highest", "Highest antenna gain", f"G_Ant = max({', '.join(gains)})", gains)
