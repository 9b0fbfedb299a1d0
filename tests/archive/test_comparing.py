import pytest

from tests.archive.samples import gateway

LOW = {"label": "Low", "frequency": "1851 MHz", "reading": "20 dBm"}
HIGH = {"label": "High", "frequency": "1909 MHz", "reading": "21 dBm"}


@pytest.fixture
def diff(archive, case_file):
    return lambda old, new, *options: archive("diff", case_file(old), case_file(new), *options)


def changes(row):
    return {(change["kind"], change["name"]): (change["old"], change["new"]) for change in row["changes"]}


def rises(comparison, quantity="eirp"):
    found = [rise for rise in comparison["power_rose"] if rise["quantity"] == quantity]
    return [(rise["label"], rise["rise_db"], rise["against"]) for rise in found]


def test_a_larger_antenna_shows_in_inputs_results_margins_and_verdict(diff):
    comparison = diff(gateway(), gateway(revision="2", antenna_gain="9.5 dBi"), "--json").json
    assert changes(comparison["rows"][1]) == {
        ("input", "antenna_gain"): (3, 9.5),
        ("result", "eirp"): (24, 30.5),
        ("result", "erp"): (21.85, 28.35),
        ("margin", "RSS-133 eirp"): (6, -0.5),
        ("verdict", "row"): ("pass", "fail"),
    }
    assert rises(comparison) == [("Low", 6.5, "row"), ("High", 6.5, "row")]
    assert rises(comparison, "conducted") == []
    assert "  antenna_gain: 9.5 dBi" in comparison["files"][0]["added_lines"]


def test_the_terminal_calls_out_the_rise_and_says_a_shared_change_once(diff):
    outcome = diff(gateway(), gateway(antenna_gain="5 dBi"))
    lines = [" ".join(line.split()) for line in outcome.out.splitlines()]
    assert outcome.code == 0
    assert "POWER ROSE, by up to 2.00 dB" in lines
    assert "Band 2 High, 1909 MHz EIRP 24.00 dBm 26.00 dBm +2.00 dB" in lines
    assert "Band 2 2 rows Antenna gain 3 dBi 5 dBi +2.00 dB" in lines


def test_a_fall_is_no_rise_and_a_tiny_rise_is_one(diff):
    assert "No power is higher" in diff(gateway(), gateway(antenna_gain="2 dBi")).out
    assert "+0.001 dB" in diff(gateway(), gateway(antenna_gain="3.001 dBi")).out


def test_reordered_rows_and_tests_are_not_changes(diff):
    first, second = gateway(title=None)["tests"][0], gateway(title=None, antenna_gain="1 dBi")["tests"][0]
    old = gateway(sections={"tests": [first, second]})
    new = gateway(sections={"tests": [{**second, "measurements": [HIGH, LOW]}, first]})
    comparison = diff(old, new, "--json").json
    assert comparison["rows"] == comparison["power_rose"] == []


def test_rows_keep_their_partners_when_one_is_put_in_between(diff):
    middle = {"label": "Mid", "frequency": "1880 MHz", "reading": "22 dBm"}
    comparison = diff(gateway(), gateway(measurements=[middle, HIGH]), "--json").json
    assert [(row["label"], row["status"]) for row in comparison["rows"]] == [("Mid", "added"), ("Low", "removed")]
    assert rises(comparison) == [("Mid", 1, "highest")]


def test_rows_on_one_channel_are_told_apart_by_their_details(diff):
    def rows(*readings):
        return [{**LOW, "details": {"Mode": mode}, "reading": reading} for mode, reading in readings]

    old, new = rows(("QPSK", "20 dBm"), ("16QAM", "18 dBm")), rows(("16QAM", "19 dBm"), ("QPSK", "20 dBm"))
    (row,) = diff(gateway(measurements=old), gateway(measurements=new), "--json").json["rows"]
    assert (row["details"], changes(row)["input", "reading"]) == ({"Mode": "16QAM"}, (18, 19))


@pytest.mark.parametrize(
    "renamed",
    [
        {"title": "PCS"},
        {"measurements": [{**LOW, "label": "Bottom"}, HIGH]},
        {"measurements": [{**LOW, "frequency": "1852 MHz"}, HIGH]},
        {"details": {"Antenna": "Panel"}},
    ],
)
def test_a_rise_is_followed_through_a_renaming(diff, renamed):
    comparison = diff(gateway(), gateway(antenna_gain="4 dBi", **renamed), "--json").json
    assert [rise[1:] for rise in rises(comparison)] == [(1, "row")] * 2


def test_a_new_band_is_not_excused_by_an_old_bands_higher_power(diff):
    band_5 = gateway(title="Band 5", measurements=[{"label": "Mid", "frequency": "836 MHz", "reading": "10 dBm"}])
    new = gateway(sections={"tests": gateway()["tests"] + band_5["tests"]})
    assert rises(diff(gateway(), new, "--json").json) == [("Mid", None, None)]
    assert "POWER WITH NO EARLIER VALUE" in diff(gateway(), new).out


def test_densities_over_different_bandwidths_are_not_subtracted(diff):
    old, new = (gateway(limit=None, measurements=[{**LOW, "reading": f"5 dBm/{per}"}]) for per in ("3kHz", "MHz"))
    comparison = diff(old, new, "--json").json
    assert {change["change"] for change in comparison["rows"][0]["changes"]} == {None}
    assert rises(comparison) == [("Low", None, None)]


def test_exposure_and_tune_up_are_compared(diff):
    def case(distance, tune_up):
        return gateway(sections={"exposure": {"distance": distance, "population": "general"}}, tune_up=tune_up)

    comparison = diff(case("20 cm", "22 dBm"), case("40 cm", "23 dBm"), "--json").json
    assert changes(comparison["exposure"][0])["result", "distance_cm"] == (20, 40)
    assert rises(comparison, "tune_up") == [("Low", 1, "row"), ("High", 1, "row")]
    assert "Power density" in diff(case("20 cm", "22 dBm"), case("40 cm", "23 dBm")).out


def test_long_lists_are_cut_unless_all_is_asked_for(diff):
    rows = [{"frequency": f"{1851 + number} MHz", "reading": "20 dBm"} for number in range(20)]
    old, new = gateway(measurements=rows), gateway(measurements=rows, antenna_gain="4 dBi")
    assert "and 10 more" in diff(old, new).out
    assert "more" not in diff(old, new, "--all").out
