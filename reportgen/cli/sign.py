"""`reportgen sign`."""

import os
import sys
from getpass import getpass
from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli.console import say
from reportgen.common.errors import InputError

PASSWORD_VARIABLE = "REPORTGEN_SIGN_PASSWORD"


def sign(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A report PDF, or a package.")],
    key: Annotated[Path, typer.Option("--key", metavar="FILE.p12", help="Your key and certificate, as PKCS#12.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="PATH", help="[default: NAME-signed, beside FILE]")
    ] = None,
) -> None:
    """Add a PAdES signature to a report, or to the test report in a package.

    The key's password is asked for, unless REPORTGEN_SIGN_PASSWORD holds it.

    \b
    Example:
      reportgen sign report.pdf --key lab.p12 -o report-signed.pdf
    """
    from reportgen.common.writing import write_whole
    from reportgen.package.zips import with_test_report
    from reportgen.proof.issued import is_package, issued_file
    from reportgen.proof.signatures import load_signer, require_pyhanko, sign_pdf

    require_pyhanko()
    with issued_file(file) as content:
        output = output or file.with_stem(f"{file.stem}-signed")
        if output.resolve() == key.resolve():
            raise InputError.of("this would overwrite the key", "Name another file.", str(output))
        signer = load_signer(key, _password(key))
        if is_package(content):
            signed = with_test_report(content, lambda report: sign_pdf(report, signer))
        else:
            signed = sign_pdf(content, signer)
    write_whole(output, signed)
    say(output)


def _password(key: Path) -> str:
    if PASSWORD_VARIABLE in os.environ:
        return os.environ[PASSWORD_VARIABLE]
    if not sys.stdin.isatty():
        raise InputError.of("there is no terminal to ask for its password", f"Set {PASSWORD_VARIABLE}.", str(key))
    return getpass(f"Password for {key.name}: ")
