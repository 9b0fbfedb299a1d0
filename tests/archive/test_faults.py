"""Real processes: killed at every step, racing each other, and out of space."""

import itertools
import multiprocessing
import os
import shutil
import signal
import sys
from dataclasses import replace

import pytest

from reportgen.archive.search import Filters, search
from reportgen.archive.store import add_record
from reportgen.archive.verifying import verify_archive
from reportgen.common.errors import InputError
from tests.archive.samples import PLACE, gateway, snapshot

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the writers are forked")

ADDED, UNCHANGED, REFUSED = 10, 11, 12
CHANGES_TO_THE_DISK = ("open", "os.mkdir", "os.rename", "os.remove", "os.rmdir", "sqlite3.connect")


def start(work):
    process = multiprocessing.get_context("fork").Process(target=lambda: os._exit(work()))
    process.start()
    return process


def exit_code(process):
    process.join(60)
    return process.exitcode


def writer(root, submission, prepare=lambda: None):
    def work():
        prepare()
        try:
            return UNCHANGED if add_record(root, submission).status == "unchanged" else ADDED
        except InputError:
            return REFUSED

    return start(work)


def at_step(step, act):
    """Acts just before this process touches the disk for the `step`th time."""
    count = itertools.count()
    return lambda: sys.addaudithook(lambda event, _: event in CHANGES_TO_THE_DISK and next(count) == step and act())


def die():
    os.kill(os.getpid(), signal.SIGKILL)


def fill_the_disk():
    raise OSError(28, "No space left on device")


def listed(root):
    return [entry["problem"] or entry["revision"] for entry in search(root, Filters()).entries]


@pytest.fixture(autouse=True)
def no_waiting_for_the_disk(monkeypatch):
    """A kill loses nothing that was written, flushed or not."""
    monkeypatch.setattr(os, "fsync", lambda descriptor: None)


@pytest.mark.parametrize("fault", [die, fill_the_disk])
def test_a_fault_at_any_step_leaves_the_record_whole_and_witnessed_or_absent(submit, tmp_path, fault):
    submission, outcomes = submit(gateway()), set()
    for step in itertools.count():
        root, reached = tmp_path / f"stopped-{step}", tmp_path / f"reached-{step}"
        code = exit_code(writer(root, submission, at_step(step, lambda: (reached.touch(), fault()))))  # noqa: B023
        if not reached.exists():
            break
        is_there = (root / PLACE).exists()
        outcomes.add(is_there)
        assert code == (-signal.SIGKILL if fault is die else ADDED if is_there else REFUSED)
        assert listed(root) == ["1"] * is_there
        if is_there:  # lose it before anything has had the chance to mend the register
            (root / PLACE).rename(tmp_path / "away")
            assert [fault.kind for fault in verify_archive(root).faults] == ["missing"]
            (tmp_path / "away").rename(root / PLACE)
        assert verify_archive(root).faults == []
        assert add_record(root, submission).status == ("unchanged" if is_there else "added")
        assert verify_archive(root)[:2] == (1, [])
    assert outcomes == {False, True}


def test_what_a_killed_writer_left_is_cleared_after_a_day(keep, root):
    keep(gateway())
    for name in ("old", "busy"):
        (root / "_incoming" / name / "record").mkdir(parents=True)
    os.utime(root / "_incoming/old", (0, 0))
    keep(gateway(revision="2"))
    assert [path.name for path in (root / "_incoming").iterdir()] == ["busy"]


def test_a_file_size_limit_adds_nothing_and_leaves_nothing(keep, submit, root):
    import resource

    keep(gateway())
    before = snapshot(root)
    large = replace(submit(gateway(revision="2")), make_pdf=lambda: bytes(200_000))
    assert (
        exit_code(writer(root, large, lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (50_000, 50_000)))) == REFUSED
    )
    assert snapshot(root) == before
    assert add_record(root, large).status == "added"


def race(root, submissions):
    line = multiprocessing.get_context("fork").Barrier(len(submissions))
    return sorted(map(exit_code, [writer(root, submission, line.wait) for submission in submissions]))


def test_writers_of_different_records_all_succeed(submit, root):
    assert race(root, [submit(gateway(revision=str(number))) for number in range(8)]) == [ADDED] * 8
    assert listed(root) == list("01234567")
    assert verify_archive(root)[:2] == (8, [])


def test_writers_of_one_record_add_it_once(submit, root):
    assert race(root, [submit(gateway())] * 6) == [ADDED] + [UNCHANGED] * 5
    assert verify_archive(root)[:2] == (1, [])


def test_of_writers_with_other_content_one_wins(submit, root):
    assert race(root, [submit(gateway(antenna_gain=f"{gain} dBi")) for gain in range(6)]) == [ADDED] + [REFUSED] * 5
    assert verify_archive(root)[:2] == (1, [])


@pytest.mark.parametrize(("rival_gain", "codes"), [("3 dBi", [ADDED, UNCHANGED]), ("4 dBi", [ADDED, REFUSED])])
def test_a_rival_or_a_verify_may_come_between_any_two_steps(submit, tmp_path, rival_gain, codes):
    ours, theirs = submit(gateway()), submit(gateway(antenna_gain=rival_gain))
    context = multiprocessing.get_context("fork")
    for step in itertools.count():
        root, (near, far) = tmp_path / "raced", context.Pipe()
        paused = writer(root, ours, at_step(step, lambda: (far.send("paused"), far.recv())))  # noqa: B023
        if near not in multiprocessing.connection.wait([near, paused.sentinel], 60):
            break
        assert verify_archive(root).faults == []
        rival = exit_code(writer(root, theirs))
        near.send("go on")
        assert sorted([exit_code(paused), rival]) == codes
        assert verify_archive(root)[:2] == (1, [])
        shutil.rmtree(root)
    assert step > 20


def test_a_read_only_archive_is_searched_and_verified_but_not_added_to(keep, submit, root):
    keep(gateway())
    shutil.copytree(keep(gateway(revision="2"), root.with_name("other")), root / PLACE[:-1] / "2")
    third = submit(gateway(revision="3"))
    for path in (root, *root.rglob("*")):
        path.chmod(0o555 if path.is_dir() else 0o444)
    before = snapshot(root, index=True)

    def as_a_reader():
        os.chdir(root)  # the folders above may be closed to other users
        if os.getuid() == 0:
            os.setuid(65534)
        here = type(root)()
        assert listed(here) == ["1", "2"]
        assert verify_archive(here)[:2] == (2, [])
        with pytest.raises(InputError, match="nothing was added: Permission denied"):
            add_record(here, third)
        return 0

    assert exit_code(start(as_a_reader)) == 0
    assert snapshot(root, index=True) == before
