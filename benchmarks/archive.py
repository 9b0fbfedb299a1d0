"""`archive add` and one device's `archive list`, with 100 records and with 10,000."""

import json
import tempfile
from dataclasses import replace
from pathlib import Path

from benchmarks.processes import REPORTGEN, cost_of, side_by_side
from reportgen.archive.intake import submission_of
from reportgen.archive.layout import MANIFEST, SUMS
from reportgen.archive.names import place_of
from reportgen.archive.register import new_receipt, receipt_path
from reportgen.archive.store import Submission, record_files
from reportgen.common.checksums import sha256_of

SIZES = (100, 10_000)
TARGET_RATIO = 2

_FCC_ID = "2EXMP-D00007"
_CASE = """\
report: {{number: TR-1, revision: "{revision}", issued: 2026-03-18}}
device: {{fcc_id: {fcc_id}}}
tests:
  - method: conducted
    rule: 24.232(c)
    measurements: [{{frequency: 1880 MHz, reading: 20 dBm, antenna_gain: 3 dBi}}]
"""


def measure() -> dict[str, float]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        model = replace(submission_of(_case(folder, revision=1)), make_pdf=lambda: b"%PDF-1.7")
        roots = [_filled(folder / str(size), size, model) for size in SIZES]
        indexing = [cost_of([*REPORTGEN, "archive", "list", "--archive", root]) for root in roots]
        listing = side_by_side(
            *([*REPORTGEN, "archive", "list", "--fcc-id", _FCC_ID, "--archive", root] for root in roots), rounds=7
        )
        rounds = [
            side_by_side(*([*REPORTGEN, "archive", "add", case, "--archive", root] for root in roots), rounds=1)
            for case in (_case(folder, revision) for revision in (2, 3, 4))
        ]
    figures = {"target_ratio": TARGET_RATIO, "index_10000_s": indexing[1].seconds}
    for work, (small, large) in (("add", map(min, zip(*rounds, strict=True))), ("list", listing)):
        figures |= {
            f"{work}_100_s": small.seconds,
            f"{work}_10000_s": large.seconds,
            f"{work}_ratio": large.seconds / small.seconds,
            f"{work}_cpu_ratio": large.cpu_seconds / small.cpu_seconds,
        }
    return figures


def _case(folder: Path, revision: int) -> Path:
    path = folder / f"case-{revision}.yaml"
    path.write_text(_CASE.format(revision=revision, fcc_id=_FCC_ID))
    return path


def _filled(root: Path, size: int, model: Submission) -> Path:
    """Each record is a device of its own, the hardest case. They are written straight in, with no flushing."""
    for number in range(size):
        record_json = model.record_json.replace(_FCC_ID.encode(), f"2EXMP-D{number:05}".encode())
        submission = replace(model, record_json=record_json)
        place = place_of(submission.identity, "")
        files = record_files(submission, place)
        paths = {root / place / name: content for name, content in files.items()}
        paths[receipt_path(root, place)] = new_receipt(json.loads(files[MANIFEST]), sha256_of(files[SUMS]))
        for path, content in paths.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
    return root


if __name__ == "__main__":
    for key, figure in measure().items():
        print(f"{key:16}{figure:8.3f}")
