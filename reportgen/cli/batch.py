"""Runs build jobs, in this process or in several, and tells how they ended."""

import multiprocessing
import signal
from collections.abc import Generator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from contextlib import closing

from reportgen.cli.app import collect_garbage_seldom
from reportgen.cli.console import BAD_INPUT, EXIT_CODES, say, say_table, tell, tell_problems
from reportgen.cli.jobs import STAGES, Built, Job, run_job, saved
from reportgen.cli.progress import progress_bar
from reportgen.common.errors import InputError, Problem

_BEST_TO_WORST = [EXIT_CODES["pass"], EXIT_CODES["inconclusive"], EXIT_CODES["fail"], BAD_INPUT]


def build_all(jobs: Sequence[Job], workers: int) -> int:
    """Build every report, and give the worst exit code."""
    outcomes = [build_one(jobs[0])] if len(jobs) == 1 else _build_several(jobs, workers)
    return max((built.exit_code for built in outcomes), key=_BEST_TO_WORST.index)


def build_one(job: Job) -> Built:
    with progress_bar(len(STAGES)) as show:
        built = saved(run_job(job, lambda stage: show(stage, STAGES.index(stage))))
    _tell_details(built)
    if not built.problems:
        say(f"{job.target}: {built.verdict}")
    return built


def _build_several(jobs: Sequence[Job], workers: int) -> list[Built]:
    by_job: dict[Job, Built] = {}
    rendered = (run_job(job) for job in jobs) if workers == 1 else _in_parallel(jobs, workers)
    with progress_bar(len(jobs)) as show, closing(rendered):
        show("Building", 0)
        for built in rendered:
            by_job[built.job] = saved(built)
            show(f"Built {built.job.target.name}", len(by_job))
    outcomes = [by_job[job] for job in jobs]
    for built in outcomes:
        if built.problems or built.findings:
            tell(f"{built.job.case}:")
            _tell_details(built)
    rows = [
        (built.job.case, "-" if built.problems else built.job.target, built.verdict or "BAD INPUT")
        for built in outcomes
    ]
    say_table(("Case", "Report", "Verdict"), rows)
    say(f"{sum(not built.problems for built in outcomes)} of {len(jobs)} reports written.")
    return outcomes


def _tell_details(built: Built) -> None:
    tell_problems(InputError(built.problems))
    for line in built.findings:
        tell(line)


def _in_parallel(jobs: Sequence[Job], workers: int) -> Generator[Built, None, None]:
    # Spawned, as on Windows: a fork could inherit a lock that the progress bar's thread holds.
    context = multiprocessing.get_context("spawn")
    pool = ProcessPoolExecutor(min(workers, len(jobs)), context, initializer=_prepare_worker)
    try:
        pending = {pool.submit(run_job, job): job for job in jobs}
        for future in as_completed(pending):
            job = pending.pop(future)  # so that the report's bytes are not kept
            try:
                yield future.result()
            except BrokenProcessPool:
                problem = Problem("a worker process was killed, perhaps for lack of memory", "Use fewer --jobs.")
                yield Built(job, BAD_INPUT, problems=(problem,))
    except BaseException:
        for worker in multiprocessing.active_children():
            worker.terminate()
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def _prepare_worker() -> None:
    collect_garbage_seldom()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the main process's to handle
