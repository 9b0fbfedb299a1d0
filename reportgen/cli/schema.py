"""`reportgen schema`."""

import json


def schema() -> None:
    """Print the case file's JSON Schema.

    \b
    Example:
      reportgen schema > case.schema.json
    """
    print(schema_text(), end="")


def schema_text() -> str:
    from reportgen.case.schema import case_schema

    return json.dumps(case_schema(), indent=2) + "\n"
