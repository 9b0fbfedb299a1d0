"""The commands, and the one place where bad input becomes exit code 2."""

import io
import sys
from typing import Annotated

import typer

from reportgen.cli.build import build
from reportgen.cli.check import check
from reportgen.cli.console import BAD_INPUT, say, tell_problems
from reportgen.cli.init import init
from reportgen.cli.schema import schema
from reportgen.common.errors import InputError
from reportgen.common.version import VERSION

app = typer.Typer(no_args_is_help=True, rich_markup_mode=None, pretty_exceptions_enable=False)


def _show_version(wanted: bool) -> None:
    if wanted:
        say(f"reportgen {VERSION}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """FCC ERP/EIRP test reports from RF measurements.

    Exit codes: 0 pass, 1 fail, 2 bad input, 3 inconclusive.
    """


for command in (init, check, build, schema):
    app.command()(command)


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a legacy console cannot show every name
    try:
        app(arguments, prog_name="reportgen")
    except InputError as error:
        tell_problems(error)
        sys.exit(BAD_INPUT)
