"""`inspect` runs every reader without a case, so the properties of the readers are shown through it."""

from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from reportgen.common.errors import InputError
from reportgen.labfiles.tables.inspection import describe_table

CELLS = st.sampled_from(
    [
        "Frequency (MHz)",
        "Power (dBm)",
        "Power (mW)",
        "Channel",
        "Band",
        "Mode",
        "Gain (dBi):",
        "Chain 0",
        "Chain 1",
        "Level (dBuV/m)",
        "S.G. (dBm)",
        "Factor (dB)",
        "EIRP (dBm)",
        "Limit",
        "(dBm)",
        "MHz",
        "Name",
        "Serial",
        "Due",
        "Low",
        "LTE 2",
        "H",
        "128",
        "18607",
        "1850.7",
        "1,850",
        "824.2 MHz",
        "128/824.2",
        "-3",
        "1e999",
        "8±1",
        "#REF!",
        "--",
        "Note: x",
        "03/04/2026",
        '"',
        "\x00",
        "",
        "",
        "",
        "",
    ]
)
TABLES = st.lists(st.lists(CELLS | st.text(max_size=4), max_size=6).map(";".join), max_size=8).map("\n".join)


def test_a_measurement_table_is_described():
    found = describe_table("t.csv", b"Mode,Frequency (GHz),Power (dBm),Limit (W)\nb,2.462,20,1\nb,2.412,21,1")
    assert [found[key] for key in ("kind", "points", "start_hz", "stop_hz", "unit")] == [
        "table",
        2,
        2412e6,
        2462e6,
        "dBm",
    ]
    assert [column["use"] for column in found["columns"]] == ["details", "frequency", "reading", "not used"]


def test_an_equipment_list_is_described():
    found = describe_table("e.csv", b"Name,Serial\nAnalyzer,1001")
    assert (found["kind"], found["holds"], found["names"]) == ("table", "equipment", ["Analyzer"])


def test_a_correction_table_is_not_taken_for_measurements():
    with pytest.raises(InputError, match="no column holds the reading"):
        describe_table("c.csv", b"Frequency (MHz),Loss (dB)\n100,0.5")


@given(TABLES.map(str.encode) | st.binary(max_size=200))
def test_any_text_is_read_or_refused(content):
    with suppress(InputError):
        assert describe_table("t.csv", content)["points"] > 0


@given(st.lists(st.lists(CELLS, min_size=3, max_size=3), max_size=5))
def test_a_row_with_a_frequency_is_never_dropped(rows):
    rows = [[label, "1880", power] for label, _, power in rows if '"' not in (label, power)]
    lines = ["Label;Frequency (MHz);Power (dBm)", "Low;1850.7;20", *map(";".join, rows)]
    with suppress(InputError):
        assert describe_table("t.csv", "\n".join(lines).encode())["points"] == 1 + len(rows)


@pytest.mark.parametrize("name", ["bench.xls", "bench.ods"])
@given(place=st.floats(0, 1, exclude_max=True), damage=st.binary(min_size=1, max_size=4))
def test_a_damaged_workbook_is_read_or_refused(name, place, damage):
    content = (Path(__file__).parent / "samples" / name).read_bytes()
    at = int(place * len(content))
    with suppress(InputError):
        assert describe_table(name, content[:at] + damage + content[at + len(damage) :], "Power")["points"] > 0


@pytest.mark.parametrize(("rows", "count"), [("1880,22", 1), ("1880,22\n1850,21\n1910,20", 3), ("1880,22\n1880,21", 2)])
def test_a_few_powers_that_make_no_curve_are_a_table(run, tmp_path, rows, count):
    (tmp_path / "t.csv").write_text(f"Frequency (MHz),Power (dBm)\n{rows}\n")
    found = run("inspect", tmp_path / "t.csv", "--json").json
    assert (found["kind"], found["points"]) == ("table", count)


def test_a_mistake_in_a_cell_is_not_blamed_on_the_layout(run, tmp_path):
    (tmp_path / "t.csv").write_text("Name,Serial,Due\nMeter,1,03/04/2026\n")
    message = run("inspect", tmp_path / "t.csv").err
    assert "ambiguous" in message
    assert "layout" not in message
