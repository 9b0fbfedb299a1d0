"""The equations of FCC KDB 412172 D01 v01 (review draft), with its constants as printed."""

from reportgen.equations.formula import Equation, Symbol

KDB = "KDB 412172"

_SYMBOLS = {
    "eirp": Symbol("equivalent isotropically radiated power", "W"),
    "erp": Symbol("effective radiated power", "W"),
    "EIRP": Symbol("equivalent isotropically radiated power", "dBm"),
    "ERP": Symbol("effective radiated power", "dBm"),
    "E": Symbol("electric field strength", "V/m"),
    "d": Symbol("measurement distance", "m"),
    "D": Symbol("measurement distance", "m"),
    "F": Symbol("frequency", "MHz"),
    "P_T": Symbol("transmitter output power", "dBm"),
    "P_R": Symbol("adjusted received power", "dBm"),
    "P_Meas": Symbol("measured power", "dBm"),
    "P_SigGen": Symbol("generator level that matches the device's reading", "dBm"),
    "G_dBi": Symbol("antenna gain over isotropic", "dBi"),
    "G_dBd": Symbol("antenna gain over a half-wave dipole", "dBd"),
    "G_R": Symbol("gain of the receive antenna", "dBi"),
    "G_Amp": Symbol("external amplification", "dB"),
    "L_C": Symbol("loss of the measurement cable", "dB"),
    "L_Atten": Symbol("external attenuation", "dB"),
    "L_P": Symbol("free-space path loss", "dB"),
}
_FEED = Symbol("feed loss between transmitter and antenna", "dB")
_GENERATOR_CABLE = Symbol("loss of the generator's cable", "dB")


def _kdb(key: str, number: str, title: str, form: str, **symbols: Symbol) -> Equation:
    return Equation(f"kdb412172-{key}", title, form, _SYMBOLS | symbols, KDB, number)


def _transmit(unit: str) -> dict[str, Symbol]:
    return {"G_T": Symbol("gain of the transmit antenna", unit), "L_C": _FEED}


def _substitute(unit: str) -> dict[str, Symbol]:
    return {"G_T": Symbol("gain of the substitution antenna", unit), "L_C": _GENERATOR_CABLE}


EIRP_FROM_FIELD = _kdb("1", "(1)", "EIRP from field strength", "eirp = (E * d)**2 / 30")
ERP_FROM_FIELD = _kdb("2", "(2)", "ERP from field strength", "erp = (E * d)**2 / (30 * 1.64)")
EIRP_FROM_POWER = _kdb("3", "(3)", "EIRP from output power", "EIRP = P_T + G_T - L_C", **_transmit("dBi"))
ERP_FROM_POWER = _kdb("3", "(3)", "ERP from output power", "ERP = P_T + G_T - L_C", **_transmit("dBd"))
DBD_FROM_DBI = _kdb("4", "(4)", "Gain over a dipole", "G_dBd = G_dBi - 2.15")
ERP_FROM_EIRP = _kdb("5", "(5)", "ERP from EIRP", "ERP = EIRP - 2.15")
EIRP_FROM_ERP = _kdb("6", "(6)", "EIRP from ERP", "EIRP = ERP + 2.15")
EIRP_FROM_RECEIVED = _kdb("7", "(7)", "EIRP from received power", "EIRP = P_R + L_P")
RECEIVED_POWER = _kdb("8", "(8)", "Received power", "P_R = P_Meas - G_R + L_C + L_Atten - G_Amp")
PATH_LOSS = _kdb("9", "(9)", "Free-space path loss", "L_P = 20 * log10(F) + 20 * log10(D) - 27.5")
EIRP_BY_SUBSTITUTION = _kdb(
    "7s", "(7), §6", "EIRP by substitution", "EIRP = P_SigGen + G_T - L_C", **_substitute("dBi")
)
ERP_BY_SUBSTITUTION = _kdb("7s", "(7), §6", "ERP by substitution", "ERP = P_SigGen + G_T - L_C", **_substitute("dBd"))
# §2.1.2 gives this in words; the symbols are those of (8).
OUTPUT_POWER = _kdb("2.1.2", "§2.1.2", "Transmitter output power", "P_T = P_Meas + L_C + L_Atten - G_Amp")

DBI_FROM_DBD = _kdb("4-reversed", "(4), rearranged", "Gain over isotropic", "G_dBi = G_dBd + 2.15")
POWER_FROM_EIRP = _kdb(
    "3-reversed", "(3), rearranged", "Output power from EIRP", "P_T = EIRP - G_T + L_C", **_transmit("dBi")
)
POWER_FROM_ERP = _kdb(
    "3-reversed", "(3), rearranged", "Output power from ERP", "P_T = ERP - G_T + L_C", **_transmit("dBd")
)
