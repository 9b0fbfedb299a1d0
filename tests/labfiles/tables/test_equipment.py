from datetime import date

import pytest

from reportgen.case.loading import load_case
from reportgen.common.errors import InputError


@pytest.fixture
def equipment(tmp_path, write_case):
    def equipment(content, **keys):
        (tmp_path / "e.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        row = {"frequency": "1880 MHz", "reading": "20 dBm", "antenna_gain": "0 dBi"}
        tests = [{"method": "conducted", "measurements": [row]}]
        return load_case(write_case({"equipment": {"file": "e.csv", **keys}, "tests": tests})).equipment

    return equipment


@pytest.mark.parametrize(
    "header",
    [
        "id,name,manufacturer,model,serial,calibrated,due",
        "Asset No.,Test Equipment,Manufacturer,Model No.,Serial No.,Cal. Date (yyyy-mm-dd),Cal. Due date",
        "Equipment list\n\nID,Instrument,Make,Type,S/N,Last Cal.,Next Cal.",
        "Inventory,Description,Mfr,Model,Serial,Calibration,Calibration\nNo.,,,,Number,Date,Due",
        "设备编号,设备名称,制造商,型号,序列号,校准日期,有效期至",
    ],
)
def test_headings(equipment, header):
    item = equipment(f"{header}\nConducted tests\nsa,Analyzer,Example,SA-26,0012,2025-09-01,2026-09-01")["sa"]
    assert (item.name, item.manufacturer, item.model, item.serial) == ("Analyzer", "Example", "SA-26", "0012")
    assert (item.calibrated, item.due) == (date(2025, 9, 1), date(2026, 9, 1))


def test_without_an_id_instruments_go_by_name_and_namesakes_add_their_serial(equipment):
    assert list(equipment("Name,Serial\nAnalyzer,1\nCable,7\nCable,8")) == ["Analyzer", "Cable 7", "Cable 8"]


@pytest.mark.parametrize("due", ["4 Mar 2026", '"Mar. 04, 2026"', "2026/3/4", "2026年3月4日", "46085", "20260304"])
def test_date_spellings(equipment, due):
    assert equipment(f"Name,Due\nAnalyzer,{due}")["Analyzer"].due == date(2026, 3, 4)


def test_other_dates_or_the_case_settle_the_order_of_day_and_month(equipment):
    table = "Name,Calibrated,Due\nAnalyzer,{},03/04/2026"
    assert equipment(table.format("25/04/2025"))["Analyzer"].due == date(2026, 4, 3)
    assert equipment(table.format("04/25/2025"))["Analyzer"].due == date(2026, 3, 4)
    assert equipment(table.format("N.C.R."), dates="day_first")["Analyzer"].due == date(2026, 4, 3)
    with pytest.raises(InputError, match=r'e\.csv:2:C due: "03/04/2026" is ambiguous'):
        equipment(table.format("N/A"))


def test_a_workbooks_numbers_stay_serial_numbers_and_dates(equipment, workbook):
    item = equipment(workbook([["ID", "Serial", "Due"], [7, 1001, 46085]]))["7"]
    assert (item.serial, item.due) == ("1001", date(2026, 3, 4))


def test_columns_and_ratings(equipment):
    item = equipment("Kürzel;Model;Loss (dB)\npad;A-10;10,2", columns={"id": "Kürzel"})["pad"]
    assert str(item.loss) == "10.2 dB"


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("ID,Model\nsa,A\nsa,B", '"sa" also names the instrument in e.csv:2'),
        ("Name,Serial,Due\n,7,2026-03-04", "has no name"),
        ("Name,Due\nAnalyzer,#REF!", "e.csv:2:B due: the cell holds the error"),
        ("Name,Serial\nAnalyzer,1.23457E+11", "a spreadsheet has rounded"),
        ("Name,Due,Next cal\nAnalyzer,2026-03-04,2026-03-05", "two columns"),
        ("Foo,Bar\n1,2", "no column names the instruments"),
        ("ID,Name,Due\nsa,Analyzer, 26 GHz,2026-03-04", "more cells than there are headings"),
    ],
)
def test_mistakes(equipment, table, message):
    with pytest.raises(InputError) as error:
        equipment(table)
    assert message in str(error.value)


@pytest.mark.parametrize(("cell", "order"), [("4-Mar-26", "day_first"), ("3/4/26", "month_first")])
def test_a_two_digit_year_as_excel_saves_it_is_read_once_the_order_is_stated(equipment, cell, order):
    table = f"ID,Due\nmeter,{cell}\n"
    assert equipment(table, dates=order)["meter"].due == date(2026, 3, 4)
    with pytest.raises(InputError, match="dates: day_first"):
        equipment(table)
