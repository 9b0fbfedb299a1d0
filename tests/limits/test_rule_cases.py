"""Runs the cases under cases/. docs/rules.md explains how they are written."""

import re
from pathlib import Path

import pytest
import yaml

from reportgen.common.errors import InputError
from reportgen.limits.catalogue import Catalogue
from tests.support import one_row

FAINT_POWER = {"reading": "-100 dBm", "antenna_gain": "0 dBi"}
FAINT_FIELD = {"field_strength": "-60 dBuV/m", "distance": "3 m"}
TRAPS_ABOUT_EXPOSURE = {22, 32}

GROUPS = [
    (path.stem, group)
    for path in sorted((Path(__file__).parent / "cases").glob("*.yaml"))
    for group in yaml.load(path.read_text(encoding="utf-8"), yaml.CBaseLoader)
]
CASES = [
    pytest.param(section, group.get("given", {}) | row, id=f"{section}: {group['about'][:50]} #{number}")
    for section, group in GROUPS
    for number, row in enumerate(group["rows"], 1)
]


def expected_limits(section, text):
    """`(c) eirp 33.01 dBm` stands for a paragraph of this section; another's is written in full."""
    for part in filter(None, text.split(";")):
        *rule, quantity, limit, unit = part.split()
        cited = "".join(rule)
        yield (
            cited if cited[:1].isdigit() else section + cited,
            quantity.replace("field", "field_strength"),
            unit,
            float(limit),
        )


@pytest.mark.parametrize(("section", "case"), CASES)
def test_rule_case(judged, section, case):
    keys = {"rule": section} | case
    limits, verdict, error, says = (keys.pop(key, None) for key in ("limits", "verdict", "error", "says"))
    method = keys.pop("method", "conducted")
    content = one_row(method, **{"conducted": FAINT_POWER, "field_strength": FAINT_FIELD}.get(method, {}) | keys)
    assert limits is not None or verdict or error, "the case expects nothing"
    if error:
        with pytest.raises(InputError) as raised:
            judged(content)
        assert [problem.key for problem in raised.value.problems] == [error]
        assert (says or "") in str(raised.value)
        return
    row = judged(content)[0].rows[0]
    if limits is not None:
        found = [
            (one.requirement.rule, one.requirement.quantity, one.limit.unit, one.limit.value) for one in row.checks
        ]
        wanted = sorted(expected_limits(section, limits))
        assert sorted(found) == [(*head, pytest.approx(limit, abs=0.0051)) for *head, limit in wanted]
    assert all(check.value.unit == check.limit.unit for check in row.checks if check.value)
    remarks = [text for one in row.checks for text in (one.reason, one.requirement.caution, *one.requirement.notes)]
    assert row.verdict == (verdict or "pass"), [row.reason, *remarks]
    assert (says or "") in " ".join([row.reason, *remarks])


def test_every_trap_about_limits_has_a_case():
    named = {int(number) for _, group in GROUPS for number in re.findall(r"\d+", str(group.get("trap", "")))}
    assert named == set(range(1, 33)) - TRAPS_ABOUT_EXPOSURE


def test_every_paragraph_with_a_limit_has_a_case():
    held = {
        limit.rule
        for section in Catalogue().sections()
        for limit in section.limits
        if limit.quantity and not limit.refuse
    }
    tested = {rule for each in CASES for rule, *_ in expected_limits(each.values[0], each.values[1].get("limits", ""))}
    assert held - tested == set()
