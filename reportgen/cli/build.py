"""`reportgen build`."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from reportgen.cli.console import RulesOption
from reportgen.cli.targets import targets_for
from reportgen.common.errors import InputError


def build(
    cases: Annotated[list[Path], typer.Argument(metavar="CASE...", help="Case files, or their folders.")],
    output: Annotated[
        str | None,
        typer.Option(
            "--output", "-o", metavar="PATH", help="A file for one case, a folder for several. [default: output/]"
        ),
    ] = None,
    file_format: Annotated[
        Literal["pdf", "html"] | None, typer.Option("--format", help="[default: pdf, or html for -o NAME.html]")
    ] = None,
    jobs: Annotated[int, typer.Option("--jobs", min=1, metavar="N", help="How many cases to build at once.")] = 1,
    worked: Annotated[
        Literal["worst", "all"] | None,
        typer.Option(help="Which rows of each test are worked in full. [default: worst]"),
    ] = None,
    paper: Annotated[
        Literal["letter", "a4"] | None, typer.Option(case_sensitive=False, help="[default: as the case says]")
    ] = None,
    templates: Annotated[
        Path | None,
        typer.Option(metavar="DIR", exists=True, file_okay=False, help="Templates that replace the built-in ones."),
    ] = None,
    rules: RulesOption = None,
    attachments: Annotated[bool, typer.Option(help="Embed the inputs and the record in the PDF.")] = True,
    watch: Annotated[bool, typer.Option("--watch", help="Rebuild whenever an input is saved.")] = False,
) -> None:
    """Write the report.

    \b
    Examples:
      reportgen build case.yaml -o report.pdf
      reportgen build case.yaml --format html --watch
      reportgen build devices/*/case.yaml -o reports --jobs 2
    """
    from reportgen.cli import batch, watching
    from reportgen.cli.jobs import Job

    file_format = _format_for(output, file_format)
    cases = list({case.resolve(): case for case in cases}.values())
    planned = [
        Job(case, target, file_format, worked, paper, templates, tuple(rules or ()), attachments)
        for case, target in zip(cases, targets_for(cases, output, file_format), strict=True)
    ]
    if watch:
        watching.watch(planned)
    raise typer.Exit(batch.build_all(planned, jobs))


def _format_for(output: str | None, chosen: Literal["pdf", "html"] | None) -> Literal["pdf", "html"]:
    suffix = Path(output or "").suffix.lower()
    implied: Literal["pdf", "html"] | None = (
        "pdf" if suffix == ".pdf" else "html" if suffix in (".html", ".htm") else None
    )
    if chosen and implied and chosen != implied:
        raise InputError.of(
            f"the name ends in {suffix}, and the format is {chosen}", "Change one of them.", str(output)
        )
    return chosen or implied or "pdf"
