"""Mistakes in what the user gave, as opposed to bugs."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Self


@dataclass(frozen=True, slots=True)
class Problem:
    """One mistake. `origin` is a file with its line or cell; `key` is the case key or column."""

    cause: str
    remedy: str
    origin: str = ""
    key: str = ""

    def __str__(self) -> str:
        place = " ".join(part for part in (self.origin, self.key) if part)
        return f"{place + ': ' if place else ''}{self.cause.rstrip('.')}. {self.remedy}".rstrip()

    def placed(self, origin: str, key: str = "") -> "Problem":
        """Fill in the place, where the code that found the mistake did not know it."""
        return Problem(self.cause, self.remedy, self.origin or origin, self.key or key)


class InputError(ValueError):
    """Bad input: every mistake found, each once. The command line prints them and exits 2."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))

    @classmethod
    def of(cls, cause: str, remedy: str, origin: str = "", key: str = "") -> Self:
        return cls([Problem(cause, remedy, origin, key)])

    def placed(self, origin: str, key: str = "") -> "InputError":
        return InputError(problem.placed(origin, key) for problem in self.problems)


def quoted(text: object, most_characters: int = 60) -> str:
    """A user's value, short enough for a message."""
    shown = str(text)
    return f'"{shown[:most_characters]}…"' if len(shown) > most_characters else f'"{shown}"'


def did_you_mean(word: str, known: Iterable[str], most_listed: int = 24) -> str:
    """A remedy for an unknown name: the nearest known one, or else the choices."""
    by_lower_case = {name.lower(): name for name in known}
    if nearest := get_close_matches(word.lower()[:100], by_lower_case, n=1, cutoff=0.7):
        return f"Did you mean {quoted(by_lower_case[nearest[0]])}?"
    if not by_lower_case:
        return "None is defined."
    names = list(by_lower_case.values())
    return f"Use one of: {', '.join(names[:most_listed])}{', …' if len(names) > most_listed else '.'}"
