import pytest


def test_a_paragraph_is_listed_with_what_applies_beside_it(run):
    power, ratio = run("rules", "Part 24.232 (c)", "--json").json
    assert (power["rule"], power["quantity"], power["bands_mhz"]) == ("24.232(c)", "eirp", [[1850, 1915]])
    assert (power["limit"], power["unit"], power["text_date"]) == (pytest.approx(33.0103), "dBm", "2008-05-02")
    assert ratio["rule"] == "24.232(d)"


def test_a_frequency_finds_the_limits_for_a_carrier_there(run):
    found = {limit["rule"] for limit in run("rules", "--frequency", "707.5 MHz", "--json").json}
    assert {"27.50(c)(9)", "27.50(c)(10)", "27.53(g)", "15.209(a)"} <= found
    assert not found & {"27.50(b)(10)", "24.232(c)", "15.205(b)"}
    (at_100_mhz,) = run("rules", "15.209(a)", "--frequency", "0.1 GHz", "--json").json[:1]
    assert at_100_mhz["statement"] == "150 µV/m at 3 m"


def test_the_terminal_shows_the_limit_its_conditions_and_its_date(run):
    out = run("rules", "15.247(b)(2)").out
    assert "0.25 W conducted power (23.98 dBm), less 1 dB" in out
    assert "hopping channels 25-49" in out
    assert "2020-04-01" in out
    assert "Citizens Broadband" in run("rules").out


def test_own_rules_are_listed_as_such(run, write_case):
    text = (
        "{format: 1, section: LAB-1, title: T, text_date: 2026, limits: [{bands: 1-2 GHz, quantity: erp, limit: 1 W}]}"
    )
    folder = write_case(text, "rules/lab.yaml").parent
    (found,) = run("rules", "lab-1", "--rules", folder, "--json").json
    assert (found["own"], found["limit"]) == (True, 30)


@pytest.mark.parametrize(("arguments", "words"), [(["15.2477"], '"15.247"'), (["--frequency", "915"], "has no unit")])
def test_bad_input_exits_2(run, arguments, words):
    outcome = run("rules", *arguments)
    assert (outcome.code, outcome.out) == (2, "")
    assert words in outcome.err


def test_finding_nothing_is_said(run):
    outcome = run("rules", "24.232", "--frequency", "1 MHz")
    assert (outcome.code, outcome.out) == (0, "")
    assert "No limit of 24.232" in outcome.err
