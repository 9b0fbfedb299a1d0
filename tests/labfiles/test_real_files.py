"""Other people's instrument files read as their list of expected values says."""

import json

import pytest

from tests.support import SHARED, needs_shared

FOLDER = SHARED / "lab-files"
EXPECTED = json.loads((FOLDER / "expected.json").read_text(encoding="utf-8")) if FOLDER.is_dir() else []


@needs_shared
@pytest.mark.parametrize("expected", EXPECTED, ids=lambda expected: expected["file"])
def test_reads_as_expected(run, expected):
    command = ["inspect", FOLDER / expected["file"], "--json"]
    if "no-header" in expected["file"]:
        assert run(*command).code == 2
        command += ["--frequency-unit", "MHz"]
    found = run(*command).json
    assert found["unit"] == expected["level_unit"]
    for key in expected.keys() & {"kind", "points", "rbw_hz", "detector", "traces"}:
        assert found[key] == expected[key]
    assert [found["start_hz"], found["stop_hz"]] == pytest.approx([expected["start_hz"], expected["stop_hz"]], abs=1)
    if peak := expected.get("peak_above_0_hz", expected.get("peak")):
        assert found["peak"]["frequency_hz"] == pytest.approx(peak["frequency_hz"], abs=1)
        assert found["peak"]["level"] == pytest.approx(peak["level"], abs=0.001)
    for sample in expected.get("samples", ()):
        value = run(*command, "--at", f"{sample['frequency_hz']} Hz").json["value"]
        assert value == pytest.approx(sample["value"], abs=0.001)
