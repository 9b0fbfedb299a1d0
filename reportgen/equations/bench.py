"""Sums made at the test bench that the KDB takes for granted."""

from reportgen.equations.formula import Equation, Symbol

_SYMBOLS = {
    "E_dB": Symbol("electric field strength", "dBuV/m"),
    "V": Symbol("voltage at the receiver", "dBuV"),
    "AF": Symbol("antenna factor", "dB/m"),
    "L_C": Symbol("loss of the measurement cable", "dB"),
    "L_Atten": Symbol("external attenuation", "dB"),
    "G_Amp": Symbol("external amplification", "dB"),
    "C": Symbol("correction supplied by the laboratory", "dB"),
    "P_Meas": Symbol("measured power", "dBm"),
    "EIRP": Symbol("equivalent isotropically radiated power", "dBm"),
    "ERP": Symbol("effective radiated power", "dBm"),
    "P_SigGen": Symbol("generator level that matches the device's reading", "dBm"),
    "P_Set": Symbol("generator level as set", "dBm"),
    "R_DUT": Symbol("receiver reading with the device", "dBm"),
    "R_Sub": Symbol("receiver reading with the substitution antenna", "dBm"),
}
_FACTOR = "Definition of the antenna factor"
_LAB = "Laboratory's summed correction"

FIELD_FROM_READING = Equation(
    "field-from-reading", "Field strength", "E_dB = V + AF + L_C + L_Atten - G_Amp", _SYMBOLS, _FACTOR
)
FIELD_FROM_CORRECTION = Equation("field-from-correction", "Field strength", "E_dB = V + C", _SYMBOLS, _LAB)
FIELD_FROM_FACTOR_AND_CORRECTION = Equation(
    "field-from-factor-and-correction", "Field strength", "E_dB = V + AF + C", _SYMBOLS, _LAB
)
EIRP_FROM_CORRECTION = Equation("eirp-from-correction", "EIRP", "EIRP = P_Meas + C", _SYMBOLS, _LAB)
ERP_FROM_CORRECTION = Equation("erp-from-correction", "ERP", "ERP = P_Meas + C", _SYMBOLS, _LAB)
MATCHED_GENERATOR = Equation(
    "matched-generator",
    "Generator level that would match",
    "P_SigGen = P_Set + R_DUT - R_Sub",
    _SYMBOLS,
    "Linearity of the receiver",
)
