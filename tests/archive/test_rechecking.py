import json
import shutil
from dataclasses import replace

from reportgen.archive.store import add_record
from tests.archive.samples import FCC_ID, gateway, snapshot


def test_records_that_stand_are_not_listed_and_nothing_is_written(archive, keep, root):
    keep(gateway())
    keep(gateway(revision="2", antenna_gain="12 dBi"))
    (root / "_index.sqlite").unlink()
    before = snapshot(root, index=True)
    outcome = archive("recheck", "--json")
    assert (outcome.code, outcome.json) == (0, {"records": 2, "differing": []})
    assert snapshot(root, index=True) == before


def test_a_limit_that_was_another_when_the_record_was_made_is_listed(archive, keep, submit, root):
    """34 dBm EIRP passed a 4 W limit (36.02 dBm), and fails the 2 W (33.01 dBm) of 24.232(c)."""
    keep(gateway("2EXMP-S1"))
    today = submit(gateway(limit=None, rule="24.232(c)", antenna_gain="13 dBi"))
    then = json.loads(today.record_json.replace(b'"verdict":"fail"', b'"verdict":"pass"'))
    then["tests"][0]["measurements"][1]["checks"][0] |= {"limit": 36.02, "margin_db": 2.02}
    add_record(root, replace(today, record_json=json.dumps(then).encode()))
    outcome = archive("recheck")
    assert outcome.code == 1
    assert "As archived: PASS. Today: FAIL." in outcome.out
    assert "36.02 dBm 33.01 dBm" in " ".join(outcome.out.split())
    (record,) = archive("recheck", "--json").json["differing"]
    assert (record["fcc_id"], [row["label"] for row in record["rows"]]) == (FCC_ID, ["High"])
    assert archive("recheck", "--fcc-id", "2EXMP-S1").code == 0
    assert archive("recheck", "--fcc-id", "2EXMP-S2").code == 2


def test_what_cannot_be_judged_is_listed_and_stops_nothing(archive, keep, submit, root):
    (keep(gateway()) / "inputs/case.yaml").write_text("spoilt")
    shutil.rmtree(keep(gateway(revision="2")))
    add_record(root, replace(submit(gateway(revision="3")), inputs={"case.yaml": b"tests: [{method: withdrawn}]"}))
    keep(gateway(revision="4"))
    result = archive("recheck", "--json").json
    causes = zip(("changed", "withdrawn", "missing"), result["differing"], strict=True)
    assert result["records"] == 4
    assert all(cause in record["problem"] for cause, record in causes)
    assert "could not be judged again" in archive("recheck").out


OWN_RULE = """\
format: 1
section: RSS-133
title: A lab's own rule
text_date: 2026-01-01
source: Made up
limits:
  - {{title: Handsets, quantity: eirp, bands: 1850-1915 MHz, limit: {limit}}}
"""


def test_a_labs_own_rules_stay_with_the_record_until_newer_ones_are_given(archive, case_file, write_case, quick_pages):
    rules = write_case(OWN_RULE.format(limit="1 W"), "rules/canada.yaml").parent
    assert archive("add", case_file(gateway(limit=None, rule="RSS-133")), "--rules", rules).err == ""
    write_case(OWN_RULE.format(limit="200 mW"), "rules/canada.yaml")  # 23.01 dBm, between the two rows
    assert archive("recheck").code == 0
    (record,) = archive("recheck", "--rules", rules, "--json").json["differing"]
    assert (record["verdict"], record["verdict_today"]) == ("pass", "fail")
