"""`reportgen check`."""

import sys
from itertools import chain
from typing import Annotated

import typer

from reportgen.cli.console import EXIT_CODES, CaseArgument, JsonOption, RulesOption, say_json


def check(
    case: CaseArgument,
    as_json: JsonOption = False,
    every_row: Annotated[bool, typer.Option("--all", help="Show every row of a long test, not the worst.")] = False,
    rules: RulesOption = None,
) -> None:
    """Calculate and judge a case, and list what a reviewer would ask.

    \b
    Examples:
      reportgen check case.yaml
      reportgen check case.yaml --json > record.json
    """
    from reportgen.case.loading import load_case
    from reportgen.cli.summary import say_record
    from reportgen.record.pipeline import evaluate
    from reportgen.record.plain import record_json_chunks

    record = evaluate(load_case(case, rules=rules or ()))
    if as_json and sys.stdout.isatty():
        say_json(record.to_dict())
    elif as_json:  # a row at a time, which halves the memory of a long case
        sys.stdout.writelines(chain(record_json_chunks(record), "\n"))
    else:
        say_record(record, every_row)
    raise typer.Exit(EXIT_CODES[record.verdict])
