import pytest
from hypothesis import given
from hypothesis import strategies as st

from reportgen.common.errors import InputError
from reportgen.common.units import Kind, parse_quantity

ANY = list(Kind)


@pytest.mark.parametrize(
    ("text", "value", "unit"),
    [
        ("12.10 dBm", 12.1, "dBm"),
        ("12.1dbm", 12.1, "dBm"),
        ("−3.5 dBW", -3.5, "dBW"),
        ("+3 dBi", 3, "dBi"),
        ("250 µW", 250, "uW"),
        ("250 μW", 250, "uW"),
        ("2 389.86 ㎒", 2389.86, "MHz"),
        ("2,389.86 MHz", 2389.86, "MHz"),
        ("902,30 MHZ", 902.3, "MHz"),
        ("1,25E-06 W", 1.25e-6, "W"),
        ("51.16 ㏈㎶/m", 51.16, "dBuV/m"),
        ("8 dBm/3kHz", 8, "dBm/3kHz"),
        ("8 dBm / 3 KHz", 8, "dBm/3kHz"),
        ("50 mW/1MHz", 50, "mW/MHz"),
        ("30 dBm/0.5MHz", 30, "dBm/500kHz"),
        ("11 dBm/1000kHz", 11, "dBm/MHz"),
        ("25 %", 25, "%"),
    ],
)
def test_reads_as_typed(text, value, unit):
    quantity = parse_quantity(text, ANY)
    assert (quantity.value, quantity.unit.name) == (value, unit)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("12", "has no unit"),
        ("NaN dBm", "not a number"),
        ("inf W", "not a number"),
        ("1e999 W", "not a number"),
        ("0 W", "zero or negative"),
        ("-3 m", "zero or negative"),
        ("0 MHz", "zero or negative"),
        ("1,850 MHz", "ambiguous"),
        ("2687.5.5 MHz", "not a number"),
        ("12 34 dBm", "not a number"),
        ("10² mW", "not a known unit"),
        ("5 MW", "milli or mega"),
        ("5 MW/MHz", "milli or mega"),
        ("5 dBm/0Hz", "not a known unit"),
        ("5 dBm 6 dBm", "not a known unit"),
        ("1e6 dBm", "beyond any measurement"),
    ],
)
def test_refuses_with_the_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_quantity(text, ANY)


def test_a_gain_in_plain_db_is_refused():
    with pytest.raises(InputError, match="dBi or dBd"):
        parse_quantity("3 dB", [Kind.GAIN])


@pytest.mark.parametrize(("text", "unit", "value"), [("1.915 GHz", "MHz", 1915), ("10 ft", "m", 3.048)])
def test_rescaling_is_exact(text, unit, value):
    assert parse_quantity(text, ANY).to(unit) == value


@given(st.text("0123456789.,-+eE dBmW/Hzkµ'", max_size=16) | st.text(max_size=12))
def test_any_text_is_read_or_refused(text):
    try:
        assert abs(parse_quantity(text, ANY).value) <= 1e15
    except InputError as error:
        assert error.problems[0].remedy
