"""The equations of the exposure evaluation. Those that are limits come from limits.yaml."""

from functools import cache

from reportgen.equations.formula import Equation, Symbol

MW_PER_CM2 = "mW/cm²"
EXEMPTIONS = "47 CFR 1.1307(b)(3), from secondary sources"

SYMBOLS = {
    "EIRP": Symbol("equivalent isotropically radiated power", "dBm"),
    "ERP": Symbol("effective radiated power", "dBm"),
    "P_T": Symbol("transmitter output power", "dBm"),
    "X": Symbol("duty cycle", "%"),
    "eirp_Avg": Symbol("time-averaged EIRP", "mW"),
    "erp_Avg": Symbol("time-averaged ERP", "mW"),
    "p_Avg": Symbol("time-averaged output power", "mW"),
    "p_Cmp": Symbol("power compared with the threshold", "mW"),
    "p_Sum": Symbol("time-averaged output power of all transmitters", "mW"),
    "f": Symbol("frequency", "MHz"),
    "f_GHz": Symbol("frequency", "GHz"),
    "d": Symbol("separation from people", "cm"),
    "R": Symbol("separation from people", "m"),
    "R_Min": Symbol("a wavelength over 2π, the edge of the reactive near field", "m"),
    "d_Min": Symbol("distance at which the density falls to the limit", "cm"),
    "S": Symbol("power density", MW_PER_CM2),
    "S_Limit": Symbol("maximum permissible exposure", MW_PER_CM2),
    "ERP_20": Symbol("threshold at 20 cm", "mW"),
    "x": Symbol("exponent of the distance", ""),
    "P_th": Symbol("exemption threshold", "mW"),
    "ERP_th": Symbol("exemption threshold", "W"),
    "r": Symbol("fraction of the limit or threshold", ""),
    "r_Sum": Symbol("sum of the fractions", ""),
    "M": Symbol("margin to the exposure limit", "dB"),
    "G": Symbol("antenna gain as evaluated", "dBi"),
    "H": Symbol("further gain that the power limit allows", "dB"),
    "P": Symbol("level that the rule limits, at tune-up where given", "dBm"),
    "P_Limit": Symbol("power limit", "dBm"),
    "G_Power": Symbol("highest gain within the power limit", "dBi"),
    "G_MPE": Symbol("highest gain within the exposure limit", "dBi"),
    "G_Max": Symbol("highest gain within both limits", "dBi"),
}
_AVERAGE = "Definition of the time average"
_FAR_FIELD = "Free-space spreading from a point source"
_DEFINITION = "By definition"


def _equation(key: str, title: str, form: str, source: str) -> Equation:
    return Equation(f"exposure-{key}", title, form, SYMBOLS, source)


AVERAGE_EIRP = _equation("average-eirp", "Time-averaged EIRP", "eirp_Avg = 10**(EIRP / 10) * X / 100", _AVERAGE)
AVERAGE_ERP = _equation("average-erp", "Time-averaged ERP", "erp_Avg = 10**(ERP / 10) * X / 100", _AVERAGE)
AVERAGE_POWER = _equation("average-power", "Time-averaged power", "p_Avg = 10**(P_T / 10) * X / 100", _AVERAGE)

DENSITY = _equation("density", "Power density", "S = eirp_Avg / (4 * pi * d**2)", _FAR_FIELD)
MPE_RATIO = _equation("ratio", "Fraction of the exposure limit", "r = S / S_Limit", _DEFINITION)
MARGIN = _equation("margin", "Margin to the exposure limit", "M = 10 * log10(S_Limit / S)", _DEFINITION)
COMPLIANCE_DISTANCE = _equation(
    "compliance-distance", "Compliance distance", "d_Min = sqrt(eirp_Avg / (4 * pi * S_Limit))", _FAR_FIELD
)

NEAR_FIELD = _equation(
    "near-field", "Least distance for the threshold", "R_Min = 299.792458 / (2 * pi * f)", EXEMPTIONS
)
GREATER_POWER = _equation("greater-power", "The greater of power and ERP", "p_Cmp = max(p_Avg, erp_Avg)", EXEMPTIONS)
THRESHOLD_IN_MILLIWATTS = _equation("threshold-mw", "Threshold in milliwatts", "P_th = 1000 * ERP_th", _DEFINITION)
THRESHOLD_RATIO = _equation("threshold-ratio", "Fraction of the threshold", "r = p_Cmp / P_th", _DEFINITION)

HEADROOM = _equation("headroom", "Room under the power limit", "H = P_Limit - P", _DEFINITION)
GAIN_BY_POWER = _equation("gain-by-power", "Highest gain for the power limit", "G_Power = G + H", _DEFINITION)
GAIN_BY_EXPOSURE = _equation("gain-by-mpe", "Highest gain for the exposure limit", "G_MPE = G + M", _DEFINITION)
LARGEST_GAIN = _equation("largest-gain", "Highest gain for both limits", "G_Max = min(G_Power, G_MPE)", _DEFINITION)


def _sum(key: str, title: str, result: str, each: Symbol, count: int) -> Equation:
    terms = {f"{result[0]}_{number}": each for number in range(1, count + 1)}
    return Equation(f"exposure-{key}", title, f"{result} = {' + '.join(terms)}", SYMBOLS | terms, EXEMPTIONS)


@cache
def ratio_sum(count: int) -> Equation:
    return _sum("ratio-sum", "Sum of the fractions", "r_Sum", Symbol("one transmitter's fraction", ""), count)


@cache
def power_sum(count: int) -> Equation:
    each = Symbol("one transmitter's time-averaged output power", "mW")
    return _sum("power-sum", "Sum of the output powers", "p_Sum", each, count)
