"""`reportgen check`."""

import typer

from reportgen.cli.console import EXIT_CODES, CaseArgument, JsonOption, RulesOption, say_json


def check(case: CaseArgument, as_json: JsonOption = False, rules: RulesOption = None) -> None:
    """Calculate and judge a case, and list what a reviewer would ask."""
    from reportgen.case.loading import load_case
    from reportgen.record.pipeline import evaluate

    record = evaluate(load_case(case, rules=rules or ()))
    say_json(record.to_dict())
    raise typer.Exit(EXIT_CODES[record.verdict])
