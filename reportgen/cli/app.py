"""The commands, and the one place where bad input becomes exit code 2."""

import gc
import io
import sys
from collections.abc import Iterable
from importlib import import_module
from typing import Annotated

import typer

from reportgen.cli.console import BAD_INPUT, say, tell_problems
from reportgen.common.errors import InputError
from reportgen.common.version import VERSION

# Each is a module of this package that holds a function of the same name, or a Typer `app` of subcommands.
COMMANDS = ("init", "check", "build", "rules", "inspect", "package", "verify", "extract", "sign", "archive", "schema")


def _show_version(wanted: bool) -> None:
    if wanted:
        say(f"reportgen {VERSION}")
        raise typer.Exit


def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """FCC ERP/EIRP test reports from RF measurements.

    \b
    A first report:
      reportgen init gateway
      reportgen check gateway/case.yaml
      reportgen build gateway/case.yaml -o report.pdf

    Exit codes: 0 pass, 1 fail, 2 bad input, 3 inconclusive.
    """


def app_with(commands: Iterable[str]) -> typer.Typer:
    app = typer.Typer(
        callback=_options,
        no_args_is_help=True,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    )
    for name in commands:
        module = import_module(f"reportgen.cli.{name}")
        if hasattr(module, "app"):
            app.add_typer(module.app, name=name)
        else:
            app.command()(getattr(module, name))
    return app


def run(arguments: list[str]) -> None:
    # Setting up every command's options would take a fifth of a short check's time.
    named = [name for name in COMMANDS if [name] == arguments[:1]]
    try:
        # Given no arguments, typer reads them itself, and expands wildcards on Windows, where the shell does not.
        app_with(named or COMMANDS)(None if arguments == sys.argv[1:] else arguments, prog_name="reportgen")
    except InputError as error:
        tell_problems(error)
        sys.exit(BAD_INPUT)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a legacy console cannot show every name
    collect_garbage_seldom()
    try:
        run(sys.argv[1:])
    finally:
        gc.freeze()  # a last collection would only delay the exit


def collect_garbage_seldom() -> None:
    """Rows and page boxes live long, so frequent collections find nothing."""
    gc.set_threshold(200_000, 10, 10)
