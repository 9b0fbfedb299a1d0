"""`reportgen init`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli.console import say, tell
from reportgen.cli.schema import schema_text
from reportgen.common.errors import InputError
from reportgen.common.writing import write_whole


class Method(StrEnum):
    CONDUCTED = "conducted"
    RADIATED = "radiated"
    FIELD_STRENGTH = "field_strength"
    SUBSTITUTION = "substitution"


def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder for the new case.")],
    method: Annotated[Method, typer.Option(help="How the power is measured.")] = Method.CONDUCTED,
) -> None:
    """Write a commented case that builds as it is.

    \b
    Examples:
      reportgen init gateway
      reportgen init remote --method field_strength
    """
    case, schema = folder / "case.yaml", folder / "case.schema.json"
    if case.exists():
        raise InputError.of("it exists, and is never overwritten", "Name another folder.", str(case))
    starters = Path(__file__).parent / "starters"
    if not schema.exists():
        write_whole(schema, schema_text().encode())
    write_whole(case, (starters / "front.yaml").read_bytes() + (starters / f"{method}.yaml").read_bytes())
    say(case)
    tell(f"Edit it, then run: reportgen build {case}")
