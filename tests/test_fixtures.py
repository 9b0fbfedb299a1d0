import pytest

from reportgen.case.measurements import METHODS
from tests.support import FIXTURES

CASES = sorted(FIXTURES.glob("*/case.yaml"))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.parent.name)
def test_a_fixture_passes_with_no_findings(run, case):
    record = run("check", case, "--json").json
    assert (record["verdict"], record["findings"]) == ("pass", [])


def test_the_fixtures_use_all_four_methods(run):
    assert {test["method"] for case in CASES for test in run("check", case, "--json").json["tests"]} == set(METHODS)
