"""What the commands share: exit codes, options, and printing that keeps users' text as text."""

import re
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Annotated, Any

import typer

from reportgen.common.errors import InputError

BAD_INPUT = 2
EXIT_CODES = {"pass": 0, "fail": 1, "inconclusive": 3}
MOST_PROBLEMS_SHOWN = 50

CaseArgument = Annotated[Path, typer.Argument(metavar="CASE", help="A case file, or its folder.")]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON instead of a table.")]
RulesOption = Annotated[
    list[Path] | None, typer.Option("--rules", metavar="DIR", help="A folder of your own rule files.")
]

_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_COLOURS = {"PASS": "green", "FAIL": "red", "INCONCLUSIVE": "yellow"}


def printable(text: object) -> str:
    """Control characters are spelt out, so that no file can steer the terminal."""
    return _UNPRINTABLE.sub(lambda match: ascii(match[0])[1:-1], str(text))


def say(text: object = "") -> None:
    """A result, on standard output."""
    print(printable(text))


def tell(text: object) -> None:
    """Anything else, on standard error."""
    print(printable(text), file=sys.stderr)


def say_json(plain: Any) -> None:
    import json

    # Indenting is several times slower, and only a person at a terminal gains from it.
    print(json.dumps(plain, indent=2 if sys.stdout.isatty() else None, allow_nan=False))


def tell_problems(error: InputError) -> None:
    for problem in error.problems[:MOST_PROBLEMS_SHOWN]:
        tell(f"error: {problem}")
    if len(error.problems) > MOST_PROBLEMS_SHOWN:
        tell(f"error: and {len(error.problems) - MOST_PROBLEMS_SHOWN} more")


def say_table(headers: Sequence[str], rows: Iterable[Sequence[object]], right: Iterable[int] = ()) -> None:
    """Columns that are never cut or wrapped, so that a row stays one line. `right` are those to right-align."""
    from rich.cells import cell_len

    lines = [[" ".join(printable(cell).split()) for cell in row] for row in (headers, *rows)]
    widths = [max(cell_len(line[column]) for line in lines) for column in range(len(headers))]
    right_aligned = set(right)
    for number, line in enumerate(lines):
        cells = []
        for column, (cell, width) in enumerate(zip(line, widths, strict=True)):
            padding = " " * (width - cell_len(cell))
            if number == 0 or cell in _COLOURS:
                cell = typer.style(cell, bold=True, fg=_COLOURS.get(cell))
            cells.append(padding + cell if column in right_aligned else cell + padding)
        typer.echo("  ".join(cells).rstrip())
