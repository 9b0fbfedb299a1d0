import hashlib
import os
import shutil

import pytest

from tests.archive.samples import FCC_ID, PLACE, faults, gateway

FILES = ["report.pdf", "record.json", "manifest.json", "SHA256SUMS", "inputs/case.yaml"]


@pytest.fixture
def found(archive, keep, root):
    """What `verify` finds in an archive of two records, as it is by then."""
    keep(gateway())
    keep(gateway("2EXMP-S1"))

    def found():
        outcome = archive("verify", "--json")
        assert outcome.code == bool(outcome.json["faults"])
        return faults(outcome, root)

    assert found() == set()
    return found


@pytest.mark.parametrize("name", FILES)
def test_a_changed_or_missing_file_is_named(found, archive, root, name):
    path = root / PLACE / name
    path.write_bytes(path.read_bytes() + b" ")
    assert found() == {("changed", PLACE, name)}
    path.unlink()
    assert found() == {("missing", PLACE, name)}
    assert f"{path}: it is missing" in archive("verify").out


def test_all_faults_are_named_at_once(found, root):
    (root / PLACE / "record.json").write_text("[]")
    (root / PLACE / "report.pdf").unlink()
    (root / PLACE / "inputs/more").mkdir()
    (root / PLACE / "inputs/more/.hidden").touch()
    (root / PLACE / "empty").mkdir()
    strays = {("stray", PLACE, "inputs/more/.hidden"), ("stray", PLACE, "empty")}
    assert found() == {("changed", PLACE, "record.json"), ("missing", PLACE, "report.pdf"), *strays}


def test_a_change_is_found_though_the_checksums_were_made_anew(found, root):
    pdf, sums = root / PLACE / "report.pdf", root / PLACE / "SHA256SUMS"
    old, new = (hashlib.sha256(content).hexdigest() for content in (pdf.read_bytes(), b"other"))
    pdf.write_bytes(b"other")
    sums.write_text(sums.read_text().replace(old, new))
    assert found() == {("changed", PLACE, "SHA256SUMS")}


def test_checksums_cannot_point_outside_the_record(found, root):
    with (root / PLACE / "SHA256SUMS").open("a") as sums:
        sums.write(f"{'0' * 64}  inputs/../../../../_README.txt\n")
    assert found() == {("changed", PLACE, "SHA256SUMS")}


@pytest.mark.parametrize("name", ["report.pdf", "inputs"])
def test_a_link_is_damage_even_if_it_leads_to_the_right_bytes(found, root, tmp_path, name):
    (root / PLACE / name).rename(tmp_path / name)
    (root / PLACE / name).symlink_to(tmp_path / name)
    assert {kind for kind, _, _ in found()} >= {"changed"}


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="there are no pipes here")
def test_a_pipe_is_not_waited_for(found, root):
    (root / PLACE / "record.json").unlink()
    os.mkfifo(root / PLACE / "record.json")
    assert found() == {("changed", PLACE, "record.json")}


@pytest.mark.parametrize("lost", [PLACE, FCC_ID])
def test_a_lost_record_or_device_is_found_in_a_copy_with_no_index(found, run, root, tmp_path, lost):
    copy = shutil.copytree(root, tmp_path / "copy", ignore=shutil.ignore_patterns("*.sqlite", ".*"))
    shutil.rmtree(copy / lost)
    outcome = run("archive", "verify", "--archive", copy)
    assert outcome.code == 1
    assert f"{copy / PLACE}: the whole record is missing: report TR-1 revision 1 of {FCC_ID}" in outcome.out


def test_a_moved_record_is_missing_here_and_misfiled_there(found, root):
    (root / PLACE).rename(root / FCC_ID / "TR-1/7")
    assert found() == {("missing", PLACE, None), ("misfiled", f"{FCC_ID}/TR-1/7", None)}


def test_a_record_copied_in_by_hand_is_whole_and_is_missed_from_then_on(found, keep, root, tmp_path):
    place = f"{FCC_ID}/TR-1/2"
    shutil.copytree(keep(gateway(revision="2"), tmp_path / "other"), root / place)
    assert found() == set()
    shutil.rmtree(root / place)
    assert found() == {("missing", place, None)}


def test_a_damaged_receipt_is_named_and_can_be_made_anew(found, root):
    receipt = root / "_register" / FCC_ID / "TR-1@1.json"
    receipt.write_text("")
    assert found() == {("unreadable", f"_register/{FCC_ID}", receipt.name)}
    receipt.unlink()
    assert found() == set()
    assert receipt.exists()


@pytest.mark.parametrize("name", ["manifest.json", "record.json"])
def test_a_newer_record_is_refused_and_not_called_damaged(found, archive, root, tmp_path, name):
    (root / PLACE / name).write_text('{"format": 2}')
    assert found() == {("newer", PLACE, name)}
    refused = archive("get", FCC_ID, "-o", tmp_path / "restored")
    assert refused.code == 2
    assert "Upgrade reportgen" in refused.err


def test_files_outside_the_records_are_noted_and_do_no_harm(found, archive, root):
    (root / FCC_ID / "notes.txt").touch()
    assert found() == set()
    assert "notes.txt belongs to no record" in archive("verify").err
