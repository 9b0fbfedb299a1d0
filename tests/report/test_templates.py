"""A laboratory's own templates."""

import pytest

from reportgen import InputError
from reportgen.report.html import render_html
from reportgen.report.options import ReportOptions
from reportgen.report.pdf import render_pdf
from tests.report.reading import IDENTITY, case_of, page_of, record_of, text_of, write_picture

pytestmark = pytest.mark.usefixtures("no_figures")


@pytest.fixture
def record(tmp_path):
    return record_of(tmp_path, case_of(**IDENTITY))


@pytest.fixture
def folder_with(tmp_path):
    def folder_with(name, text):
        (tmp_path / "own").mkdir()
        (tmp_path / "own" / name).write_text(text, encoding="utf-8")
        return tmp_path / "own"

    return folder_with


def test_one_template_is_replaced_and_may_include_the_original(record, folder_with):
    folder = folder_with("cover.html", '<p>Form 9, {{ device.fcc_id }}</p>{% include "built-in/cover.html" %}')
    text = text_of(page_of(record, templates=folder))
    assert "Form 9, 2ABCD-GW100" in text
    assert "Signature and date" in text
    assert "Equations used" in text


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("{{ device.colour }}", "'colour' is undefined"),
        ("{{ case }}", "'case' is undefined"),
        ("{{ report.__class__ }}", "unsafe"),
        ("{% if %}", "Expected an expression"),
        ('{% include "../case.yaml" %}', "there is no template"),
        ("{{ 1 / 0 }}", "division by zero"),
    ],
)
def test_a_mistake_is_reported_with_its_file_and_line(record, folder_with, source, cause):
    with pytest.raises(InputError) as error:
        page_of(record, templates=folder_with("cover.html", f"<p>\n{source}"))
    (problem,) = error.value.problems
    assert (problem.origin, cause in problem.cause) == ("cover.html:2", True)


def test_a_misspelt_file_name_is_not_ignored(record, folder_with):
    with pytest.raises(InputError, match=r'Did you mean "cover\.html"'):
        page_of(record, templates=folder_with("covers.html", ""))


@pytest.mark.parametrize("render", [render_html, render_pdf])
def test_a_template_cannot_bring_in_a_file(tmp_path, record, folder_with, render):
    write_picture(tmp_path / "seal.png")
    folder = folder_with("cover.html", f'<img src="{(tmp_path / "seal.png").as_uri()}">')
    with pytest.raises(InputError, match=r"seal\.png.*not part of the report"):
        render(record, ReportOptions(templates=folder))
