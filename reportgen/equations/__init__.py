"""The equations of KDB 412172 as plain functions. Each runs the very formula that a report prints.

All assume free space and the far field. Where a level is in dBm, dBW or a density works too.
"""

import math

from reportgen.equations import conversions, kdb

__all__ = [
    "dbd_from_dbi",
    "dbi_from_dbd",
    "dbm_from_watts",
    "eirp_dbm_from_erp",
    "eirp_dbm_from_received",
    "eirp_watts_from_field",
    "erp_dbm_from_eirp",
    "erp_watts_from_field",
    "output_power_dbm",
    "path_loss_db",
    "radiated_power_dbm",
    "received_power_dbm",
    "substitution_power_dbm",
    "watts_from_dbm",
]


def _positive(name: str, value: float) -> float:
    if not 0 < value < math.inf:
        raise ValueError(f"{name} must be above zero and finite, not {value}")
    return value


def eirp_watts_from_field(field_v_m: float, distance_m: float) -> float:
    """Equation (1)."""
    return kdb.EIRP_FROM_FIELD.evaluate(E=_positive("field_v_m", field_v_m), d=_positive("distance_m", distance_m))


def erp_watts_from_field(field_v_m: float, distance_m: float) -> float:
    """Equation (2)."""
    return kdb.ERP_FROM_FIELD.evaluate(E=_positive("field_v_m", field_v_m), d=_positive("distance_m", distance_m))


def radiated_power_dbm(power_dbm: float, gain_db: float, feed_loss_db: float = 0.0) -> float:
    """Equation (3): EIRP for a gain in dBi, ERP for a gain in dBd."""
    return kdb.EIRP_FROM_POWER.evaluate(P_T=power_dbm, G_T=gain_db, L_C=feed_loss_db)


def dbd_from_dbi(gain_dbi: float) -> float:
    """Equation (4)."""
    return kdb.DBD_FROM_DBI.evaluate(G_dBi=gain_dbi)


def dbi_from_dbd(gain_dbd: float) -> float:
    """Equation (4), rearranged."""
    return kdb.DBI_FROM_DBD.evaluate(G_dBd=gain_dbd)


def erp_dbm_from_eirp(eirp_dbm: float) -> float:
    """Equation (5)."""
    return kdb.ERP_FROM_EIRP.evaluate(EIRP=eirp_dbm)


def eirp_dbm_from_erp(erp_dbm: float) -> float:
    """Equation (6)."""
    return kdb.EIRP_FROM_ERP.evaluate(ERP=erp_dbm)


def eirp_dbm_from_received(received_dbm: float, path_loss_db: float) -> float:
    """Equation (7) of §2.2."""
    return kdb.EIRP_FROM_RECEIVED.evaluate(P_R=received_dbm, L_P=path_loss_db)


def received_power_dbm(
    reading_dbm: float,
    receive_gain_dbi: float,
    cable_loss_db: float = 0.0,
    attenuation_db: float = 0.0,
    amplifier_gain_db: float = 0.0,
) -> float:
    """Equation (8)."""
    return kdb.RECEIVED_POWER.evaluate(
        P_Meas=reading_dbm,
        G_R=receive_gain_dbi,
        L_C=cable_loss_db,
        L_Atten=attenuation_db,
        G_Amp=amplifier_gain_db,
    )


def path_loss_db(frequency_mhz: float, distance_m: float) -> float:
    """Equation (9)."""
    return kdb.PATH_LOSS.evaluate(F=_positive("frequency_mhz", frequency_mhz), D=_positive("distance_m", distance_m))


def substitution_power_dbm(generator_dbm: float, gain_db: float, cable_loss_db: float = 0.0) -> float:
    """Equation (7) of §6: EIRP for a gain in dBi, ERP for a gain in dBd."""
    return kdb.EIRP_BY_SUBSTITUTION.evaluate(P_SigGen=generator_dbm, G_T=gain_db, L_C=cable_loss_db)


def output_power_dbm(
    reading_dbm: float,
    cable_loss_db: float = 0.0,
    attenuation_db: float = 0.0,
    amplifier_gain_db: float = 0.0,
) -> float:
    """§2.1.2: a conducted reading, adjusted for the test set-up."""
    return kdb.OUTPUT_POWER.evaluate(
        P_Meas=reading_dbm, L_C=cable_loss_db, L_Atten=attenuation_db, G_Amp=amplifier_gain_db
    )


def dbm_from_watts(power_w: float) -> float:
    return conversions.DBM_FROM_WATTS.evaluate(p_W=_positive("power_w", power_w))


def watts_from_dbm(power_dbm: float) -> float:
    return conversions.WATTS_FROM_DBM.evaluate(P=power_dbm)
