import pytest

from reportgen import evaluate, load_case
from reportgen.package.grant import bandwidth_code, grant_lines, watts_text

# The first nine are the examples of 47 CFR 2.202(b).
CODES = {
    0.1: "H100",
    400: "400H",
    2400: "2K40",
    12_500: "12K5",
    180_400: "180K",
    180_500: "181K",
    1.25e6: "1M25",
    10e6: "10M0",
    5.65e9: "5G65",
    0.002: "H002",
    0.9996: "1H00",
    999_500: "1M00",
    99_950: "100K",
    0: "",
    1e12: "",
}


@pytest.mark.parametrize(("hertz", "code"), CODES.items())
def test_the_bandwidth_of_a_designator(hertz, code):
    assert bandwidth_code(hertz) == code


@pytest.mark.parametrize(
    ("watts", "text"),
    [
        (0.21131, "0.2114"),
        (2.0000000000000004, "2.000"),
        (1.23401e-7, "0.0000001235"),
        (1640, "1640"),
        (99999, "100000"),
    ],
)
def test_watts_are_never_rounded_down(watts, text):
    assert watts_text(watts) == text


def lines_of(write_case, rule, rows, **test):
    keys = ("frequency", "reading", "bandwidth")
    measurements = [dict(zip(keys, row, strict=False)) for row in rows]
    test = {"method": "conducted", "rule": rule, "antenna_gain": "3 dBi", "measurements": measurements, **test}
    return grant_lines(evaluate(load_case(write_case({"tests": [test]}))).tests)


def test_each_emission_has_its_range_and_highest_power(write_case):
    rows = [
        ("1850.7 MHz", "27 dBm", "1.09 MHz"),
        ("1909.3 MHz", "20 dBm", "1.1 MHz"),
        ("1860 MHz", "17 dBm", "18 MHz"),
    ]
    lines = lines_of(write_case, "24.232(c)", rows, emission_class="G7D")
    assert [(n.part, n.low_mhz, n.high_mhz, n.power_w, n.quantity, n.designator) for n in lines] == [
        ("24E", 1850.7, 1909.3, "1.000", "eirp", "1M10G7D"),
        ("24E", 1860, 1860, "0.1000", "eirp", "18M0G7D"),
    ]


def test_the_power_is_the_one_that_the_rule_limits_and_no_symbol_is_guessed(write_case):
    (line,) = lines_of(write_case, "22.913(a)(5)", [("836.5 MHz", "29.15 dBm", "5 MHz")])
    assert (line.part, line.quantity, line.power_w) == ("22H", "erp", "1.000")
    assert (line.bandwidth, line.designator) == ("5M00", "")


def test_a_density_is_no_power_for_the_grant(write_case):
    rows = [("2437 MHz", "20 dBm"), ("2462 MHz", "5 dBm/3kHz")]
    (line,) = lines_of(write_case, ["15.247(b)(3)", "15.247(e)"], rows)
    assert (line.part, line.quantity, line.power_w, line.high_mhz) == ("15C", "conducted", "0.1000", 2437)
