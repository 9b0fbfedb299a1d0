import re

import pytest

from reportgen.review.kinds import KINDS
from tests.review.planting import COMPLETE, another_test, codes, planted
from tests.support import FIXTURES, ROOT

ROW = "tests.0.measurements.0"


def channels(*frequencies_mhz, rule="15.247(b)(3)", **keys):
    rows = [{"frequency": f"{frequency} MHz", "reading": "10 dBm"} for frequency in frequencies_mhz]
    return {"tests.0": another_test(rule=rule, measurements=rows, **keys)}


def over_the_air(*eirps_dbm, frequency="1880 MHz", **keys):
    rows = [{"frequency": frequency, "reading": f"{eirp - 40} dBm"} for eirp in eirps_dbm]
    return {"tests.1": another_test(method="radiated", correction="40 dB", measurements=rows, **keys)}


def exposure(**keys):
    transmitter = {"name": "LTE", "frequency": "1850 MHz", "power": "23 dBm", "antenna_gain": "3 dBi"} | keys
    return {"exposure": {"distance": "20 cm", "transmitters": [transmitter]}}


def revisions(*dates):
    return {"revisions": [{"revision": n, "date": date, "change": "Text"} for n, date in enumerate(dates, 1)]}


SPURIOUS_AT_THE_PORT = {"frequency": "3760 MHz", "fundamental": "1880 MHz", "reading": "-30 dBm", "rbw": "1 MHz"}
FIELD_ROW = {"frequency": "61 MHz", "field_strength": "20 dBuV/m", "distance": "3 m"}
TWO_MODES = [
    FIELD_ROW | {"label": "Charging", "detector": "peak", "field_strength": "60 dBuV/m"},
    FIELD_ROW | {"label": "Idle", "detector": "quasi_peak"},
]
DENSITY_ROW = {"frequency": "5180 MHz", "reading": "5 dBm/MHz"}
N77_ROW = {"frequency": "3840 MHz", "reading": "20 dBm", "station": "mobile", "peak_to_average": "8 dB"}

# code, the changes that plant it, words of its message, the key on the line that it points to
PLANTS = [
    ("report-number-missing", {"report.number": None}, "no number", "report"),
    ("issue-date-missing", {"report.issued": None}, "no date of issue", "report"),
    ("fcc-id-missing", {"device.fcc_id": None}, "no FCC ID", "device"),
    ("fcc-id-invalid", {"device.fcc_id": "2abcd-gw100"}, 'holds "a"', "fcc_id"),
    ("fcc-id-invalid", {"device.fcc_id": "2AB0D-GW100"}, "no 0 or 1", "fcc_id"),
    ("fcc-id-invalid", {"device.fcc_id": "ABC-23456789012345"}, "15 characters", "fcc_id"),
    ("fcc-id-invalid", {"device.fcc_id": "2ABCD"}, "0 characters", "fcc_id"),
    ("applicant-missing", {"applicant": None}, "no name and no address", "report"),
    ("lab-missing", {"lab.address": None}, "no address", "lab"),
    ("accreditation-missing", {"lab.accreditation": None}, "no accreditation", "lab"),
    ("signatory-missing", {"signatories": None}, "Nobody", "report"),
    ("signatory-missing", {"signatories": [{"role": "Tested by"}]}, "Nobody", "signatories"),
    ("model-missing", {"device.model": None}, "no model", "device"),
    ("serial-missing", {"device.serial": None}, "no serial", "device"),
    ("received-date-missing", {"device.received": None}, "receipt", "device"),
    ("test-date-missing", {"tests.0.date": None}, "Band 2", "title"),
    ("procedure-missing", {"procedures": None}, "Band 2", "title"),
    ("equipment-missing", {"tests.0.equipment": None}, "Band 2", "title"),
    ("uncertainty-missing", {"uncertainty.conducted": None}, "conducted", "uncertainty"),
    ("antenna-source-missing", {"antennas.whip.source": None}, "whip", "gain"),
    ("antenna-source-missing", {"tests.0.antenna": None, "tests.0.antenna_gain": "1 dBi"}, "Band 2", "antenna_gain"),
    ("calibration-missing", {"equipment.analyzer.due": None}, "no `due`", "calibrated"),
    ("calibration-expired", {"equipment.analyzer.due": "2026-03-04"}, "ended on 2026-03-04", "due"),
    ("calibration-expired", {"equipment.analyzer.calibrated": "2026-03-06"}, "began on", "calibrated"),
    (
        "calibration-expired",
        {
            "equipment.pad": {"loss": "1 dB", "calibrated": "2024-01-01", "due": "2025-01-01"},
            "tests.0.cable_loss": "pad",
        },
        '"pad"',
        "due",
    ),
    ("tested-before-received", {"device.received": "2026-03-06"}, "2026-03-05", "date"),
    ("issued-before-tested", {"report.issued": "2026-03-04"}, "2026-03-05", "issued"),
    ("revisions-out-of-order", revisions("2026-03-18", "2026-03-10"), 'Revision "2"', "date"),
    ("too-few-channels", channels(2437), "bottom and the top", "title"),
    ("too-few-channels", channels(2412, 2462), "middle", "title"),
    ("too-few-channels", channels(2412, 2417, 2462), "middle", "title"),
    (
        "limit-not-covered",
        {"tests.0": another_test(rule="15.407(a)(1)(ii)", measurements=[DENSITY_ROW])},
        "1 W",
        "rule",
    ),
    ("limit-not-covered", {"tests.0.rule": ["24.232(c)", "24.238"]}, "24.238", "rule"),
    ("limit-not-covered", {"tests.0.rule": ["24.232(c)", "24.232(d)"]}, "24.232(d)", "rule"),
    (
        "limit-not-covered",
        channels(5180, 5200, 5240, rule="15.407(a)(1)(ii)", attenuation="15 dB"),
        "17 dBm/MHz",
        "rule",
    ),
    ("bandwidth-missing", {"tests.0.rbw": "100 kHz"}, "100 kHz", "rbw"),
    (
        "labels-differ",
        {"tests.0": another_test(method="field_strength", rule="15.209", detector=None, measurements=TWO_MODES)},
        '"Idle"',
        "label",
    ),
    ("margin-below-uncertainty", {f"{ROW}.reading": "29.88 dBm"}, "by 0.13 dB", "label"),
    (
        "inside-far-field-bound",
        over_the_air(26, distance="3 m") | {"antennas.whip.size": "0.5 m"},
        "3.14 m",
        "distance",
    ),
    (
        "inside-far-field-bound",
        over_the_air(26, distance="3 m") | {"equipment.analyzer.size": "1 m"},
        "12.54",
        "distance",
    ),
    (
        "detector-assumed",
        {"tests.0": another_test(method="field_strength", rule="15.209", detector=None, measurements=[FIELD_ROW])},
        "Another",
        "title",
    ),
    ("rule-text-outdated", {"tests.0.rule": "27.50(j)(3)", "tests.0.measurements": [N77_ROW]}, "27.50(j)", "rule"),
    ("tune-up-exceeded", {"tests.0.tune_up": "22.6 dBm"}, "0.40 dB above", "label"),
    ("tune-up-over-limit", {"tests.0.tune_up": "30 dBm", "tests.0.tune_up_tolerance": "1 dB"}, "0.99 dB", "tune_up"),
    ("exposure-understated", exposure(power="22 dBm"), "power 22.00 against 23.00", "name"),
    ("exposure-understated", exposure(power="26 dBm", antenna_gain="0 dBi"), "0.00 against 3.00", "name"),
    ("exposure-understated", exposure() | {"tests.0.tune_up": "25 dBm"}, "EIRP 26.00 against 28.00", "name"),
    ("exposure-transmitter-missing", exposure(frequency="900 MHz"), "Band 2", "transmitters"),
    ("exposure-near-field", exposure(frequency="146 MHz") | {"tests": None}, "LTE", "distance"),
    ("conducted-radiated-disagree", over_the_air(15, 19), "6.50 dB apart", "frequency"),
    ("value-implausible", {f"{ROW}.reading": "23 dBW"}, "from the other rows", "reading"),
    ("value-implausible", {"tests.0.cable_loss": "80 dB"}, "Cable loss is 80 dB", "cable_loss"),
    ("value-implausible", {"tests.0.duty_cycle": "0.5 %"}, "Duty cycle", "duty_cycle"),
    (
        "value-implausible",
        {"tests.0": another_test(method="field_strength", rule=None, measurements=[FIELD_ROW | {"distance": "3 cm"}])},
        "0.03 m",
        "distance",
    ),
    ("value-implausible", channels(2.4e6, rule=None), "Frequency", "frequency"),
    ("value-implausible", {"exposure": {"distance": "20 m"}}, "20 m", "distance"),
    ("value-implausible", exposure(frequency="1850 GHz") | {"tests": None}, "Frequency", "name"),
    ("reported-value-differs", {f"{ROW}.reported_eirp": "26.2 dBm"}, '"Low" at 1850.7 MHz', "reported_eirp"),
    (
        "reported-value-unchecked",
        {
            "tests.1": another_test(
                rule="24.238", antenna=None, measurements=[SPURIOUS_AT_THE_PORT | {"reported_erp": "1 mW"}]
            )
        },
        "no ERP",
        "reported_erp",
    ),
    ("waiver-unused", {"waivers": [{"code": "lab-missing", "reason": "None"}]}, "lab-missing", "code"),
]
PLANTED_IN_A_TABLE = {"column-ignored", "encoding-inferred", "trace-not-selected"}


@pytest.mark.parametrize(("code", "changes", "said", "key"), PLANTS, ids=[plant[0] for plant in PLANTS])
def test_a_planted_fault_is_found_once_at_its_line(check, tmp_path, code, changes, said, key):
    findings = check(planted(changes)).json["findings"]
    assert [finding["code"] for finding in findings] == [code]
    finding = findings[0]
    assert said in finding["message"]
    assert (finding["blocking"], finding["why"], finding["remedy"]) == KINDS[code]
    file, line = finding["origin"].split(":")
    assert f"{key}:" in (tmp_path / file).read_text(encoding="utf-8").splitlines()[int(line) - 1]


def test_every_kind_is_planted():
    assert {plant[0] for plant in PLANTS} | PLANTED_IN_A_TABLE == set(KINDS)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"device.fcc_id": "XMR201903EG25G"},
        {"device.fcc_id": "2ABCD-2345678901234"},
        {"device.received": "2026-03-05", "report.issued": "2026-03-05", "equipment.analyzer.due": "2026-03-05"},
        {"equipment.spare": {"calibrated": "2020-01-01", "due": "2021-01-01"}},
        {"uncertainty": None, "tests.0.uncertainty": "1 dB", "procedures": None, "tests.0.procedure": "Clause 5.2"},
        revisions("2026-03-10", "2026-03-10", "2026-03-18"),
        {"tests.0.measurements": [{"frequency": "1880 MHz", "reading": "23 dBm"}]},  # 15.31(m) binds only Part 15
        channels(2412, 2437, 2462),
        {"tests.0.rule": "24.232", "tests.0.station": "mobile"},
        channels(923.3, 927.5),  # part of the band, and under 10 MHz of it
        channels(2412, 2462) | {"tests.1": channels(2437)["tests.0"]},
        {"tests.0.tune_up": "23 dBm"},
        {f"{ROW}.reading": "31 dBm"},  # a failure is a verdict, not a thin margin
        {f"{ROW}.reading": "-1 dBm"},
        over_the_air(10, 23),  # the cross-polarised reading is rightly low
        over_the_air(15, detector="peak"),
        over_the_air(26, distance="3 m") | {"antennas.whip.size": "0.48 m"},
        exposure(),
        exposure(frequency="1710 MHz", power="24 dBm", duty_cycle="50 %"),
        {"exposure": {"distance": "20 m"}, "device.use": "fixed"},
    ],
)
def test_a_sound_case_has_no_findings(check, changes):
    assert check(planted(changes)).json["findings"] == []


@pytest.mark.parametrize("frequencies_mhz", [(5210,), (5190, 5230)])
def test_wide_channels_that_fill_a_band_are_enough(check, frequencies_mhz):
    changes = channels(*frequencies_mhz, rule="15.407(a)(1)(ii)", bandwidth=f"{80 // len(frequencies_mhz)} MHz")
    assert "too-few-channels" not in codes(check(planted(changes)))


@pytest.mark.parametrize("case", sorted(FIXTURES.glob("*/case.yaml")), ids=lambda path: path.parent.name)
def test_a_fixture_has_no_findings(run, case):
    assert run("check", case, "--json").json["findings"] == []


def test_many_rows_with_one_cause_make_one_finding(check):
    rows = [{"frequency": "1880 MHz", "reading": f"29.{number:02} dBm"} for number in range(100)]
    (finding,) = check(planted({"tests.0.measurements": rows})).json["findings"]
    assert "by 0.02 dB" in finding["message"]
    assert "100 such rows" in finding["message"]


@pytest.mark.parametrize(("heading", "found"), [("Margin (dB)", []), ("Coupler loss B (dB)", ["column-ignored"])])
def test_an_unused_column_is_a_finding_only_if_it_may_be_an_input(check, tmp_path, heading, found):
    (tmp_path / "rows.csv").write_text(f"Frequency (MHz),Reading (dBm),{heading}\n1880,23,7\n", encoding="utf-8")
    assert codes(check(planted({"tests.0.measurements": "rows.csv"}))) == found


@pytest.mark.parametrize(("encoding", "found"), [("utf-8", []), ("utf-16", []), ("gbk", ["encoding-inferred"])])
def test_a_guessed_encoding_is_a_finding(check, tmp_path, encoding, found):
    text = "Label,Frequency (MHz),Reading (dBm)\n中间信道的传导输出功率测试,1880,23\n"
    (tmp_path / "rows.csv").write_text(text, encoding=encoding)
    assert codes(check(planted({"tests.0.measurements": "rows.csv"}))) == found


@pytest.mark.parametrize(("choice", "found"), [({}, ["trace-not-selected"]), ({"select": "2"}, [])])
def test_one_of_several_traces_must_be_chosen(check, tmp_path, choice, found):
    lines = ["Frequency (MHz),Trace 1 (dBm),Trace 2 (dBm)", "1879,-20,-10", "1880,20,23", "1881,-20,-10"]
    (tmp_path / "sweep.csv").write_text("\n".join(lines), encoding="utf-8")
    rows = [{"trace": {"file": "sweep.csv", **choice}}]
    assert codes(check(planted({"tests.0.measurements": rows}))) == found


def test_a_measured_loss_that_strays_past_zero_is_plausible(check, tmp_path):
    (tmp_path / "cable.csv").write_text("Frequency (MHz),Loss (dB)\n1800,-0.01\n1950,-0.01\n3000,2\n", encoding="utf-8")
    assert codes(check(planted({"tests.0.cable_loss": "cable.csv"}))) == []


def test_a_blocking_finding_makes_a_draft_and_leaves_the_verdict(check):
    complete, unsigned = check(COMPLETE), check(planted({"signatories": None, "device.serial": None}))
    assert (complete.code, complete.json["draft"]) == (0, False)
    assert (unsigned.code, unsigned.json["verdict"], unsigned.json["draft"]) == (0, "pass", True)
    assert codes(unsigned) == ["signatory-missing", "serial-missing"]


def test_a_waiver_lifts_the_draft_and_keeps_its_reason(check):
    waivers = [{"code": "signatory-missing", "reason": "Signed on the cover letter"}]
    record = check(planted({"signatories": None, "waivers": waivers})).json
    assert (record["findings"], record["draft"]) == ([], False)
    assert [(each["code"], each["waiver"]) for each in record["waived"]] == [tuple(waivers[0].values())]


def test_a_waiver_for_one_test_leaves_the_others(check):
    waivers = [{"code": "tune-up-exceeded", "reason": "A sample tuned high on purpose", "test": "Another"}]
    changes = {"tests.0.tune_up": "22 dBm", "tests.1": another_test(tune_up="22 dBm"), "waivers": waivers}
    record = check(planted(changes)).json
    assert [[each["message"][:8] for each in record[key]] for key in ("findings", "waived")] == [
        ['"Band 2"'],
        ['"Another'],
    ]


@pytest.mark.parametrize(
    ("waiver", "said"),
    [
        ({"code": "calibration-expird", "reason": "Checked"}, 'Did you mean "calibration-expired"'),
        ({"code": "lab-missing", "reason": " "}, "needs a reason"),
        ({"code": "lab-missing"}, "reason"),
    ],
)
def test_a_wrong_waiver_is_bad_input(check, waiver, said):
    outcome = check(planted({"waivers": [waiver]}))
    assert outcome.code == 2
    assert said in outcome.err


def test_the_manual_lists_each_kind_with_its_flag_and_reason():
    manual = (ROOT / "docs" / "review.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| `([a-z-]+)` \| (yes|no) \| .+ \| (.+) \|$", manual, re.MULTILINE)
    assert rows == [(code, "yes" if kind.blocking else "no", kind.why) for code, kind in KINDS.items()]
