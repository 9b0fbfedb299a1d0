import pytest

from reportgen import evaluate, load_case
from reportgen.record.plain import as_json, record_json_chunks
from tests.support import FIXTURES


@pytest.mark.parametrize("name", ["remote-control", "wifi-access-point"])
def test_the_chunks_join_to_the_whole_record(name):
    record = evaluate(load_case(FIXTURES / name))
    assert "".join(record_json_chunks(record)) == as_json(record.to_dict())
