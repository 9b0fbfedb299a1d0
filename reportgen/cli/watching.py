"""`build --watch`: rebuilds a case whenever one of its files is saved."""

import time
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NoReturn

from reportgen.cli.batch import build_one
from reportgen.cli.console import tell
from reportgen.cli.jobs import Job

POLL_SECONDS = 0.2

Stamp = tuple[int, int, int] | None


class _Watched:
    """Polled rather than notified: labs keep cases on network drives, which send no events."""

    def __init__(self, job: Job) -> None:
        self.job = job
        self.stamps: dict[Path, Stamp] = {}

    def build(self) -> None:
        folders = [*self.job.rules, *filter(None, [self.job.templates])]
        case = self.job.case / "case.yaml" if self.job.case.is_dir() else self.job.case
        known = [case, *self.stamps, *folders, *(path for folder in folders for path in folder.rglob("*"))]
        # Stamped before the build, so that a save during it is not missed.
        before = _stamps(known)
        self.stamps = _stamps(build_one(self.job).paths) | before

    def has_changed(self) -> bool:
        return _stamps(self.stamps) != self.stamps


def watch(jobs: Sequence[Job]) -> NoReturn:
    due = every = [_Watched(job) for job in jobs]
    while True:
        for watched in due:
            watched.build()
        if due:
            tell("Watching for changes. Ctrl-C stops.")
        time.sleep(POLL_SECONDS)
        if due := [watched for watched in every if watched.has_changed()]:
            time.sleep(POLL_SECONDS)  # an editor may still be writing


def _stamps(paths: Iterable[Path]) -> dict[Path, Stamp]:
    return {path: _stamp(path) for path in paths}


def _stamp(path: Path) -> Stamp:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino
