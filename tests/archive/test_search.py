import shutil
import sqlite3
from contextlib import closing

import pytest

from reportgen.archive import index
from reportgen.archive.search import Filters, search
from tests.archive.samples import FCC_ID, PLACE, gateway, names

SENSOR = "2EXMP-S1"


@pytest.fixture
def stocked(keep):
    """Margins: TR-1 6 dB; TR-2 −3 dB at 1909 MHz and −2 dB at 1851 MHz; TR-3 is not judged."""
    keep(gateway())
    keep(gateway(number="TR-2", antenna_gain="12 dBi", date="2025-06-01"))
    sensor = {
        "device": {"fcc_id": SENSOR, "model": "Sensor One"},
        "equipment": {"analyzer": {"serial": "1318.6000K26/2002"}, "spare": {"serial": "3003"}},
    }
    rows = [{"frequency": "2440 MHz", "reading": "0 dBm"}]
    keep(gateway(number="TR-3", sections=sensor, limit=None, measurements=rows, date=None))


def reports(outcome):
    return [entry["report"] for entry in outcome.json]


def test_each_filter_finds_its_records(archive, stocked):
    for options, expected in {
        (): "123",
        ("--fcc-id", "2exmp-gw100"): "12",
        ("--fcc-id", "2EXMP-GW10"): "",
        ("--fcc-id", ""): "123",
        ("--model", "sensor"): "3",
        ("--rule", "RSS-133"): "12",
        ("--rule", "RSS-13"): "",
        ("--frequency", "1.851 GHz"): "12",
        ("--frequency", "2400-2483.5MHz"): "3",
        ("--frequency", "1900 MHz to 3 GHz"): "123",
        ("--until", "2025-12-31"): "2",
        ("--since", "2026-03-05", "--until", "2026-03-05"): "1",
        ("--verdict", "FAIL"): "2",
        ("--verdict", "inconclusive"): "3",
        ("--margin-below", "6.5"): "12",
        ("--margin-below", "-2.5 dB"): "2",
        ("--margin-below", "-2.5 dB", "--frequency", "1851 MHz"): "",
        ("--serial", "1001"): "12",
        ("--serial", "100"): "",
        ("--serial", "2002"): "3",
        ("--serial", "1001", "--since", "2026-01-01"): "1",  # TR-2 was issued then, but tested before
        ("--serial", "2002", "--until", "2000-01-01"): "3",  # an undated test cannot be ruled out
    }.items():
        assert reports(archive("list", "--json", *options)) == [f"TR-{number}" for number in expected], options


def test_a_rule_is_found_by_its_part_section_or_paragraph(keep, root):
    keep(gateway(limit=None, rule="24.232(c)"))
    found = {rule: bool(search(root, Filters(rule=rule)).entries) for rule in ("24", "§ 24.232", "47 CFR 24.232(c)")}
    assert all(found.values()), found
    assert not any(search(root, Filters(rule=rule)).entries for rule in ("2", "24.23", "24.232(a)"))


def test_rf_exposure_is_searched_too(keep, root):
    """40 dBm is 10,000 mW / (4π · 20²) = 1.99 mW/cm², which is 2.99 dB over 1 mW/cm²."""
    transmitter = {"name": "Wi-Fi", "frequency": "2437 MHz", "power": "30 dBm", "antenna_gain": "10 dBi"}
    keep(gateway(sections={"exposure": {"distance": "20 cm", "population": "general", "transmitters": [transmitter]}}))
    (entry,) = search(root, Filters(rule="1.1310", frequency_mhz=(2400, 2500), margin_below_db=0)).entries
    assert entry["margin_db"] == pytest.approx(-2.99, abs=0.01)


def test_an_instrument_that_is_only_listed_is_found_and_marked(archive, stocked):
    assert "listed, so perhaps used" in archive("list", "--serial", "3003").out
    assert "Analyzer 001001: used 2026-03-05" in archive("list", "--serial", "1001").out


def test_an_instrument_used_through_its_correction_counts_as_used(archive, keep):
    equipment = {"analyzer": {"serial": "1"}, "cable": {"serial": "77", "loss": "1 dB"}}
    keep(gateway(sections={"equipment": equipment}, cable_loss="cable"))
    (entry,) = archive("list", "--serial", "77", "--json").json
    assert [instrument["use"] for instrument in entry["instruments"]] == ["used", "used"]


@pytest.mark.parametrize(
    "options",
    [
        ("--frequency", "1880"),
        ("--since", "03/04/2026"),
        ("--verdict", "passed"),
        ("--margin-below", "3 dBm"),
        ("--since", "2026-02-01", "--until", "2026-01-01"),
    ],
)
def test_a_doubtful_filter_is_refused(archive, options):
    refused = archive("list", *options)
    assert refused.code == 2
    assert options[0] in refused.err


def test_revisions_are_listed_in_their_natural_order(archive, keep):
    for revision in ("10", "2", "1"):
        keep(gateway(revision=revision))
    assert [entry["revision"] for entry in archive("list", "--json").json] == ["1", "2", "10"]


def test_where_there_is_no_archive_list_says_so_and_makes_none(archive, root):
    nothing = archive("list", "--json")
    assert (nothing.code, nothing.json) == (0, [])
    assert "no archive" in nothing.err
    assert archive("verify").code == 2
    assert not root.exists()


def executing(statement):
    def spoil(path):
        with closing(sqlite3.connect(path)) as connection, connection:
            connection.execute(statement)

    return spoil


@pytest.mark.parametrize(
    "spoil",
    [
        lambda path: path.unlink(),
        lambda path: path.write_bytes(b""),
        lambda path: path.write_bytes(b"rubbish" * 999),
        lambda path: path.write_bytes(path.read_bytes()[:5000]),
        executing("DELETE FROM records"),
        executing("DROP TABLE records"),
        executing("UPDATE records SET summary = replace(summary, 'fail', 'pass'), device = 'other'"),
        executing("PRAGMA user_version = 99"),
    ],
)
@pytest.mark.parametrize("fcc_id", [None, FCC_ID])
def test_a_damaged_index_is_rebuilt(stocked, root, spoil, fcc_id, monkeypatch):
    expected = search(root, Filters(fcc_id))
    spoil(root / "_index.sqlite")
    assert search(root, Filters(fcc_id)) == expected
    monkeypatch.setattr(index, "read_summary", None)  # the new index now answers alone
    assert search(root, Filters(fcc_id)) == expected


def test_an_index_that_is_locked_or_cannot_be_written_is_done_without(keep, root, monkeypatch):
    monkeypatch.setattr(index, "_WAIT_FOR_LOCK_S", 0)
    keep(gateway())
    with closing(sqlite3.connect(root / "_index.sqlite")) as other_user:
        other_user.execute("BEGIN EXCLUSIVE")
        keep(gateway(revision="2"))
        assert len(search(root, Filters()).entries) == 2
    (root / "_index.sqlite").unlink()
    (root / "_index.sqlite").mkdir()
    keep(gateway(revision="3"))
    assert len(search(root, Filters(FCC_ID)).entries) == 3


@pytest.mark.parametrize("place", [f"{FCC_ID}/TR-1/2", f"{FCC_ID}/2", "from the other lab", "old/copy/of/a/record"])
def test_a_record_copied_in_by_hand_is_found_for_its_device(archive, keep, root, tmp_path, place):
    keep(gateway())
    archive("list")
    shutil.copytree(keep(gateway(revision="2"), tmp_path / "other"), root / place)
    for _ in range(2):
        assert [name[2] for name in names(archive("list", "--fcc-id", FCC_ID, "--json"))] == ["1", "2"]


def test_one_devices_search_opens_no_other_devices_folder(stocked, root, monkeypatch):
    walked, walk = [], index.walk
    monkeypatch.setattr(index, "walk", lambda root, tops: walked.extend(tops) or walk(root, tops))
    assert len(search(root, Filters(SENSOR)).entries) == 1
    assert walked == [SENSOR]


def test_a_copied_archive_lists_its_own_folders(stocked, root, tmp_path):
    shutil.copytree(root, tmp_path / "copy")
    shutil.rmtree(root)
    assert search(tmp_path / "copy", Filters()).entries[0]["path"] == str(tmp_path / "copy" / PLACE)


def test_a_record_that_is_gone_leaves_the_list_with_a_warning(archive, stocked, root):
    shutil.rmtree(root / PLACE)
    listed = archive("list", "--serial", "1001", "--json")
    assert reports(listed) == ["TR-2"]
    assert f"{root / PLACE}: the whole record is missing" in listed.err


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [("record.json", "{", "changed"), ("manifest.json", '{"format": 2}', "newer"), ("SHA256SUMS", "", "changed")],
)
def test_an_unreadable_record_is_in_every_answer_and_hides_no_other(archive, stocked, root, name, content, cause):
    (root / PLACE / name).write_text(content)
    listed = archive("list", "--serial", "2002", "--json")
    assert listed.code == 1
    assert [(entry["report"], entry["verdict"]) for entry in listed.json] == [("TR-1", None), ("TR-3", "inconclusive")]
    assert cause in listed.json[0]["problem"]
    assert str(root / PLACE) in listed.err
    assert archive("list", "--fcc-id", SENSOR).code == 0


def test_stray_files_hide_nothing_and_a_linked_folder_is_named(archive, stocked, root, tmp_path):
    for name in ("notes.txt", f"{FCC_ID}/record.json", f"{FCC_ID}/TR-1/report.pdf"):
        (root / name).write_text("stray")
    assert reports(archive("list", "--json")) == ["TR-1", "TR-2", "TR-3"]
    (root / "linked").symlink_to(tmp_path)
    listed = archive("list")
    assert listed.code == 1
    assert "linked: it is a link" in listed.err


def test_a_folder_of_copies_is_searched_again_when_another_device_joins_it(keep, root, tmp_path):
    keep(gateway())
    shutil.copytree(root / PLACE, root / "from the other lab" / "a" / "1")
    assert len(search(root, Filters()).entries) == 2
    other = gateway()
    other["device"] = {"fcc_id": SENSOR}
    shutil.copytree(keep(other, tmp_path / "other"), root / "from the other lab" / "b" / "1")
    assert [entry["fcc_id"] for entry in search(root, Filters(SENSOR)).entries] == [SENSOR]
