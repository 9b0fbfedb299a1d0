"""Building one report: what a worker process is given, and what it hands back."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from reportgen.case.loading import load_files, open_case
from reportgen.cli.console import BAD_INPUT, EXIT_CODES
from reportgen.cli.summary import finding_lines, verdict_text
from reportgen.common.errors import InputError, Problem
from reportgen.common.writing import write_whole
from reportgen.record.model import Record
from reportgen.record.pipeline import evaluate

STAGES = ("Reading", "Calculating", "Typesetting")


@dataclass(frozen=True)
class Job:
    case: Path
    target: Path
    format: Literal["pdf", "html"]
    worked: Literal["worst", "all"] | None
    paper: Literal["letter", "a4"] | None
    templates: Path | None
    rules: tuple[Path, ...]
    attachments: bool


@dataclass(frozen=True)
class Built:
    job: Job
    exit_code: int
    verdict: str = ""
    findings: tuple[str, ...] = ()
    problems: tuple[Problem, ...] = ()
    paths: tuple[Path, ...] = ()  # every file that the case named, found or not
    report: bytes = b""  # until it is saved


def run_job(job: Job, on_stage: Callable[[str], None] = lambda stage: None) -> Built:
    """Bad input is an outcome here, so that one bad case does not stop a batch or a watch."""
    reading, calculating, typesetting = STAGES
    paths: dict[str, Path] = {}
    try:
        on_stage(reading)
        files = open_case(job.case, job.rules)
        paths = files.paths
        case = load_files(files)
        _refuse_to_overwrite_an_input(job.target, paths.values())
        on_stage(calculating)
        record = evaluate(case)
        on_stage(typesetting)
        report = _rendered(record, job)
    except InputError as error:
        return Built(job, BAD_INPUT, problems=error.problems, paths=tuple(paths.values()))
    findings = tuple(finding_lines(finding for finding in record.findings if not finding.waiver))
    return Built(job, EXIT_CODES[record.verdict], verdict_text(record), findings, (), tuple(paths.values()), report)


def saved(built: Built) -> Built:
    """Only the main process writes, so a worker can be stopped at any moment and leave nothing behind."""
    try:
        if not built.problems:
            write_whole(built.job.target, built.report)
    except InputError as error:
        return Built(built.job, BAD_INPUT, problems=error.problems, paths=built.paths)
    return replace(built, report=b"")


def _rendered(record: Record, job: Job) -> bytes:
    from reportgen.proof.issuing import options_for, report_pdf
    from reportgen.report.html import render_html

    options = options_for(record.case, job.worked, job.paper, job.templates)
    if job.format == "html":
        return render_html(record, options).encode()
    return report_pdf(record, options, attach=job.attachments)


def _refuse_to_overwrite_an_input(target: Path, inputs: Iterable[Path]) -> None:
    if target.exists() and any(path.exists() and target.samefile(path) for path in inputs):
        raise InputError.of("it is one of the case's own files", "Name another with -o.", str(target))
