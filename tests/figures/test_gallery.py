import os
import subprocess
import sys
import threading

import matplotlib
import pytest

from reportgen.case.loading import load_case
from reportgen.figures.gallery import draw_all
from reportgen.figures.lettering import Font
from reportgen.figures.sharing import can_fork, run_on_two_cores
from reportgen.figures.wording import decibels, plain_number, unit_text
from reportgen.record.pipeline import evaluate
from tests.figures.cases import conducted, limit
from tests.figures.reading import collisions, every_svg, prose, size_mm
from tests.support import FIXTURES

needs_fork = pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks safely")


@pytest.mark.parametrize("case", sorted(FIXTURES.glob("*/case.yaml")), ids=lambda path: path.parent.name)
def test_the_fixtures_figures_are_compact_and_clean_and_can_share_a_page(case):
    figures = draw_all(evaluate(load_case(case)), parallel=False)
    assert figures.margins
    for svg in every_svg(figures):
        width, height = size_mm(svg)
        assert width == 170 and height <= 70
        assert collisions(svg) == []
        assert " id=" not in svg and "<style" not in svg
        assert "dBuV" not in prose(svg)


def test_the_users_matplotlib_settings_neither_count_nor_change(record_of):
    record = record_of(conducted([10, 12], limit=limit("1 W")))
    usual = draw_all(record, parallel=False)
    theirs = {"lines.marker": "x", "lines.linestyle": "none", "path.sketch": (3, 9, 2), "text.usetex": True}
    with matplotlib.rc_context(theirs):
        before = dict(dict.items(matplotlib.rcParams))
        assert draw_all(record, parallel=False) == usual
        assert dict(dict.items(matplotlib.rcParams)) == before


def test_a_script_with_no_main_guard_gets_the_same_bytes_in_parallel(write_case, tmp_path):
    case = write_case({"tests": [conducted([dbm, 3], limit=limit("1 W")) for dbm in range(17)]})
    script = tmp_path / "script.py"
    script.write_text(
        "import sys, reportgen\n"
        "from reportgen.figures.gallery import draw_all\n"
        "print(ascii(draw_all(reportgen.evaluate(reportgen.load_case(sys.argv[1])), parallel=True)))\n"
    )
    done = subprocess.run([sys.executable, script, case], capture_output=True, text=True, check=True)
    assert done.stdout.splitlines() == [ascii(draw_all(evaluate(load_case(case)), parallel=False))]


@needs_fork
def test_two_processes_share_the_jobs_and_keep_their_order():
    results = run_on_two_cores([lambda number=number: f"{number} {os.getpid()}" for number in range(5)])
    numbers, processes = zip(*map(str.split, results), strict=True)
    assert numbers == tuple("01234")
    assert len(set(processes)) == 2


@needs_fork
def test_the_jobs_of_a_process_that_dies_are_still_done():
    parent = os.getpid()
    assert run_on_two_cores([lambda: "done" if os.getpid() == parent else os._exit(1)] * 2) == ["done", "done"]


def test_a_process_with_threads_is_not_forked():
    answers = []
    thread = threading.Thread(target=lambda: answers.append(can_fork()))
    thread.start()
    thread.join()
    assert answers == [False]


def test_widths_are_those_of_the_typeface():
    assert Font(1000).width("0") == pytest.approx(497, abs=0.1)  # the advance in the font's hmtx table
    assert Font(10).width("无") >= 10


def test_numbers_and_units_are_typeset():
    assert [decibels(value) for value in (-0.0001, -3, 0.1 + 0.025, 1 / 3)] == ["0.00", "−3.00", "0.125", "0.33"]
    assert [plain_number(value) for value in (100000, 0.009, 462.5625, -0.0)] == ["100000", "0.009", "462.5625", "0"]
    assert [unit_text(unit) for unit in ("dBuV/m", "dBm/3kHz")] == ["dBµV/m", "dBm/3\xa0kHz"]
