"""Shares drawing with a second process, where one can be had safely."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

Job = Callable[[], str]


def can_fork() -> bool:
    """Only a fork shares the record for nothing and leaves a caller's script, which may have no main guard, alone.

    It is safe on Linux, in a process with one thread.
    """
    if sys.platform != "linux":
        return False
    is_alone = threading.active_count() == 1 and not multiprocessing.current_process().daemon
    return is_alone and len(os.sched_getaffinity(0)) > 1


def run_on_two_cores(jobs: Sequence[Job]) -> list[str]:
    """The jobs' results, in order. What the second process fails to deliver is done here, and fails here."""
    ours, theirs = jobs[::2], jobs[1::2]
    context = multiprocessing.get_context("fork")
    receiver, sender = context.Pipe(duplex=False)
    helper = context.Process(target=_help, args=(theirs, receiver, sender), daemon=True)
    with receiver, sender:
        try:
            helper.start()
        except OSError:
            return [job() for job in jobs]
        try:
            sender.close()
            results = [""] * len(jobs)
            results[::2] = [job() for job in ours]
            try:
                results[1::2] = receiver.recv()
            except (EOFError, OSError):
                results[1::2] = [job() for job in theirs]
            return results
        finally:
            helper.kill()
            helper.join()


def _help(jobs: Sequence[Job], receiver: Any, sender: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to report
    receiver.close()  # or sending would block for ever once the parent is gone
    with suppress(Exception):
        sender.send([job() for job in jobs])
