"""A lab's own rule files, and the ranges that all rule files use."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from reportgen.case.files import InputFile
from reportgen.common.errors import InputError
from reportgen.limits.catalogue import Catalogue
from reportgen.limits.facts import restricted_bands
from reportgen.limits.listing import coverage_page, look_up
from reportgen.limits.ranges import parse_ranges
from tests.support import ROOT, SHARED, first_row, needs_shared, one_row

MANUAL = (ROOT / "docs" / "rules.md").read_text(encoding="utf-8")
EXAMPLE = re.search(r"```yaml\n(format: 1\nsection:.*?)```", MANUAL, re.DOTALL)[1]
HEAD = "format: 1\nsection: LAB-1\ntitle: Example\ntext_date: 2026-01-01\nlimits:\n"


def catalogue_of(*texts):
    return Catalogue(InputFile(f"own{number}.yaml", "rules", text.encode()) for number, text in enumerate(texts, 1))


def test_the_manuals_rule_file_judges_and_is_marked_as_the_labs(check, write_case):
    folder = write_case(EXAMPLE, "rules/example.yaml").parent
    row = {"rule": "example-1 5.4 (d)", "frequency": "2437 MHz", "reading": "20 dBm", "antenna_gain": "9 dBi"}
    checks = first_row(check(one_row(**row), "--rules", folder))["checks"]
    assert [(each["rule"], each["limit"], each["own_limit"]) for each in checks] == [
        ("EXAMPLE-1 5.4(d)", 27, True),
        ("EXAMPLE-1 5.4(d)", pytest.approx(36.0206), True),
    ]
    assert check(one_row(**row)).code == 2


@pytest.mark.parametrize("section", ["15.247", "47 CFR 15.247", "15.247(b)", "15", "LAB-1"])
def test_a_section_is_never_replaced(section):
    valid = HEAD + "  - {bands: 1-2 GHz, quantity: eirp, limit: 1 W}"
    with pytest.raises(InputError, match=r"own2\.yaml section: .* is already in the catalogue"):
        catalogue_of(valid, valid.replace("LAB-1", section))


@pytest.mark.parametrize(
    ("entry", "key", "words"),
    [
        ("bands: 1-2 GHz, quantity: eirp, limt: 1 W", "limt", 'Did you mean "limit"'),
        ("bands: 1-2 GHz, quantity: eirp", "limit", "0 levels"),
        ("bands: 1-2 GHz, quantity: eirp, limit: 1", "limit", "no unit"),
        ("bands: 1-2, quantity: eirp, limit: 1 W", "bands", "no unit"),
        ("bands: 2-1 GHz, quantity: eirp, limit: 1 W", "bands", "does not rise"),
        ("quantity: eirp, limit: 1 W", "bands", "needs it"),
        ("bands: 1-2 GHz, quantity: eirp, limit: 1 V/m", "quantity", "cannot be limited"),
        ("bands: 1-2 GHz, quantity: field_strength, limit: 1 V/m", "distance", "needs it"),
        ("bands: 1-2 GHz, quantity: eirp, formula: 2 * G", "unit", "needs it"),
        ("bands: 1-2 GHz, quantity: eirp, unit: W, formula: 'G.real'", "formula", "not a formula"),
        ("bands: 1-2 GHz, quantity: eirp, unit: W, formula: 'open(G)'", "formula", "not a formula"),
        ("bands: 1-2 GHz, quantity: eirp, unit: W, formula: 'min(G)'", "formula", "not a formula"),
        ("bands: 1-2 GHz, quantity: eirp, unit: W, formula: L + 1", "formula", "not a formula"),
        ("bands: 1-2 GHz, quantity: eirp, limit: 1 W, adjust: gain", "adjust", "defines no"),
        ("bands: 1-2 GHz, quantity: eirp, limit: 1 W, when: {hight: above 1 m}", "hight", "not known"),
        ("bands: 1-2 GHz, quantity: eirp, limit: 1 W, when: {bandwidth: above 1 m}", "bandwidth", "wrong unit"),
        ("bands: 1-2 GHz, see: LAB-1", "", "has no"),
        ("channels: 1-2 GHz every 1 Hz, quantity: eirp, limit: 1 W", "channels", "up to 200"),
    ],
)
def test_a_mistake_is_named_with_its_line(entry, key, words):
    with pytest.raises(InputError) as raised:
        catalogue_of(f"{HEAD}  - {{{entry}}}")
    (problem,) = raised.value.problems
    assert (problem.origin, problem.key) == ("own1.yaml:6", key)
    assert words in str(problem)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (HEAD.replace("format: 1", "format: 2"), "Upgrade reportgen"),
        ("", "keys and values"),
        (HEAD, "a list of limits"),
        (HEAD + "  - {bands: 1-2 GHz, quantity: eirp, limit: 1 W}\n" * 501, "more than 500 limits"),
        (HEAD + "  - {emission: any, see: 15.209}\n" * 60, "more than 500 limits"),
        (HEAD + "#" * 200_000, "longer than"),
    ],
    ids=lambda text: text[-30:],
)
def test_a_file_beyond_the_format_is_refused(text, words):
    with pytest.raises(InputError, match=words):
        catalogue_of(text)


@pytest.mark.parametrize("formula", ["9**9**9**9", "10**300", "1 / (G - 3)", "max((0 - G)**0.5, 1)", "log10(G - 3)"])
def test_a_formula_with_no_value_is_bad_input(check, write_case, formula):
    text = f"{HEAD}  - {{bands: 1-2 GHz, quantity: eirp, unit: dBm, formula: '{formula}'}}"
    row = {"rule": "LAB-1", "frequency": "1.5 GHz", "reading": "0 dBm", "antenna_gain": "3 dBi"}
    outcome = check(one_row(**row), "--rules", write_case(text, "rules/lab.yaml").parent)
    assert outcome.code == 2
    assert "formula" in outcome.err or "has no value" in outcome.err


@given(st.data())
def test_a_damaged_file_is_read_or_refused(data):
    lines = EXAMPLE.splitlines()
    number = data.draw(st.integers(0, len(lines) - 1))
    value = data.draw(st.sampled_from(["", "[]", "{}", "[[1]]", "{a: b}", "0", "-1 W", "no", "1e999 MHz", "²"]))
    lines[number] = f"{lines[number].partition(':')[0]}: {value}"
    try:
        found = look_up(catalogue_of("\n".join(lines)), None, 2437.0)
    except InputError as error:
        assert all(problem.origin.startswith("own1.yaml") and problem.remedy for problem in error.problems)
    else:
        assert found


@pytest.mark.parametrize(
    ("text", "inside", "outside"),
    [
        ("902-928, 2400-2483.5 MHz", [902, 928, 2483.5], [929, 2399]),
        ("9-90 kHz", [0.009, 0.09], [0.091]),
        ("900 MHz to 1.915 GHz", [900, 1915], [1915.001]),
        ("above 1 up to 6 MHz", [1.001, 6], [1, 6.001]),
        ("outside 10-20 MHz", [10, 20, 1e6], [10.001, 19.999]),
        ("below 5, at least 7 MHz", [4.999, 7], [5, 6.999]),
    ],
)
def test_ranges_mean_what_they_say(text, inside, outside):
    ranges = parse_ranges(text, "MHz")
    assert [value in ranges for value in inside + outside] == [True] * len(inside) + [False] * len(outside)


def test_a_thousands_comma_is_not_two_ranges():
    with pytest.raises(InputError):
        parse_ranges("1,000 MHz", "MHz")


@needs_shared
def test_the_restricted_bands_are_those_of_the_notes():
    notes = (SHARED / "rules" / "limits.md").read_text(encoding="utf-8")
    listed = re.findall(r"([\d.]+)-([\d.]+)", notes.partition("## 15.205")[2].split("```")[1])
    assert list(restricted_bands().spans) == [*((float(a), float(b)) for a, b in listed), (38600, float("inf"))]


def test_the_coverage_page_is_up_to_date():
    page = (ROOT / "docs" / "rule-coverage.md").read_text(encoding="utf-8")
    assert page == coverage_page(), "Run: python -m reportgen.limits.listing docs/rule-coverage.md"
