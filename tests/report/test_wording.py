"""The page speaks a reviewer's language, and says each thing once."""

import pytest

from reportgen import evaluate, load_case
from reportgen.report.exposure import merged_remarks
from reportgen.report.notation import prose
from tests.report.reading import ROW, case_of, page_of, record_of, table_rows, text_of
from tests.support import FIXTURES

pytestmark = pytest.mark.usefixtures("no_figures")


def limits_text(folder, rows, **common):
    common |= {"field_strength": "30 dBuV/m", "distance": "3 m"}
    page = page_of(record_of(folder, case_of(*(common | row for row in rows), method="field_strength")))
    return text_of(page.find_class("limits")[0])


def test_a_limit_names_the_frequencies_at_which_it_holds(tmp_path):
    rows = [{"frequency": "50 MHz"}, {"frequency": "100 MHz"}]
    text = limits_text(tmp_path, rows, rule="15.209", detector="quasi_peak")
    assert "Intentional radiators, 30 to 88 MHz 100 µV/m" in text
    assert "Intentional radiators, 88 to 216 MHz 150 µV/m" in text


def test_the_band_beside_a_limit_on_harmonics_is_said_to_be_the_carrier_s(tmp_path):
    text = limits_text(tmp_path, [{"frequency": "4880 MHz"}], rule="15.249", fundamental="2440 MHz", detector="average")
    assert "Harmonics, carrier in 2400 to 2483.5 MHz" in text


def test_a_table_s_value_and_a_channel_s_width_are_called_what_they_are():
    page = page_of(evaluate(load_case(FIXTURES / "lab-files" / "case.yaml")))
    titles = " ".join(map(text_of, page.get_element_by_id("test-3").find_class("what")))
    for subject in ("Antenna factor", "Cable loss", "Amplifier gain"):
        assert f"{subject} from its table" in titles
    assert "Integration bandwidth 20 MHz" in text_of(page.get_element_by_id("test-2"))


def test_keys_print_as_words_except_to_the_author():
    sentence = 'No `rbw` is given for "my `rbw`".'
    assert prose(sentence).startswith("No resolution bandwidth is given for ")
    assert "rbw" in prose(sentence)
    assert prose(sentence, for_author=True).startswith("No “rbw” is given")


def test_remarks_that_differ_only_in_their_test_are_one():
    sentences = [("A", "From test 1, at full power."), ("B", "From test 3, at full power."), ("C", "From test 4.")]
    assert merged_remarks(sentences, 3) == [
        ("A and B", "From tests 1 and 3 in turn, at full power."),
        ("C", "From test 4."),
    ]


def test_an_audit_shows_the_figures_that_differ_and_no_others(tmp_path):
    rows = [ROW | {"reported_eirp": figure} for figure in ("23.35 dBm", "25.5 dBm", "1 W")]  # 22.5 + 3 is 25.5
    audited = table_rows(page_of(record_of(tmp_path, case_of(*rows))))[3:]
    assert [list(row.values()) for row in audited] == [
        ["1", "1880", "EIRP", "23.35 dBm", "23.35", "25.50", "dBm", "−2.15"],
        ["3", "1880", "EIRP", "1 W", "30.00", "25.50", "dBm", "4.50"],
    ]


def test_a_row_s_frequency_stands_clear_of_right_to_left_text(tmp_path):
    page = page_of(record_of(tmp_path, case_of(ROW | {"label": "مرحبا"})))
    assert text_of(page.find_class("subject")[0]) == "Row 1: 1880 MHz, مرحبا"
