"""`reportgen check`."""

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

    record = evaluate(load_case(case, rules=rules or ()))
    if as_json:
        say_json(record.to_dict())
    else:
        say_record(record, every_row)
    raise typer.Exit(EXIT_CODES[record.verdict])
