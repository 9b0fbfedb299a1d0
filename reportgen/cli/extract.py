"""`reportgen extract`."""

from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli.console import say, tell
from reportgen.common.errors import InputError


def extract(
    pdf: Annotated[Path, typer.Argument(metavar="PDF", help="A report that reportgen built.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="A new or empty folder.")],
) -> None:
    """Give back the case and the files that a report was built from.

    \b
    Example:
      reportgen extract report.pdf -o recovered
      reportgen build recovered/case.yaml -o again.pdf
    """
    from reportgen.common.writing import write_folder
    from reportgen.proof.contents import (
        CASE_NAME,
        SIDECAR_NAME,
        TEMPLATES_FOLDER,
        folder_files,
        load_contents,
        read_contents,
    )
    from reportgen.proof.issued import is_package, issued_file

    with issued_file(pdf) as content:
        if is_package(content):
            raise InputError.of("this is a zip, not a PDF", f"Unpack it: a package holds inputs/{CASE_NAME}.")
        contents = read_contents(content)
    write_folder(output, folder_files(contents))
    say(output / CASE_NAME)
    try:
        load_contents(contents)
    except InputError as error:
        tell(f"warning: the case does not load from its own files, so read it before you build it: {error.problems[0]}")
    if contents.manifest.options.get("part", "full") != "full":
        tell(f'note: this is an exhibit of a package. For the whole report, remove "part" from {SIDECAR_NAME}.')
    if contents.templates:
        folder = output / TEMPLATES_FOLDER
        tell(f"note: the report used a lab's own templates. If you trust them, build with --templates {folder}")
