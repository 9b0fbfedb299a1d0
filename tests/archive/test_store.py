import json
import shutil
import subprocess
from dataclasses import replace
from pathlib import Path

import pytest

from reportgen.archive import intake
from reportgen.archive.store import add_record
from reportgen.common.errors import InputError
from tests.archive.samples import FCC_ID, PLACE, gateway, names, snapshot

pytestmark = pytest.mark.usefixtures("quick_pages")


def test_a_record_is_a_plain_folder_with_everything_in_it(archive, case_file, check, root):
    case = case_file(gateway())
    assert archive("add", case).code == 0
    record = root / PLACE
    assert set(snapshot(record)) == {"report.pdf", "record.json", "manifest.json", "SHA256SUMS", "inputs/case.yaml"}
    assert (record / "inputs/case.yaml").read_bytes() == case.read_bytes()
    assert json.loads((record / "record.json").read_bytes()) == check(gateway()).json
    assert json.loads((record / "manifest.json").read_bytes())["format"] == 1


@pytest.mark.skipif(not shutil.which("sha256sum"), reason="sha256sum is not installed")
def test_sha256sum_accepts_the_checksums(write_case, archive, root):
    write_case("- {frequency: 1851 MHz, reading: 20 dBm}", "elsewhere/测量 1.yaml")
    archive("add", write_case(gateway(measurements="../elsewhere/测量 1.yaml"), "work/case.yaml"))
    done = subprocess.run(["sha256sum", "--strict", "-c", "SHA256SUMS"], cwd=root / PLACE, capture_output=True)
    assert done.returncode == 0
    assert done.stdout.count(b": OK") == len(snapshot(root / PLACE)) - 1


def test_a_failing_draft_is_a_record_and_is_marked(archive, case_file):
    added = archive("add", case_file(gateway(antenna_gain="12 dBi")))
    assert added.code == 0
    assert "FAIL, DRAFT" in added.out
    assert [(entry["verdict"], entry["draft"]) for entry in archive("list", "--json").json] == [("fail", True)]


def test_adding_the_same_again_changes_nothing(archive, case_file, write_case, root):
    archive("add", case_file(gateway()))
    before = snapshot(root, index=True)
    again = archive("add", write_case(gateway(), "renamed.yaml"), "--json")
    assert (again.code, again.json[0]["status"]) == (0, "unchanged")
    assert snapshot(root, index=True) == before


def test_other_content_is_refused_with_the_advice_to_raise_the_revision(archive, case_file, keep, root):
    keep(gateway())
    before = snapshot(root)
    refused = archive("add", case_file(gateway(antenna_gain="4 dBi")))
    assert refused.code == 2
    assert "Raise the revision" in refused.err
    assert snapshot(root) == before


def test_a_later_layout_and_new_keys_are_still_the_same_record(keep, submit, root, monkeypatch):
    keep(gateway())
    monkeypatch.setattr(intake, "report_pdf", lambda record, options: b"%PDF-1.7 set anew")
    later = submit(gateway())
    plain = {**later.plain, "novelty": 1, "findings": []}
    plain["tests"][0]["measurements"][0]["extras"]["novelty"] = {"value": 1.0, "unit": "dBm"}
    assert add_record(root, replace(later, record_json=json.dumps(plain).encode())).status == "unchanged"
    assert (root / PLACE / "report.pdf").read_bytes() == b"%PDF-1.7 pages"


def test_the_same_inputs_under_a_changed_limit_are_other_content(keep, submit, root):
    keep(gateway())
    later = submit(gateway())
    with pytest.raises(InputError, match="other limits or results"):
        add_record(root, replace(later, record_json=later.record_json.replace(b'"limit":30.0', b'"limit":29.0')))


def test_a_case_with_no_names_is_kept_and_meets_no_other(archive, keep):
    folders = [keep(gateway(None, None, None, antenna_gain=gain)) for gain in ("1 dBi", "2 dBi", "1 dBi")]
    assert folders[0] == folders[2] != folders[1]
    assert names(archive("list", "--json")) == [(None, None, None)] * 2
    assert archive("verify").code == 0


def test_a_report_with_no_revision_is_asked_for_one_when_it_changes(keep):
    assert keep(gateway(revision=None)).name == "no-revision"
    with pytest.raises(InputError, match="Give the report a revision"):
        keep(gateway(revision=None, antenna_gain="4 dBi"))


def test_awkward_names_stay_inside_and_come_back_as_typed(archive, keep, root, tmp_path):
    typed = [("../..", "../x", ".."), ("CON", "TR/1", "a"), ("CON", "TR/1", "A"), ("con", "TR\\1", "1.")]
    folders = [keep(gateway(*parts)) for parts in typed]
    assert all(len(folder.resolve().relative_to(root.resolve()).parts) == 3 for folder in folders)
    assert len({str(folder).lower() for folder in folders}) == 4
    assert sorted(names(archive("list", "--json"))) == sorted(typed)
    assert {path.name for path in tmp_path.iterdir()} == {"archive", "cases"}


@pytest.mark.parametrize("linked", [FCC_ID, "_incoming"])
def test_nothing_is_written_through_a_link(archive, case_file, root, tmp_path, linked):
    (tmp_path / "outside").mkdir()
    root.mkdir()
    (root / linked).symlink_to(tmp_path / "outside")
    refused = archive("add", case_file(gateway()))
    assert refused.code == 2
    assert "link" in refused.err
    assert not any((tmp_path / "outside").iterdir())


def test_a_file_in_the_records_place_is_left_alone(archive, case_file, root):
    (root / PLACE).parent.mkdir(parents=True)
    (root / PLACE).write_text("notes")
    assert archive("add", case_file(gateway())).code == 2
    assert (root / PLACE).read_text() == "notes"


def test_a_damaged_record_is_not_taken_for_the_same(archive, case_file, keep):
    (keep(gateway()) / "report.pdf").write_text("spoilt")
    again = archive("add", case_file(gateway()))
    assert again.code == 1
    assert "report.pdf" in again.err


def test_only_the_lost_record_can_take_its_place(archive, case_file, keep):
    shutil.rmtree(keep(gateway()))
    other = archive("add", case_file(gateway(antenna_gain="4 dBi")))
    assert other.code == 1
    assert "missing" in other.err
    assert archive("add", case_file(gateway())).code == 0
    assert archive("verify").code == 0


def test_one_bad_case_does_not_stop_the_rest(archive, case_file):
    added = archive("add", case_file("tests: 3"), case_file(gateway()), "--json")
    assert added.code == 2
    assert names(added) == [(FCC_ID, "TR-1", "1")]


def test_bad_input_writes_nothing(archive, case_file, root):
    assert archive("add", case_file(gateway(antenna_gain="3"))).code == 2
    assert not root.exists()


def test_the_flag_comes_before_the_environment_and_that_before_the_default(run, case_file, tmp_path, monkeypatch):
    def archive_of(*options):
        return Path(run("archive", "add", case_file(gateway()), "--json", *options).json[0]["path"]).parents[2]

    monkeypatch.delenv("REPORTGEN_ARCHIVE", raising=False)
    for variable in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(variable, str(tmp_path))
    assert archive_of() == tmp_path / "reportgen-archive"
    monkeypatch.setenv("REPORTGEN_ARCHIVE", str(tmp_path / "shared"))
    assert archive_of() == tmp_path / "shared"
    assert archive_of("--archive", tmp_path / "given") == tmp_path / "given"


@pytest.mark.parametrize("command", [["list"], ["verify"], ["recheck"], ["show", FCC_ID], ["add", "case.yaml"]])
def test_an_archive_in_a_newer_format_is_refused(archive, keep, root, command):
    keep(gateway())
    (root / "_archive.json").write_text('{"format": 2}')
    refused = archive(*command)
    assert refused.code == 2
    assert "newer" in refused.err
