"""Turns each kind of published row into a case, and reads our figures back under the row's own keys."""

import math

from tests.support import first_row, one_row

# What a row leaves to its report's other pages: the paragraph, the class, the carrier and the detector.
PORTABLE, MOBILE = {"station": "portable"}, {"station": "mobile"}
CONDITIONS = {
    "§22.913": MOBILE,
    "§24.232": MOBILE,
    "§27.50(d)": MOBILE,
    "§27.50(b)": PORTABLE,
    "Part 27.50 (d)(4)": MOBILE,
    "Part 27.50 (h)(2)": MOBILE,
    "Part 27.50 (c)(10)": PORTABLE,
    "Part 95 Subpart B": {"rule": "95.567"},
    "r029": {"rule": "15.247(b)(3)"},
    "r041": {"fundamental": "824.2 MHz"},
    "r042": {"fundamental": "1850.2 MHz"},
    "r044": {"fundamental": "462.6375 MHz"},
    "r045": {"fundamental": "462.6375 MHz"},
    "r059": {"rule": "15.209", "detector": "quasi_peak"},
    "r060": {"fundamental": "2402 MHz", "detector": "peak"},
    "r063": {"rule": "15.209", "detector": "quasi_peak"},
    "r064": {"rule": "15.209", "detector": "peak"},
    "r065": {"fundamental": "2437 MHz", "detector": "average"},
    # The second harmonic is in no restricted band, and the lab holds it to 15.209 all the same.
    "r066": {"rule": "15.209", "detector": "average"},
    "r068": {"rule": "15.407(b)(4)(i)", "fundamental": "5745 MHz", "detector": "peak"},
    "r078": {"rule": "15.247(e)"},
}
# Each input's key in a case, and its unit.
KEYS = {
    "power_dbm": ("reading", "dBm"),
    "reading_dbm": ("reading", "dBm"),
    "reading_dbuv": ("reading", "dBuV"),
    "psd_dbm_3khz": ("reading", "dBm/3kHz"),
    "eut_reading_dbm": ("reading", "dBm"),
    "substitution_reading_dbm": ("substitution_reading", "dBm"),
    "generator_dbm": ("generator_level", "dBm"),
    "gain_dbi": ("antenna_gain", "dBi"),
    "gain_dbd": ("substitution_gain", "dBd"),
    "cable_loss_db": ("cable_loss", "dB"),
    "correction_db": ("correction", "dB"),
    "preamp_gain_db": ("amplifier_gain", "dB"),
    "antenna_factor_db_m": ("antenna_factor", "dB/m"),
    "field_dbuv_m": ("field_strength", "dBuV/m"),
    "distance_m": ("distance", "m"),
    "on_time_ms": ("on_time", "ms"),
    "period_ms": ("period", "ms"),
}
TRANSMITTER_KEYS = {
    "power_dbm": ("power", "dBm"),
    "gain_dbi": ("antenna_gain", "dBi"),
    "eirp_dbm": ("eirp", "dBm"),
    "erp_dbm": ("erp", "dBm"),
    "duty_percent": ("duty_cycle", "%"),
}
REPORTED_KEYS = {
    "eirp_dbm": ("reported_eirp", "dBm"),
    "level_dbm": ("reported_eirp", "dBm"),
    "erp_dbm": ("reported_erp", "dBm"),
    "field_dbuv_m": ("reported_field_strength", "dBuV/m"),
}
REPORTED_WATTS_KEYS = {
    "eirp_mw": ("reported_eirp", "mW"),
    "erp_mw": ("reported_erp", "mW"),
    "erp_w": ("reported_erp", "W"),
}
METHODS = {
    "conducted": "conducted",
    "psd": "conducted",
    "mimo": "conducted",
    "exemption": "conducted",
    "substitution": "substitution",
    "lumped_spurious": "radiated",
    "field_strength": "field_strength",
    "reading_to_field": "field_strength",
}


def quantities(values, keys):
    return {keys[key][0]: f"{value} {keys[key][1]}" for key, value in values.items() if key in keys}


def measured_case(row, **more):
    """Where the source prints no frequency, 2480 MHz stands in: only r099's threshold depends on it."""
    inputs = row["inputs"]
    keys = {"frequency": f"{row['frequency_mhz'] or 2480} MHz", **quantities(inputs, KEYS)}
    if any("limit" in key and "cm2" not in key for key in (*row["published"], *inputs)):
        keys |= {"rule": row["rule"]} | CONDITIONS.get(row["rule"], {}) | CONDITIONS.get(row["id"], {})
    if row["kind"] == "reading_to_field":
        keys["distance"] = "3 m"
    if "chains_dbm" in inputs:
        keys |= {"reading": [f"{chain} dBm" for chain in inputs["chains_dbm"]], "antenna_gain": "0 dBi"}
    if "chain_gains_dbi" in inputs:
        keys |= {"reading": "0 dBm", "antenna_gain": [f"{gain} dBi" for gain in inputs["chain_gains_dbi"]]}
    if row["kind"] == "mimo":
        keys["signals"] = "uncorrelated"
    sections = {"exposure": {"distance": f"{inputs['distance_cm']} cm"}} if "distance_cm" in inputs else {}
    return one_row(METHODS[row["kind"]], sections, **keys, **more)


def figures_of(row, check):
    """Our value for each figure that a row of this kind may print."""
    inputs = row["inputs"]
    if row["kind"] in METHODS:
        return _measured(row, check(measured_case(row)))
    if "on_time_ms" in inputs:
        return _pulsed(row, check)
    return _together(row, check) if "densities_mw_cm2" in inputs else _listed(row, check)


def _measured(row, outcome):
    ours = first_row(outcome)
    levels = {name: level["value"] for name, level in ours["results"].items()}
    figures = {
        "eirp_dbm": levels["eirp"],
        "level_dbm": levels["eirp"],
        "directional_gain_dbi": levels["eirp"] - levels.get("conducted", math.nan),
        "erp_dbm": levels["erp"],
        "eirp_mw": 10 ** (levels["eirp"] / 10),
        "erp_mw": 10 ** (levels["erp"] / 10),
        "erp_w": 10 ** (levels["erp"] / 10 - 3),
        "total_dbm": levels.get("conducted"),
        "field_dbuv_m": levels.get("field_strength"),
    }
    if ours["checks"]:
        figures |= _judged(row, ours["checks"])
    for result in outcome.json["exposure"]:
        figures |= {key: result[key] for key in ("density_mw_cm2", "limit_mw_cm2")}
        figures["compared_power_mw"] = result["exemptions"][1]["value_mw"]
    return figures


def _judged(row, checks):
    """The lab prints one limit: that for the detector it read with, or else the one with the least margin."""
    detector = CONDITIONS.get(row["id"], {}).get("detector")
    comparable = [check for check in checks if check["margin_db"] is not None]
    ours = min(
        [each for each in comparable if each["detector"] == detector] or comparable, key=lambda c: c["margin_db"]
    )
    assert ours["verdict"] == "pass"
    limit, margin_db = ours["limit"], ours["margin_db"]
    figures = {"margin_db": margin_db, "over_limit_db": -margin_db}
    if ours["unit"] == "dBuV/m":
        return figures | {"limit_dbuv_m": limit}
    if row["kind"] == "reading_to_field":  # an EIRP limit, which the lab restates at 3 m
        return figures | {"limit_dbuv_m": limit + 104.77 - 20 * math.log10(3)}
    if ours["unit"] == "dBm/3kHz":
        return figures | {"limit_dbm_3khz": limit}
    limit_w, value_w = (10 ** (level / 10 - 3) for level in (limit, ours["value"]))
    figures |= {"limit_dbm": limit, "limit_w": limit_w, "margin_w": limit_w - value_w}
    return figures | ({"conducted_limit_dbm": limit} if ours["quantity"] == "conducted" else {})


def _pulsed(row, check):
    peak = {"frequency": "433.92 MHz", "field_strength": "90 dBuV/m", "distance": "3 m", "detector": "peak"}
    ours = first_row(check(one_row("field_strength", **peak, **quantities(row["inputs"], KEYS))))
    return {"duty_correction_db": ours["extras"]["average_field_strength"]["value"] - 90}


def _listed(row, check):
    inputs = row["inputs"]
    transmitter = {"name": "Radio", "frequency": f"{row['frequency_mhz']} MHz", "antenna_gain": "0 dBi"}
    transmitter |= quantities(inputs, TRANSMITTER_KEYS)
    population = "occupational" if "occupational" in row["device_class"] else "general"
    exposure = {
        "distance": f"{inputs.get('distance_cm', 20)} cm",
        "population": population,
        "transmitters": [transmitter],
    }
    case = {"exposure": exposure}
    if "max_gain_dbi" in row["published"]:
        measured = {key: transmitter[key] for key in ("frequency", "antenna_gain")} | {"reading": transmitter["power"]}
        case["tests"] = [{"title": "Radio", "method": "conducted", "measurements": [measured]}]
    record = check(case).json
    (ours,) = record["exposure"]
    return {
        **{key: ours[key] for key in ("density_mw_cm2", "limit_mw_cm2", "margin_db", "average_power_mw")},
        "max_gain_dbi": next((antenna["by_exposure_dbi"] for antenna in record["largest_antennas"]), None),
        "power_mw": ours["average_power_mw"],
        "safe_distance_cm": ours["compliance_distance_cm"],
    }


def _together(row, check):
    """The source gives densities, so each is turned back into an EIRP at 20 cm."""

    def sum_at(scale):
        transmitters = [
            {"name": f"{mhz} MHz", "frequency": f"{mhz} MHz", "eirp": f"{float(density) * scale * 1600 * math.pi} mW"}
            for mhz, density in zip((2462, 2402, 925.7), row["inputs"]["densities_mw_cm2"], strict=True)
        ]
        group = [transmitter["name"] for transmitter in transmitters]
        exposure = {"distance": "20 cm", "transmitters": transmitters, "simultaneous": [group]}
        return check({"exposure": exposure}).json["exposure_sums"][0]

    total = sum_at(1)["sum"]
    passing = [limit for limit in (0.617, 0.8, 1.0, 1.001) if sum_at(limit / total)["verdict"] == "pass"]
    return {"ratio_sum": total, "ratio_limit": max(passing)}
