import shutil

import pytest

from tests.archive.samples import FCC_ID, PLACE, gateway, names, snapshot


@pytest.fixture
def revised(keep):
    for revision, gain in (("1", "3 dBi"), ("2", "5 dBi"), ("10", "4 dBi")):
        keep(gateway(revision=revision, antenna_gain=gain))


def test_show_gives_a_devices_history(archive, revised, keep):
    keep(gateway("2EXMP-S1"))
    lines = [line for line in archive("show", FCC_ID.lower()).out.splitlines() if line.startswith("TR-1")]
    assert [line.split()[1] for line in lines] == ["1", "2", "10"]
    assert all(f"EIRP {level} dBm" in line for line, level in zip(lines, ("24.00", "26.00", "25.00"), strict=True))


def test_show_gives_one_records_tests_and_instruments(archive, revised):
    assert "Analyzer 001001: used" in archive("show", PLACE).out
    (test,) = archive("show", PLACE, "--json").json[0]["tests"]
    assert (test["title"], test["rows"], test["margin_db"]) == ("Band 2", 2, 6)


def test_a_record_goes_by_several_names(archive, revised, root):
    for words in ([FCC_ID, "TR-1", "2"], [f"{FCC_ID}/TR-1/2"], [FCC_ID, "2"], ["tr-1", "2"], [root / PLACE[:-1] / "2"]):
        assert names(archive("show", *words, "--json")) == [(FCC_ID, "TR-1", "2")], words


def test_names_with_slashes_or_differing_in_case_are_told_apart(archive, keep):
    for revision in "aA":
        keep(gateway(number="26/0142", revision=revision))
    assert names(archive("show", FCC_ID, "26/0142", "a", "--json")) == [(FCC_ID, "26/0142", "a")]


def test_an_unknown_name_gets_the_nearest_or_the_choices(archive, revised):
    assert f'Did you mean "{FCC_ID}"' in archive("show", "2EXMP-GW10").err
    unknown = archive("show", FCC_ID, "TR-1", "3")
    assert unknown.code == 2
    assert f"{FCC_ID} TR-1 10" in unknown.err


def test_get_restores_the_latest_revision_unless_one_is_named(archive, run, revised, tmp_path):
    for words, eirp_dbm in (([FCC_ID], 24), ([FCC_ID, "TR-1", "2"], 25)):
        folder = tmp_path / f"restored-{eirp_dbm}"
        assert archive("get", *words, "-o", folder).code == 0
        row = run("check", folder / "case.yaml", "--json").json["tests"][0]["measurements"][0]
        assert row["results"]["eirp"]["value"] == eirp_dbm


def test_a_restored_case_brings_its_outside_files_and_is_the_same_record(archive, write_case, tmp_path, quick_pages):
    write_case("{name: Example Laboratory}", "work/lab.yaml")
    archive("add", write_case(gateway(sections={"lab": "../lab.yaml"}), "work/gateway/main.yaml"))
    shutil.rmtree(tmp_path / "work")
    archive("get", FCC_ID, "-o", tmp_path / "restored")
    assert archive("add", tmp_path / "restored", "--json").json[0]["status"] == "unchanged"
    assert archive("diff", FCC_ID, tmp_path / "restored", "--json").json["identical"]
    assert archive("recheck").code == 0


def test_get_does_not_choose_between_reports(archive, revised, keep, tmp_path):
    keep(gateway(number="TR-2"))
    refused = archive("get", FCC_ID, "-o", tmp_path / "restored")
    assert refused.code == 2
    assert "several reports" in refused.err


@pytest.mark.parametrize("lost", ["inputs/case.yaml", "record.json", ""])
def test_get_hands_out_no_damage_and_no_older_revision_in_its_stead(archive, revised, root, tmp_path, lost):
    path = root / FCC_ID / "TR-1/10" / lost
    path.write_text("spoilt") if lost else shutil.rmtree(path)
    assert archive("get", FCC_ID, "-o", tmp_path / "restored").code == 1
    assert not (tmp_path / "restored").exists()
    assert archive("get", FCC_ID, "2", "-o", tmp_path / "restored").code == 0


def test_get_writes_neither_over_files_nor_into_the_archive(archive, revised, root, tmp_path):
    before = snapshot(tmp_path)
    assert [archive("get", FCC_ID, "-o", folder).code for folder in (tmp_path / "cases", root / "new")] == [2, 2]
    assert snapshot(tmp_path) == before


def test_diff_takes_records_and_cases_by_their_short_names(archive, revised, case_file, root):
    case = case_file(gateway(revision="11"))
    for words, expected in {
        (FCC_ID,): ("2", "10"),
        (FCC_ID, "TR-1"): ("2", "10"),
        (FCC_ID, "1", "10"): ("1", "10"),
        (FCC_ID, "TR-1", "2", "1"): ("2", "1"),
        (PLACE, f"{FCC_ID}/TR-1/2"): ("1", "2"),
        (root / PLACE, "TR-1/2"): ("1", "2"),
        (case,): ("10", "11"),
        (case.parent, PLACE): ("11", "1"),
        (FCC_ID, "TR-1", "1", case): ("1", "11"),
    }.items():
        compared = archive("diff", *words, "--json").json
        assert (compared["old"]["revision"], compared["new"]["revision"]) == expected, words


@pytest.mark.parametrize("word", ["", "/", "..", "x" * 5000, "报告"])
def test_an_odd_name_is_bad_input(archive, keep, tmp_path, word):
    keep(gateway())
    commands = (["show", word], ["diff", FCC_ID, word], ["get", word, "-o", tmp_path / "restored"])
    assert all(archive(*command).code == 2 for command in commands if word or command[0] != "diff")


def test_diff_needs_two(archive, keep):
    keep(gateway())
    assert "names one record only" in archive("diff", FCC_ID).err
