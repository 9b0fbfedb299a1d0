import io
import zipfile

import openpyxl
import pytest
import xlsxwriter

from reportgen.case.authors import without_authors
from reportgen.case.loading import load_case

SECRET = "j.operator"
SAVED_IN = f'<x15ac:absPath xmlns:x15ac="urn:x" url="C:\\Users\\{SECRET}\\"/>'


def workbook(author=""):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        book.set_properties({"author": author, "manager": author})
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Frequency (MHz)", "Power (dBm)"])
        sheet.write_row(1, 0, [1880, 22.5])
    return content.getvalue()


def parts(content):
    with zipfile.ZipFile(io.BytesIO(content)) as book:
        return {name: book.read(name).decode() for name in book.namelist()}


def zipped(texts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as book:
        for name, text in texts.items():
            book.writestr(name, text)
    return content.getvalue()


def test_a_case_keeps_its_workbook_without_author_or_folder(tmp_path, write_case):
    texts = parts(workbook(SECRET))
    texts["xl/workbook.xml"] = texts["xl/workbook.xml"].replace("<bookViews>", f"{SAVED_IN}<bookViews>")
    (tmp_path / "t.xlsx").write_bytes(zipped(texts))
    case = load_case(write_case("tests: [{method: conducted, antenna_gain: 2 dBi, measurements: t.xlsx}]"))
    kept = next(file.content for file in case.files if file.name == "t.xlsx")
    assert str(case.tests[0].measurements[0].reading) == "22.5 dBm"
    assert SECRET not in "".join(parts(kept).values())
    assert parts(kept)["xl/worksheets/sheet1.xml"] == texts["xl/worksheets/sheet1.xml"]
    assert without_authors(kept) == kept


@pytest.mark.parametrize(
    ("name", "text", "clean"),
    [
        (
            "meta.xml",
            f"<meta:initial-creator>{SECRET}</meta:initial-creator>",
            "<meta:initial-creator></meta:initial-creator>",
        ),
        ("xl/comments1.xml", f"<authors><author>{SECRET}</author></authors>", "<authors><author></author></authors>"),
        (
            "xl/persons/person.xml",
            f'<person displayName="{SECRET}" userId="{SECRET}"/>',
            '<person displayName="" userId=""/>',
        ),
        (
            "xl/externalLinks/_rels/a.xml.rels",
            f'<R Target="file:///C:\\Users\\{SECRET}\\b.xlsx"/>',
            '<R Target="b.xlsx"/>',
        ),
    ],
)
def test_other_places_that_name_a_person_or_a_folder(name, text, clean):
    assert parts(without_authors(zipped({name: text, "功率.xml": "kept"}))) == {name: clean, "功率.xml": "kept"}


@pytest.mark.parametrize("content", [workbook(), workbook(SECRET)[:900], b"1880,22", b""], ids=range(4))
def test_anything_else_stays_byte_for_byte(content):
    assert without_authors(content) == content


def test_a_workbook_that_a_script_wrote_keeps_its_hash():
    openpyxl.Workbook().save(saved := io.BytesIO())
    assert without_authors(saved.getvalue()) == saved.getvalue()
