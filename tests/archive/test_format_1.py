"""What the first release stored. If this fails, mend the code: users hold archives like this one."""

import shutil
from pathlib import Path

import pytest

DATA = Path(__file__).parent / "data" / "format-1"
FCC_ID = "2EXMP-GW100"
EIRP_DBM = [25.4, 25.65, 25.5]  # each reading + 0.8 + 10 − 0.5 + 3


@pytest.fixture(autouse=True)
def copied(root):
    shutil.copytree(DATA / "archive", root)


def test_it_verifies_lists_and_shows(archive):
    assert archive("verify", "--json").json == {"records": 1, "faults": [], "other_files": []}
    (entry,) = archive("list", "--serial", "1001", "--rule", "24.232", "--frequency", "1880 MHz", "--json").json
    assert (entry["fcc_id"], entry["report"], entry["revision"], entry["verdict"]) == (FCC_ID, "EX-0100", "1", "pass")
    assert "EIRP 25.65 dBm" in archive("show", FCC_ID).out


def test_its_register_still_misses_a_record(archive, root):
    shutil.rmtree(root / FCC_ID)
    assert [fault["kind"] for fault in archive("verify", "--json").json["faults"]] == ["missing"]


def test_its_case_is_still_the_same_record(archive):
    assert archive("diff", DATA / "case", "--json").json["power_rose"] == []
    assert archive("recheck").code == 0
    assert archive("add", DATA / "case", "--json").json[0]["status"] == "unchanged"


def test_it_restores_and_rebuilds(archive, run, tmp_path):
    assert archive("get", FCC_ID, "-o", tmp_path / "restored").code == 0
    rows = run("check", tmp_path / "restored", "--json").json["tests"][0]["measurements"]
    assert [row["results"]["eirp"]["value"] for row in rows] == EIRP_DBM
    assert run("build", tmp_path / "restored", "-o", tmp_path / "report.pdf").code == 0
