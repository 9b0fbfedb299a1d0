"""`reportgen package`."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from reportgen.cli.console import EXIT_CODES, CaseArgument, RulesOption, say, tell
from reportgen.common.errors import InputError


def package(
    case: CaseArgument,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE.zip", help="The zip to write.")],
    worked: Annotated[Literal["worst", "all"] | None, typer.Option(help="As for build.")] = None,
    paper: Annotated[Literal["letter", "a4"] | None, typer.Option(case_sensitive=False, help="As for build.")] = None,
    templates: Annotated[
        Path | None, typer.Option(metavar="DIR", exists=True, file_okay=False, help="As for build.")
    ] = None,
    rules: RulesOption = None,
) -> None:
    """Write the package for a certification body: exhibits, index, workbook and inputs.

    It is refused while the verdict is not pass or a blocking finding stands.

    \b
    Example:
      reportgen package case.yaml -o filing.zip
    """
    from reportgen.case.loading import load_case
    from reportgen.common.writing import write_whole
    from reportgen.package.building import package_zip, refusals
    from reportgen.proof.issuing import options_for
    from reportgen.record.pipeline import evaluate

    if output.suffix.lower() != ".zip":
        raise InputError.of("a package is a zip", "Give a name that ends in .zip.", str(output))
    record = evaluate(load_case(case, rules=rules or ()))
    if output.resolve() in {path.resolve() for path in record.case.files.paths.values()}:
        raise InputError.of("this is one of the case's own files", "Name another file.", str(output))
    if reasons := list(refusals(record)):
        for reason in reasons:
            tell(f"refused: {reason}")
        tell("No package was written. Mend these, or waive a finding with its reason under `waivers`.")
        raise typer.Exit(EXIT_CODES[record.verdict] or EXIT_CODES["fail"])
    write_whole(output, package_zip(record, options_for(record.case, worked, paper, templates)))
    say(output)
