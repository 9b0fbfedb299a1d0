"""What judging does across rows, and with the user's own limits and the decision rule."""

import pytest

from reportgen.common.errors import InputError
from tests.support import first_row, one_row

CLIENT = {"method": "conducted", "rule": "15.407(a)(1)(iv)", "antenna_gain": "3 dBi", "frequency": "5180 MHz"}
PCS = {"rule": "24.232(c)", "frequency": "1880 MHz", "antenna_gain": "0 dBi"}


def case_of(*rows, **test):
    return {"tests": [test | {"measurements": list(rows)}]}


def limits(row):
    return [(round(check.limit.value, 2), check.limit.unit, check.verdict) for check in row.checks]


def problems_of(judged, content):
    with pytest.raises(InputError) as raised:
        judged(content)
    return raised.value.problems


def test_the_limit_is_derived_in_steps_that_name_their_inputs(check):
    row = {"rule": "15.247(b)(3)", "frequency": "2437 MHz", "reading": "20 dBm", "antenna_gain": "12 dBi"}
    (found,) = first_row(check(one_row(**row)))["checks"]
    assert (found["limit"], found["margin_db"], found["text_date"]) == (24, 4, "2020-04-01")
    watts, gain = found["steps"]
    assert watts["inputs"]["p_W"] == {"value": 1, "unit": "W", "origin": "15.247(b)(3)"}
    assert gain["inputs"]["G"] == {"value": 12, "unit": "dBi", "origin": "case.yaml:7"}
    assert gain["inputs"]["L"]["origin"] == "limit step 1"


@pytest.mark.parametrize(
    "citation",
    [
        "§ 24.232(c)",
        "47 CFR 24.232(c)",
        "47CFR24.232 (C)",
        "FCC Part 24.232 (c)",
        "47 C.F.R. §24.232",
        "２４.２３２（c）",
    ],
)
def test_a_citation_may_be_written_as_reports_write_it(judged, citation):
    row = judged(one_row(**PCS | {"rule": citation, "reading": "0 dBm"}))[0].rows[0]
    assert row.checks[0].requirement.rule == "24.232(c)"


@pytest.mark.parametrize(
    ("citation", "remedy"),
    [
        ("24.233", '"24.232"'),
        ("24.232(c)(9)", '"24.232(c)"'),
        ("27.5", '"27.50"'),
        ("RSS-247", "--rules"),
        ("§", "15.205"),
    ],
)
def test_an_unknown_citation_gets_a_suggestion(judged, citation, remedy):
    (problem,) = problems_of(judged, one_row(**PCS | {"rule": citation, "reading": "0 dBm"}))
    assert (problem.key, problem.origin) == ("rule", "case.yaml:4")
    assert remedy in problem.remedy


def test_a_row_with_no_rule_is_not_judged(judged):
    row = judged(one_row(frequency="1 GHz", reading="0 dBm", antenna_gain="0 dBi"))[0].rows[0]
    assert (row.verdict, row.reason) == ("inconclusive", "No rule or limit is given.")


def test_equal_to_the_limit_passes_whatever_the_floats_make_of_it(judged):
    row = {"rule": "27.50(d)(4)", "frequency": "1732 MHz", "antenna_gain": "0.3 dBi", "cable_loss": "0.1 dB"}
    equal, over = judged(case_of({"reading": "29.6 dBm"}, {"reading": "29.6001 dBm"}, method="conducted", **row))[
        0
    ].rows
    assert (equal.verdict, equal.checks[0].margin_db) == ("pass", 0.0)
    assert over.verdict == "fail"


def test_a_density_row_of_another_test_relieves_the_total_of_its_bound(judged):
    totals = CLIENT | {"measurements": [{"reading": "20 dBm"}, {"reading": "20 dBm", "frequency": "5200 MHz"}]}
    tests = judged({"tests": [totals, CLIENT | {"measurements": [{"reading": "8 dBm/MHz"}]}]})
    covered, alone = tests[0].rows
    assert limits(covered) == [(23.98, "dBm", "pass")]
    assert limits(alone) == [(23.98, "dBm", "pass"), (11, "dBm/MHz", "inconclusive")]
    assert alone.checks[1].is_bound
    assert tests[0].uncovered == tests[1].uncovered == ()


@pytest.mark.parametrize(
    "other",
    [
        {"antenna_gain": "2 dBi"},
        {"bandwidth": "10 MHz"},
        {"reading": "8 dBm/100kHz"},
        {"feed_loss": "5 dB"},
        {"reading": ["5 dBm/MHz"] * 2, "signals": "uncorrelated"},
    ],
)
def test_a_density_of_another_set_up_does_not(judged, other):
    rows = {"reading": "20 dBm"}, {"reading": "8 dBm/MHz"} | other
    assert judged(case_of(*rows, bandwidth="20 MHz", **CLIENT))[0].rows[0].verdict == "inconclusive"


def test_a_total_whose_only_limit_is_a_density_takes_the_measured_density(judged):
    test = CLIENT | {"rule": "96.41(b)", "station": "end_user", "frequency": "3625 MHz"}
    total, _ = judged(case_of({"reading": "22 dBm"}, {"reading": "19 dBm/10MHz"}, **test))[0].rows
    assert (total.verdict, total.checks[0].value.value) == ("pass", 22)  # 19 dBm and 3 dBi
    assert "case.yaml:9 measures this limit directly" in total.checks[0].reason


@pytest.mark.parametrize(("density", "verdict"), [("300 W/MHz", "pass"), ("450 W/MHz", "fail")])
def test_either_of_two_alternatives_is_enough(judged, density, verdict):
    test = {"method": "conducted", "rule": "22.913(a)(1)", "frequency": "880 MHz", "antenna_gain": "0 dBd"}
    rows = judged(case_of({"reading": "900 W"}, {"reading": density}, **test))[0].rows
    assert [row.verdict for row in rows] == [verdict, verdict]


def test_an_average_row_relieves_the_peak_row_at_its_frequency(judged):
    test = {"method": "field_strength", "rule": "15.209", "frequency": "4804 MHz", "distance": "3 m"}
    peak, average = (
        {"detector": "peak", "field_strength": "60 dBuV/m"},
        {"detector": "av", "field_strength": "50 dBuV/m"},
    )
    both = judged(case_of(peak, average, **test))[0]
    assert [limits(row) for row in both.rows] == [[(73.98, "dBuV/m", "pass")], [(53.98, "dBuV/m", "pass")]]
    assert both.uncovered == ()
    (missing,) = judged(case_of(average, **test))[0].uncovered
    assert missing.statement == "500 µV/m at 3 m, plus 20 dB for the peak"


def test_limits_that_no_row_measures_are_listed(judged):
    (total,) = judged(case_of({"reading": "8 dBm/MHz"}, **CLIENT))[0].uncovered
    assert total.statement.startswith("250 mW")
    for detector, expected in (("average", ["24.232(d)"]), ("peak", [])):
        test = judged(one_row(reading="0 dBm", detector=detector, **PCS))[0]
        assert [each.rule for each in test.uncovered] == expected


def test_a_quantity_that_the_inputs_cannot_give_keeps_a_row_from_passing(judged):
    row = {"rule": "27.50(h)(2)", "frequency": "2535 MHz", "reading": "-20 dBm", "correction": "40 dB"}
    eirp, conducted = judged(one_row("radiated", **row))[0].rows[0].checks
    assert (eirp.verdict, conducted.verdict, conducted.value) == ("pass", "inconclusive", None)
    assert "antenna_gain" in conducted.reason


def test_with_cdd_a_density_limit_takes_the_array_gain(judged):
    chains = {"reading": ["-3.0103 dBm"] * 2, "antenna_gain": "5 dBi", "signals": "cdd"}
    total, density = judged(case_of(chains, **CLIENT))[0].rows[0].checks
    assert (total.limit.value, density.limit.value) == pytest.approx((23.98, 8.99), abs=0.005)
    six_ghz = CLIENT | {"rule": "15.407(a)(5)", "frequency": "6135 MHz"}
    total, density = judged(case_of(chains, **six_ghz))[0].rows[0].checks
    assert (total.value.value, density.value.value) == pytest.approx((5, 8.01), abs=0.005)


def test_a_power_rule_and_an_emissions_rule_may_share_a_test(judged):
    test = {"method": "conducted", "rule": ["24.232(c)", "24.238"], "fundamental": "1880 MHz", "antenna_gain": "0 dBi"}
    carrier, harmonic = {"frequency": "1880 MHz", "reading": "23 dBm"}, {"frequency": "3760 MHz", "reading": "-30 dBm"}
    both = judged(case_of(carrier, harmonic, **test))[0]
    found = [(check.requirement.rule, check.requirement.is_unwanted) for row in both.rows for check in row.checks]
    assert found == [("24.232(c)", False), ("24.238(a)", True)]
    assert [each.rule for each in judged(case_of(carrier, **test))[0].uncovered] == ["24.238"]


def test_the_general_limit_leaves_the_carrier_of_another_rule_alone(judged):
    row = {"rule": ["15.249", "15.209"], "frequency": "915 MHz", "distance": "3 m", "field_strength": "90 dBuV/m"}
    assert limits(judged(one_row("field_strength", **row))[0].rows[0]) == [(93.98, "dBuV/m", "pass")]


def test_one_mistake_is_not_repeated_for_every_row(judged):
    rows = [{"frequency": f"{2000 + number} MHz"} for number in range(50)]
    other = CLIENT | {"rule": "15.407", "reading": "0 dBm", "measurements": [{"label": "A"}, {"label": "B"}]}
    content = {"tests": [{"method": "conducted", **PCS, "reading": "0 dBm", "measurements": rows}, other]}
    problems = problems_of(judged, content)
    assert [problem.key for problem in problems] == ["frequency"] * 3 + ["station"]
    assert "1850-1915 MHz" in problems[0].remedy
    assert "47 more rows" in problems[2].remedy


@pytest.mark.parametrize(
    ("reading", "verdict"),
    [("28.5 dBm", "pass"), ("28.6 dBm", "inconclusive"), ("31.5 dBm", "inconclusive"), ("31.6 dBm", "fail")],
)
def test_a_guard_band_is_the_uncertainty_on_both_sides(judged, reading, verdict):
    sections = {"decision_rule": "guard_band", "uncertainty": {"conducted": "1.5 dB"}}
    row = {"rule": "27.50(d)(4)", "frequency": "1732 MHz", "antenna_gain": "0 dBi", "reading": reading}
    assert judged(one_row(sections=sections, **row))[0].verdict == verdict


def test_a_guard_band_needs_an_uncertainty(judged):
    (problem,) = problems_of(judged, one_row(sections={"decision_rule": "guard_band"}, reading="0 dBm", **PCS))
    assert problem.key == "uncertainty"


@pytest.mark.parametrize(
    ("row", "headroom"),
    [
        ({"rule": "27.50(d)(4)", "frequency": "1732 MHz", "antenna_gain": "2 dBi"}, 8),
        ({"rule": "15.247(b)(3)", "antenna_gain": "2 dBi"}, 14),
        ({"rule": "15.247(b)(3)", "antenna_gain": "0 dBd"}, 13.85),
        ({"rule": "15.247(b)(3)", "antenna_gain": "20 dBi"}, -4),
        ({"rule": "15.247(b)(3)", "antenna_gain": "2 dBi", "station": "point_to_point"}, 34),
        ({"rule": "15.247(b)(3)", "antenna_gain": "2 dBi", "reading": "31 dBm"}, None),  # no gain mends it
        (
            {"rule": "15.407(a)(3)(i)", "frequency": "5785 MHz", "antenna_gain": "2 dBi", "station": "point_to_point"},
            None,
        ),
        ({"rule": "90.635(b)", "frequency": "819 MHz", "antenna_gain": "2 dBi"}, None),
        ({"rule": "15.255(c)(1)(ii)", "frequency": "60 GHz", "antenna_gain": "45 dBi", "detector": "average"}, 17),
    ],
)
def test_the_gain_headroom_follows_the_rules_slope(judged, row, headroom):
    found = judged(one_row(**{"frequency": "2437 MHz", "reading": "20 dBm"} | row))[0].rows[0].checks[0]
    assert found.gain_headroom_db == (headroom and pytest.approx(headroom))


@pytest.mark.parametrize(
    ("reading", "value", "verdict"),
    [
        ("33 dBm", "2 W", "pass"),
        ("33.02 dBm", "2 W", "fail"),
        ("9 dBm/MHz", "10 mW/MHz", "pass"),
        ("9 dBm", "10 mW/MHz", "pass"),
        ("11 dBm", "10 mW/MHz", "inconclusive"),
        ("9 dBm/MHz", "10 mW", "inconclusive"),
        ("11 dBm/MHz", "10 mW", "fail"),
        ("9 dBm/100kHz", "10 mW/MHz", "inconclusive"),
    ],
)
def test_an_own_limit_is_judged_like_any_other(judged, reading, value, verdict):
    limit = {"quantity": "eirp", "value": value, "source": "RSS-133"}
    (found,) = judged(one_row(frequency="1 GHz", reading=reading, antenna_gain="0 dBi", limit=limit))[0].rows[0].checks
    assert (found.verdict, found.requirement.rule, found.requirement.is_own) == (verdict, "RSS-133", True)


def test_an_own_field_limit_is_carried_from_its_distance(judged):
    limit = {"quantity": "field_strength", "value": "30 dBuV/m", "distance": "10 m"}
    row = {"frequency": "100 MHz", "distance": "1 m", "field_strength": "49 dBuV/m", "limit": limit}
    assert limits(judged(one_row("field_strength", **row))[0].rows[0]) == [(50, "dBuV/m", "pass")]


def test_own_limits_hold_beside_the_rule_and_each_other(judged):
    own = [{"quantity": "eirp", "value": "1 W"}, {"quantity": "conducted", "value": "20 dBm"}]
    row = judged(one_row(reading="23 dBm", limit=own, **PCS))[0].rows[0]
    assert limits(row) == [(33.01, "dBm", "pass"), (30, "dBm", "pass"), (20, "dBm", "fail")]


@pytest.mark.parametrize(
    ("keys", "key"),
    [
        ({"limit": {"quantity": "eirp", "value": "54 dBuV/m"}}, "limit.value"),
        ({"limit": {"quantity": "field_strength", "value": "1 W"}}, "limit.value"),
        ({"limit": {"quantity": "eirp", "value": "1 W", "distance": "3 m"}}, "limit.distance"),
        ({"block": "1865-1850 MHz"}, "block"),
        ({"block": "1850 MHz"}, "block"),
        ({"block": "1870-1950 MHz"}, "block"),
    ],
)
def test_a_condition_that_contradicts_itself_is_refused(judged, keys, key):
    assert [each.key for each in problems_of(judged, one_row(reading="0 dBm", **PCS, **keys))] == [key]


@pytest.mark.parametrize(
    ("details", "verdict"),
    [({"Pol": "V"}, "inconclusive"), ({"pol": "h", "Remark": "AVG"}, "pass"), ({"Mode": "b"}, "pass")],
)
def test_a_row_whose_details_differ_covers_nothing(judged, details, verdict):
    test = {"method": "field_strength", "rule": "15.407(b)", "fundamental": "5180 MHz", "frequency": "5149 MHz"}
    peak = {"detector": "peak", "field_strength": "72 dBuV/m", "details": {"Pol": "H", "Remark": "Peak"}}
    average = {"detector": "average", "field_strength": "52 dBuV/m", "details": details}
    assert judged(case_of(peak, average, distance="3 m", **test))[0].verdict == verdict


def test_no_density_reading_clears_a_total_that_is_over_however_it_is_spread(judged):
    test = CLIENT | {"rule": "96.41(b)", "station": "end_user", "frequency": "3600 MHz", "bandwidth": "20 MHz"}
    assert judged(case_of({"reading": "27 dBm"}, {"reading": "17 dBm/10MHz"}, **test))[0].verdict == "inconclusive"


def test_a_harmonic_is_not_taken_for_a_second_carrier(judged):
    test = {"method": "field_strength", "rule": "15.231(b)", "distance": "3 m", "field_strength": "75 dBuV/m"}
    (problem,) = problems_of(judged, case_of({"frequency": "433.92 MHz"}, {"frequency": "867.84 MHz"}, **test))
    assert (problem.key, problem.cause) == ("fundamental", "867.84 MHz is a harmonic of the carrier at 433.92 MHz")


def test_average_power_cannot_claim_the_attenuation_for_peak_power(judged):
    power = {"rule": "15.247(b)(3)", "frequency": "2412 MHz", "detector": "average"}
    edge = {"rule": "15.247(d)", "fundamental": "2412 MHz", "frequency": "2399 MHz", "power_detector": "peak"}
    test = {"method": "conducted", "antenna_gain": "0 dBi", "reading": "-11 dBm", "fundamental_level": "10 dBm"}
    assert [each.key for each in problems_of(judged, case_of(power, edge, **test))] == ["power_detector"]
    assert judged(case_of(power | {"detector": "peak"}, edge, **test))[0].verdict == "pass"
