import pytest

from reportgen import evaluate, load_case
from reportgen.record.plain import as_json, record_json_chunks
from tests.support import FIXTURES, first_row, one_row


@pytest.mark.parametrize("name", ["remote-control", "wifi-access-point"])
def test_the_chunks_join_to_the_whole_record(name):
    record = evaluate(load_case(FIXTURES / name))
    assert "".join(record_json_chunks(record)) == as_json(record.to_dict())


def test_a_row_from_a_trace_says_how_it_was_chosen(check, tmp_path):
    (tmp_path / "sweep.csv").write_text("Frequency (MHz),Level (dBm)\n900,-40\n901,10\n902,-40\n", encoding="utf-8")
    trace = first_row(check(one_row(trace="sweep.csv", antenna_gain="0 dBi")))["trace"]
    assert (trace["file"], trace["points"]) == ("sweep.csv", 3)
    assert trace["selection"]
