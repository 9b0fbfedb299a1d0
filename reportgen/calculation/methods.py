"""The four methods of KDB 412172."""

from collections.abc import Callable

from reportgen.calculation.chains import directional_gains, summed_reading
from reportgen.calculation.frequency import frequency_mhz
from reportgen.calculation.results import Calculation
from reportgen.calculation.terms import Bench
from reportgen.case.conditions import QUANTITIES
from reportgen.case.measurements import Row
from reportgen.common.errors import InputError
from reportgen.equations import bench as sums
from reportgen.equations import conversions, kdb, radios
from reportgen.equations.conversions import in_dbi, in_dbm, in_dbuv_per_metre
from reportgen.equations.working import Term, Working

Levels = dict[str, Term]

_LAB_CORRECTION = "The laboratory supplied this correction as one figure; its parts are not checked here."


def calculate(method: str, row: Row, working: Working | None = None) -> Calculation:
    """Work one validated row through its method. `working` may already hold the steps behind its reading."""
    working = working or Working()
    try:
        return _calculate(method, Bench(row, working, frequency_mhz(row, working)))
    except InputError as error:
        raise error.placed(row.origin) from None


def _calculate(method: str, bench: Bench) -> Calculation:
    row, working = bench.row, bench.working
    levels = _METHODS[method](bench)
    gain = density_gain = feed_loss = None
    if row.antenna_gain:
        is_density = any(level.unit.startswith("dBm/") for level in levels.values())
        gain, density_gain = directional_gains(bench, is_density)
        feed_loss = bench.take_or_zero("feed_loss")
        if method == "conducted":
            levels |= _radiated_power(working, levels["conducted"], gain, feed_loss)
        elif gain.unit == "dBd":
            back = {"ERP": levels["erp"], "G_T": gain, "L_C": feed_loss}
            levels["conducted"] = working.apply(kdb.POWER_FROM_ERP, "conducted", **back)
        else:
            back = {"EIRP": levels["eirp"], "G_T": gain, "L_C": feed_loss}
            levels["conducted"] = working.apply(kdb.POWER_FROM_EIRP, "conducted", **back)
        if row.tune_up:
            levels["tune_up"] = _tune_up_power(bench)
            levels |= _radiated_power(working, levels["tune_up"], gain, feed_loss, prefix="tune_up_")
    results = {name: levels.pop(name) for name in QUANTITIES if name in levels}
    inputs, steps = tuple(bench.inputs), tuple(working.steps)
    return Calculation(method, row, bench.frequency, inputs, steps, results, levels, gain, density_gain, feed_loss)


def _conducted(bench: Bench) -> Levels:
    reading = _during_on_time(bench, summed_reading(bench))
    return {"conducted": bench.working.apply(kdb.OUTPUT_POWER, "conducted", P_Meas=reading, **bench.take_set_up())}


def _radiated(bench: Bench) -> Levels:
    row, working = bench.row, bench.working
    reading = _during_on_time(bench, in_dbm(working, bench.take("reading")))
    if row.correction:
        gives = row.correction_gives or "eirp"
        equation = sums.ERP_FROM_CORRECTION if gives == "erp" else sums.EIRP_FROM_CORRECTION
        level = working.apply(equation, gives, note=_LAB_CORRECTION, P_Meas=reading, C=bench.take("correction"))
        return _both_references(working, level)
    gain = _receive_antenna(bench, "dBi")
    received = working.apply(kdb.RECEIVED_POWER, "received", P_Meas=reading, G_R=gain, **bench.take_set_up())
    path_loss = working.apply(kdb.PATH_LOSS, "path_loss", F=bench.frequency, D=bench.take("distance", "m"))
    return _both_references(working, working.apply(kdb.EIRP_FROM_RECEIVED, "eirp", P_R=received, L_P=path_loss))


def _field_strength(bench: Bench) -> Levels:
    row, working = bench.row, bench.working
    if row.field_strength:
        field = _during_on_time(bench, in_dbuv_per_metre(working, bench.take("field_strength")))
    else:
        field = _field_from_reading(bench)
    levels = {"field_strength": field._replace(name="field_strength")}
    linear = {
        "E": working.apply(conversions.VOLTS_PER_METRE, "field_v_m", E_dB=field),
        "d": bench.take("distance", "m"),
    }
    for name, equation in (("eirp", kdb.EIRP_FROM_FIELD), ("erp", kdb.ERP_FROM_FIELD)):
        watts = working.apply(equation, f"{name}_w", **linear)
        levels[name] = working.apply(conversions.DBM_FROM_WATTS, name, p_W=watts)
    if row.on_time:
        pulses = {"E_Peak": field, "t_On": bench.take("on_time", "ms"), "T": bench.take("period", "ms")}
        levels["average_field_strength"] = working.apply(radios.PULSE_AVERAGE, "average_field_strength", **pulses)
    return levels


def _field_from_reading(bench: Bench) -> Term:
    row, working = bench.row, bench.working
    voltage = bench.take("reading")
    if voltage.unit != "dBuV":
        voltage = working.apply(conversions.DBUV_FROM_DBM, "reading", P=in_dbm(working, voltage))
    terms = {"V": _during_on_time(bench, voltage)}
    if row.antenna_factor or row.receive_gain:
        terms["AF"] = _receive_antenna(bench, "dB/m")
    if not row.correction:
        return working.apply(sums.FIELD_FROM_READING, "field_strength", **terms, **bench.take_set_up())
    equation = sums.FIELD_FROM_FACTOR_AND_CORRECTION if "AF" in terms else sums.FIELD_FROM_CORRECTION
    return working.apply(equation, "field_strength", note=_LAB_CORRECTION, **terms, C=bench.take("correction"))


def _substitution(bench: Bench) -> Levels:
    working = bench.working
    generator = in_dbm(working, bench.take("generator_level"))
    if bench.row.substitution_reading:
        device, substitute = (_in_decibels(working, bench.take(key)) for key in ("reading", "substitution_reading"))
        generator = working.apply(
            sums.MATCHED_GENERATOR,
            "matched_generator",
            unit=generator.unit if generator.unit != "dBm" else device.unit if "dBm/" in device.unit else "dBm",
            P_Set=generator,
            R_DUT=device,
            R_Sub=substitute,
        )
    terms = {"P_SigGen": _during_on_time(bench, generator), "G_T": bench.take("substitution_gain")}
    name, equation = (
        ("erp", kdb.ERP_BY_SUBSTITUTION) if terms["G_T"].unit == "dBd" else ("eirp", kdb.EIRP_BY_SUBSTITUTION)
    )
    return _both_references(working, working.apply(equation, name, **terms, L_C=bench.take_or_zero("cable_loss")))


_METHODS: dict[str, Callable[[Bench], Levels]] = {
    "conducted": _conducted,
    "radiated": _radiated,
    "field_strength": _field_strength,
    "substitution": _substitution,
}


def _radiated_power(working: Working, power: Term, gain: Term, feed_loss: Term, prefix: str = "") -> Levels:
    name, equation = ("erp", kdb.ERP_FROM_POWER) if gain.unit == "dBd" else ("eirp", kdb.EIRP_FROM_POWER)
    level = working.apply(equation, prefix + name, P_T=power, G_T=gain, L_C=feed_loss)
    return _both_references(working, level, prefix)


def _both_references(working: Working, level: Term, prefix: str = "") -> Levels:
    """EIRP and ERP, from whichever of the two `level` is."""
    if level.name == f"{prefix}eirp":
        other = working.apply(kdb.ERP_FROM_EIRP, f"{prefix}erp", EIRP=level)
    else:
        other = working.apply(kdb.EIRP_FROM_ERP, f"{prefix}eirp", ERP=level)
    return {level.name: level, other.name: other}


def _receive_antenna(bench: Bench, wanted_unit: str) -> Term:
    """The receive antenna as a gain in dBi or a factor in dB/m, whichever way it was given."""
    working = bench.working
    given = bench.take("receive_gain" if bench.row.receive_gain else "antenna_factor")
    if given.unit != "dB/m":
        given = in_dbi(working, given)
    if given.unit == wanted_unit:
        return given
    if wanted_unit == "dBi":
        return working.apply(conversions.GAIN_FROM_FACTOR, "receive_gain", F=bench.frequency, AF=given)
    return working.apply(conversions.FACTOR_FROM_GAIN, "antenna_factor", F=bench.frequency, G_R=given)


def _during_on_time(bench: Bench, level: Term) -> Term:
    if not bench.row.duty_cycle:
        return level
    duty = bench.take("duty_cycle")
    return bench.working.apply(radios.ON_TIME_LEVEL, "on_time_level", unit=level.unit, P_Avg=level, X=duty)


def _tune_up_power(bench: Bench) -> Term:
    power = in_dbm(bench.working, bench.take("tune_up"))
    if not bench.row.tune_up_tolerance:
        return power
    return bench.working.apply(radios.TUNE_UP_POWER, "tune_up", P_Target=power, Tol=bench.take("tune_up_tolerance"))


def _in_decibels(working: Working, reading: Term) -> Term:
    if reading.unit.endswith("V/m"):
        return in_dbuv_per_metre(working, reading)
    return reading if reading.unit == "dBuV" else in_dbm(working, reading)
