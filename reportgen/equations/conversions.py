"""Changes of unit, each a printed step."""

from reportgen.common.units import parse_unit, rescale
from reportgen.equations import kdb
from reportgen.equations.formula import Equation, Symbol
from reportgen.equations.working import Term, Working

_SYMBOLS = {
    "P": Symbol("power", "dBm"),
    "P_dBW": Symbol("power", "dBW"),
    "p_W": Symbol("power", "W"),
    "p_mW": Symbol("power", "mW"),
    "E": Symbol("electric field strength", "V/m"),
    "E_dB": Symbol("electric field strength", "dBuV/m"),
    "E_uV": Symbol("electric field strength", "uV/m"),
    "V": Symbol("voltage at the receiver", "dBuV"),
    "AF": Symbol("antenna factor", "dB/m"),
    "G_R": Symbol("gain of the receive antenna", "dBi"),
    "F": Symbol("frequency", "MHz"),
}


def _conversion(key: str, title: str, form: str, source: str = "Definition of the decibel") -> Equation:
    return Equation(key, title, form, _SYMBOLS, source)


DBM_FROM_DBW = _conversion("dbm-from-dbw", "dBm from dBW", "P = P_dBW + 30")
DBM_FROM_WATTS = _conversion("dbm-from-w", "dBm from watts", "P = 10 * log10(p_W) + 30")
DBM_FROM_MILLIWATTS = _conversion("dbm-from-mw", "dBm from milliwatts", "P = 10 * log10(p_mW)")
WATTS_FROM_DBM = _conversion("w-from-dbm", "Watts from dBm", "p_W = 10**((P - 30) / 10)")
MILLIWATTS_FROM_DBM = _conversion("mw-from-dbm", "Milliwatts from dBm", "p_mW = 10**(P / 10)")
VOLTS_PER_METRE = _conversion("v-m-from-dbuv-m", "Field strength in V/m", "E = 10**((E_dB - 120) / 20)")
DBUV_PER_METRE = _conversion("dbuv-m-from-uv-m", "Field strength in dBµV/m", "E_dB = 20 * log10(E_uV)")

_FIFTY_OHMS = "Ohm's law at 50 Ω"
DBUV_FROM_DBM = _conversion("dbuv-from-dbm", "Voltage from power", "V = P + 106.99", _FIFTY_OHMS)
DBM_FROM_DBUV = _conversion("dbm-from-dbuv", "Power from voltage", "P = V - 106.99", _FIFTY_OHMS)

# 29.77 dB is 20 log(c / 9.734), with c in metres per microsecond and 9.734 = sqrt(4π · 120π / 50).
_APERTURE = "Effective aperture in free space, at 50 Ω"
FACTOR_FROM_GAIN = _conversion(
    "factor-from-gain", "Antenna factor from gain", "AF = 20 * log10(F) - G_R - 29.77", _APERTURE
)
GAIN_FROM_FACTOR = _conversion(
    "gain-from-factor", "Gain from antenna factor", "G_R = 20 * log10(F) - AF - 29.77", _APERTURE
)


def in_dbm(working: Working, level: Term) -> Term:
    """A power or a receiver voltage in dBm. A density stays a density."""
    if level.unit == "dBm":
        return level
    unit = parse_unit(level.unit)
    dbm = unit.with_base("dBm")
    match unit.base:
        case "dBm":
            return level
        case "dBuV":
            return working.apply(DBM_FROM_DBUV, level.name, V=level)
        case "dBW":
            return working.apply(DBM_FROM_DBW, level.name, unit=dbm, P_dBW=level)
        case "W" | "kW":
            return working.apply(DBM_FROM_WATTS, level.name, unit=dbm, p_W=rescaled(level, "W"))
        case _:
            return working.apply(DBM_FROM_MILLIWATTS, level.name, unit=dbm, p_mW=rescaled(level, "mW"))


def in_dbuv_per_metre(working: Working, field: Term) -> Term:
    if field.unit == "dBuV/m":
        return field
    return working.apply(DBUV_PER_METRE, field.name, E_uV=rescaled(field, "uV/m"))


def in_dbi(working: Working, gain: Term) -> Term:
    return gain if gain.unit == "dBi" else working.apply(kdb.DBI_FROM_DBD, gain.name, G_dBd=gain)


def rescaled(term: Term, base: str) -> Term:
    """The same linear value under another prefix, which needs no step."""
    unit = parse_unit(term.unit)
    if unit.base == base:
        return term
    return term._replace(value=rescale(term.value, unit.base, base), unit=unit.with_base(base))
