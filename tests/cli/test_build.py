import signal
import subprocess
import sys
from itertools import takewhile
from pathlib import Path

import pytest

from reportgen.cli.targets import targets_for
from tests.support import one_row


def case_at(reading, **more):
    limit = {"quantity": "eirp", "value": "1 W"}
    return one_row(frequency="1 GHz", antenna_gain="0 dBi", limit=limit, reading=reading, **more)


def test_a_failing_report_is_still_written(run, write_case, tmp_path):
    assert run("build", write_case(case_at("2 W")), "-o", tmp_path / "report.pdf").code == 1
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF")


def test_bad_input_leaves_the_old_report(run, write_case, tmp_path):
    (tmp_path / "report.pdf").write_bytes(b"old")
    assert run("build", write_case(case_at("2")), "-o", tmp_path / "report.pdf").code == 2
    assert (tmp_path / "report.pdf").read_bytes() == b"old"


def test_an_input_is_never_overwritten(run, write_case):
    case = write_case(case_at("1 W"))
    before = case.read_bytes()
    assert run("build", case, "-o", case).code == 2
    assert case.read_bytes() == before


def test_a_batch_goes_on_past_a_bad_case_and_exits_with_the_worst(run, write_case, tmp_path):
    unjudged = one_row(frequency="1 GHz", antenna_gain="0 dBi", reading="1 W")
    contents = {"bad": case_at("2"), "fail": case_at("2 W"), "open": unjudged, "pass": case_at("1 W")}
    cases = [write_case(content, f"{name}/case.yaml") for name, content in contents.items()]
    outcome = run("build", *cases, "-o", tmp_path / "out", "--format", "html")
    assert outcome.code == 2
    assert "3 of 4 reports written" in outcome.out
    assert sorted(path.stem for path in (tmp_path / "out").iterdir()) == ["fail", "open", "pass"]
    assert run("build", *cases[1:], "-o", tmp_path / "out", "--format", "html").code == 1


def test_two_jobs_write_the_same_bytes_as_one(run, write_case, tmp_path):
    cases = [write_case(case_at(f"{number} mW"), f"{number}.yaml") for number in (1, 2)]
    for jobs in (1, 2):
        assert run("build", *cases, "-o", tmp_path / f"by{jobs}", "--jobs", jobs).code == 0
    for name in ("1.pdf", "2.pdf"):
        assert (tmp_path / "by1" / name).read_bytes() == (tmp_path / "by2" / name).read_bytes()


def test_two_cases_never_get_one_name():
    cases = ["a/radio/case.yaml", "b/Radio/case.yaml", "b/Radio/case.json", "c/gateway.yaml"]
    names = [path.name for path in targets_for([Path(case) for case in cases], None, "pdf")]
    assert names == ["a-radio.pdf", "b-Radio.pdf", "b-Radio-2.pdf", "gateway.pdf"]


@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl-C cannot be sent to one process on Windows")
def test_watch_survives_a_bad_edit_and_follows_a_file_that_was_missing(write_case, tmp_path):
    case, report = write_case(case_at("1 W")), tmp_path / "report.html"
    command = [sys.executable, "-m", "reportgen", "build", case, "-o", report, "--watch"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, stdout=subprocess.DEVNULL, text=True) as watcher:

        def told_until_idle():
            return "".join(takewhile(lambda line: "Watching" not in line, watcher.stderr))

        try:
            told_until_idle()
            write_case(case_at("1 W", sections={"lab": "lab.yaml"}))
            assert "lab.yaml" in told_until_idle()
            write_case({"name": "Example Second Lab"}, "lab.yaml")
            told_until_idle()
            assert "Example Second Lab" in report.read_text(encoding="utf-8")
        finally:
            watcher.send_signal(signal.SIGINT)
        assert "Traceback" not in watcher.stderr.read()
    assert sorted(path.name for path in tmp_path.iterdir()) == ["case.yaml", "lab.yaml", "report.html"]
