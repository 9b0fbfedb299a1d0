"""A finding: something that a reviewer would question. It never changes a verdict."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.common import phrases
from reportgen.common.errors import quoted
from reportgen.limits.verdicts import JudgedTest
from reportgen.review.kinds import KINDS

_MOST_NAMED = 5


@dataclass(frozen=True, slots=True)
class Finding:
    code: str
    blocking: bool
    message: str  # what was found
    why: str
    remedy: str
    origin: str
    waiver: str = ""  # the case's reason for setting it aside
    test: str = ""  # the title of the one test that it is about

    @property
    def blocks(self) -> bool:
        return self.blocking and not self.waiver


def found(code: str, message: str, origin: str, *tests: JudgedTest) -> Finding:
    """A finding of a kind in KINDS, about the case as a whole or about `tests`."""
    kind = KINDS[code]
    title = tests[0].title if len(tests) == 1 else ""
    return Finding(code, kind.blocking, message, kind.why, kind.remedy, origin, test=title)


def listed(names: Sequence[str]) -> str:
    """Names as a phrase, cut short if there are many."""
    if len(names) > _MOST_NAMED:
        return f"{', '.join(names[:_MOST_NAMED])} and {len(names) - _MOST_NAMED} more"
    return phrases.listed(names)


def titles(tests: Sequence[JudgedTest]) -> str:
    return listed([quoted(test.title) for test in tests])


def others_too(count: int) -> str:
    """Follows a sentence on the worst of `count` rows."""
    return "" if count == 1 else f" It is the worst of {count:,} such rows."


def decibels(difference: float) -> str:
    """Two decimals, or more where those would show a difference as none."""
    size = abs(difference)
    return f"{size:.2f} dB" if size >= 0.005 or size < 1e-9 else f"{size:.1g} dB"
