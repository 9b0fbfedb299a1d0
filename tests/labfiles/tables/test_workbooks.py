import io
import zipfile
from pathlib import Path

import openpyxl
import pytest

from reportgen.common.errors import InputError
from reportgen.labfiles.tables.grid import read_grid

HEAD = ["Mode", "Frequency (MHz)", "Power (dBm)"]
ROWS = [HEAD, ["QPSK", 1850.7, 23.08], ["16QAM", 1880, 22]]
SAMPLES = Path(__file__).parent / "samples"


def rewritten(content, part, old, new):
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(result, "w", zipfile.ZIP_DEFLATED) as target:
        assert old in source.read(part)
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new, 1) if name == part else source.read(name))
    return result.getvalue()


def test_values_know_their_sheet_and_cell(load, workbook):
    row = load(workbook(ROWS), name="t.xlsx").measurements[1]
    assert (str(row.reading), row.reading.origin, row.origin) == ("22 dBm", "t.xlsx:Sheet1!C3", "t.xlsx:Sheet1!3")


def test_a_stored_number_is_never_ambiguous(read, workbook):
    assert read(workbook([["F (GHz)", "Power (dBm)"], [2.412, "20,5"]])) == [("2.412 GHz", "20.5 dBm")]


def test_one_of_several_sheets_must_be_chosen(read, refused, workbook):
    content = workbook(B2=ROWS, Empty=[], B4=[HEAD, ["QPSK", 1732.5, 21]])
    assert 'several sheets hold data: "B2", "B4"' in refused(content)
    assert read(content, sheet="b4") == read(content, reference={"sheet": "B4"}) == [("1732.5 MHz", "21 dBm")]
    assert 'there is no sheet "B5"' in refused(content, sheet="B5")
    assert "also given beside `file`" in refused(content, sheet="B2", reference={"sheet": "B4"})
    assert len(read(workbook(Data=ROWS, Lists=[["QPSK"]], finish=lambda _, sheet: sheet.hide()))) == 2


def test_merged_cells_hold_for_all_that_they_cover(load, workbook):
    def merge(_, sheet):
        sheet.merge_range("A1:D1", "Conducted output power")
        sheet.merge_range("A2:A3", "Mode")
        sheet.merge_range("B2:C2", "Power (dBm)")
        sheet.merge_range("D2:D3", "Gain (dBi)")
        sheet.merge_range("A4:D4", "1.4 MHz bandwidth")
        sheet.merge_range("A5:A6", "QPSK")
        sheet.merge_range("D5:D6", 1.5)

    content = workbook([[], [], [None, 18607, 18900], [], [None, 20, 21], [None, 22, 23]], merge)
    last = load(content, name="t.xlsx", band="LTE 2", antenna_gain=None).measurements[3]
    assert (last.channel, last.reading.value, last.antenna_gain.origin) == ("18900", 23, "t.xlsx:Sheet1!D5")
    assert last.details == {"Section": "1.4 MHz bandwidth", "Mode": "QPSK", "Channel": "18900"}


def test_a_row_under_a_merged_frequency_is_no_caption(refused, workbook):
    rows = [["F (MHz)", "Pol.", "Power (dBm)"], [None, "Horizontal", 20], [None, "Vertical"]]
    assert "C3 reading: the cell is empty" in refused(workbook(rows, lambda _, sheet: sheet.merge_range("A2:A3", 1880)))


def test_a_hidden_row_still_counts(read, refused, workbook):
    def hide(_, sheet):
        sheet.set_row(2, options={"hidden": True})

    assert len(read(workbook(ROWS, hide))) == 2
    assert "The row is hidden." in refused(workbook([*ROWS[:2], ["16QAM", 1880]], hide))


@pytest.mark.parametrize(
    ("cached", "message"), [(0, "never calculated"), ("#REF!", "the error #REF!"), ("#DIV/0!", "the error #DIV/0!")]
)
def test_a_formula_without_a_result_is_an_error(refused, workbook, cached, message):
    found = refused(workbook(ROWS, lambda _, sheet: sheet.write_formula("C3", "=C2-1", None, cached)), name="t.xlsx")
    assert found.startswith("t.xlsx:Sheet1!C3 reading")
    assert message in found


def test_a_row_of_nothing_but_formulas_is_not_taken_for_empty(refused):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in [*ROWS, [None, "=B3+1", "=C3"]]:
        book.active.append(row)
    book.save(content)
    assert "Sheet!C4 reading: the cell holds a formula that was never calculated" in refused(content.getvalue())


def test_a_calculated_formula_is_read_even_if_it_is_zero(read, workbook):
    content = workbook(ROWS, lambda _, sheet: sheet.write_formula("C3", "=C2-C2", None, 0))
    assert read(rewritten(content, "xl/workbook.xml", b' fullCalcOnLoad="1"', b""))[1] == ("1880 MHz", "0 dBm")


@pytest.mark.parametrize(
    ("value", "code", "text"),
    [
        (0.07, "0.0%", "7 %"),
        (7, '0"%"', "7 %"),
        (12, "0000", "0012"),
        (1001, "General", "1001"),
        (0.1 + 0.2, "0.0", "0.3"),
        (3, '0.0 "dBd"', "3 dBd"),
        (46085, "dd/mm/yyyy", "2026-03-04"),
    ],
)
def test_a_format_counts_where_it_changes_the_meaning(workbook, value, code, text):
    content = workbook([], lambda book, sheet: sheet.write("A1", value, book.add_format({"num_format": code})))
    assert read_grid("t.xlsx", content).rows == [[text]]


@pytest.mark.parametrize("name", ["bench.xls", "bench.ods"])
def test_older_and_open_formats(read, refused, name):
    content = (SAMPLES / name).read_bytes()
    assert read(content, "frequency reading duty_cycle details", sheet="Power") == [
        ("1850.7 MHz", "23.08 dBm", "25 %", {"Mode": "QPSK"}),
        ("1880 MHz", "22.08 dBm", "50 %", {"Mode": "QPSK"}),
    ]
    assert read_grid(name, content, "Power").hidden_rows == {2}
    assert read_grid(name, content, "Equipment").rows[1] == ["Analyzer", "0012", "2026-03-04"]
    assert f"{name}:Broken!B2 reading: the cell holds the error #DIV/0!" in refused(content, name=name, sheet="Broken")


@pytest.mark.parametrize(
    ("part", "old", "new", "message"),
    [
        ("xl/worksheets/sheet1.xml", b'r="C3"', b'r="XFD1048576"', "spans more than"),
        ("xl/worksheets/sheet1.xml", b'r="C3"', b'r="ZZ200000"', "more than 5,000,000 cells"),
        ("xl/worksheets/sheet1.xml", b"<sheetData>", b"<sheetData>" + b" " * 20_000_000, "inflates"),
        ("xl/worksheets/sheet1.xml", b"</sheetData>", b"", "not a readable workbook"),
        ("xl/worksheets/sheet1.xml", b'ref="A1:C3"', b'ref="C3:A1"', "not a readable workbook"),
        ("xl/worksheets/sheet1.xml", b"<v>0</v>", b"<v>999</v>", "not a readable workbook"),
        ("xl/sharedStrings.xml", b'uniqueCount="5"', b'uniqueCount="99999999999"', "inflates"),
        ("xl/sharedStrings.xml", b"<sst", b'<!DOCTYPE a [<!ENTITY a "a">]><sst', "not a readable workbook"),
    ],
    ids=range(8),
)
def test_a_huge_or_damaged_workbook_is_refused(workbook, capfd, part, old, new, message):
    with pytest.raises(InputError, match=message):
        read_grid("t.xlsx", rewritten(workbook(ROWS), part, old, new))
    assert capfd.readouterr() == ("", "")


def test_an_ods_row_repeated_without_end_is_refused():
    row = b"<table:table-row "
    content = rewritten(
        (SAMPLES / "bench.ods").read_bytes(), "content.xml", row, row + b'table:number-rows-repeated="9999999" '
    )
    with pytest.raises(InputError, match="more than 250,000 rows"):
        read_grid("t.ods", content, "Equipment")


def test_an_xls_whose_sectors_loop_is_refused():
    content = bytearray((SAMPLES / "bench.xls").read_bytes())
    table = 512 * (1 + int.from_bytes(content[60:64], "little"))  # of the small sectors
    content[table + 4 : table + 8] = bytes(4)
    with pytest.raises(InputError, match="not a readable workbook"):
        read_grid("t.xls", bytes(content), "Power")


def test_a_panic_in_the_library_is_bad_input(workbook, monkeypatch):
    def panic(*_):
        raise BaseException("index out of bounds")

    monkeypatch.setattr("reportgen.labfiles.tables.workbooks._values", panic)
    with pytest.raises(InputError, match="not a readable workbook"):
        read_grid("t.xlsx", workbook(ROWS))
