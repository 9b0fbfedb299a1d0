"""`reportgen verify`."""

from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli.console import say

_ONLY_A_SIGNATURE = (
    "Only a trusted signature proves who made a file: anyone can build a consistent report from invented readings."
)


def verify(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A report PDF, or a package.")],
    trust: Annotated[
        list[Path] | None,
        typer.Option(metavar="CERT", help="A certificate that you trust. The report must be signed under one."),
    ] = None,
    templates: Annotated[
        Path | None,
        typer.Option(metavar="DIR", exists=True, file_okay=False, help="Your own copy of the lab's templates."),
    ] = None,
) -> None:
    """Recompute a report or a package from what it holds.

    Exit codes: 0 all is well, 1 a mismatch, damage or something unconfirmed, 2 bad input.

    \b
    Examples:
      reportgen verify report.pdf
      reportgen verify package.zip --trust lab.pem
    """
    from reportgen.package.verification import verify_package
    from reportgen.proof.issued import is_package, issued_file
    from reportgen.proof.verification import verify_report

    with issued_file(file) as content:
        audit = (verify_package if is_package(content) else verify_report)(content, trust or (), templates)
    for line in audit.lines:
        say(line)
    if audit.is_well:
        say("\nAll is well: what the file shows follows from the inputs that it holds.")
    elif audit.has_mismatch:
        say(
            "\nNot verified: the file was changed or is damaged." + " Or its signer is not one you trust." * bool(trust)
        )
    else:
        say("\nNot verified: no change was proved, but what is marked UNCONFIRMED could not be checked.")
    say(_ONLY_A_SIGNATURE)
    raise typer.Exit(0 if audit.is_well else 1)
