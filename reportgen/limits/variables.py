"""What a limit may depend on: the names that `when` tests, and the symbols that a formula uses."""

from functools import lru_cache
from typing import NamedTuple

from reportgen.case.measurements import METHODS
from reportgen.equations.formula import Equation, Symbol


class Variable(NamedTuple):
    meaning: str
    unit: str = ""
    symbol: str = ""
    words: tuple[str, ...] = ()  # for one that is no number


_YES_OR_NO = ("yes", "no")
_LEVEL = ("given",)  # a level can be tested only for being there

VARIABLES = {
    "frequency": Variable("frequency of the emission", "MHz", "F"),
    "fundamental": Variable("frequency of the carrier", "MHz", "F_c"),
    "bandwidth": Variable("emission bandwidth", "MHz", "B"),
    "rbw": Variable("bandwidth that the level was read in", "MHz", "RBW"),
    "antenna_gain": Variable("directional gain", "dBi", "G"),
    "fractional_bandwidth": Variable("bandwidth over the carrier's frequency"),
    "distance": Variable("measurement distance", "m", "d"),
    "hopping_channels": Variable("number of hopping channels", "", "N"),
    "antenna_height": Variable("antenna height above average terrain", "m", "H"),
    "beamwidth": Variable("horizontal half-power beamwidth", "deg", "W_Beam"),
    "elevation": Variable("angle above the horizon", "deg"),
    "off_time": Variable("off-time in any 33 ms", "ms"),
    "edge_offset": Variable("offset beyond the edge of the band or block", "MHz", "D_Edge"),
    "carrier_offset": Variable("offset from the carrier", "MHz", "D_c"),
    "channel_offset": Variable("offset beyond the edge of the channel", "MHz"),
    "channel_widths": Variable("offset from the carrier in channel widths"),
    "access_point_power": Variable("authorized power of the access point", "dBm", "P_AP", _LEVEL),
    "fundamental_level": Variable("level of the carrier", words=_LEVEL),
    "method": Variable("method", words=METHODS),
    "detector": Variable("detector", words=("peak", "average", "quasi_peak")),
    "power_detector": Variable("detector of the power test", words=("peak", "average")),
    "rural": Variable("rural", words=_YES_OR_NO),
    "harmonic": Variable("harmonic", words=_YES_OR_NO),
    "restricted": Variable("in a restricted band", words=_YES_OR_NO),
}
OFFSETS = ("edge_offset", "carrier_offset", "channel_offset", "channel_widths")
# Those that a report shows beside the limit that they chose. The frequency is on every row anyway.
TYPED_NUMBERS = {name for name, each in VARIABLES.items() if not each.words} - {
    "frequency",
    "fractional_bandwidth",
    *OFFSETS,
}
NAMES_BY_SYMBOL = {variable.symbol: name for name, variable in VARIABLES.items() if variable.symbol}
SYMBOLS = {symbol: Symbol(VARIABLES[name].meaning, VARIABLES[name].unit) for symbol, name in NAMES_BY_SYMBOL.items()}

LIMIT_SO_FAR = "L"


@lru_cache(maxsize=1024)
def rule_equation(citation: str, source: str, title: str, formula: str, unit: str, adjusts: bool) -> Equation:
    """A rule file's formula, which gives a limit in `unit` or adjusts one."""
    if adjusts:
        result, own = "L_Adj", {LIMIT_SO_FAR: Symbol("limit before this step", unit)}
        own[result] = Symbol("limit after this step", unit)
    elif unit == "dB":
        result, own = "A", {"A": Symbol("attenuation below the carrier", unit)}
    else:
        result, own = "L", {"L": Symbol("limit", unit)}
    return Equation(f"limit-{citation}", title, f"{result} = {formula}", SYMBOLS | own, source)
