"""`reportgen archive` and its commands."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Any

import typer

from reportgen.cli.console import BAD_INPUT, JsonOption, RulesOption, say, say_json, tell, tell_problems
from reportgen.common.errors import InputError

MISMATCH = 1

ArchiveOption = Annotated[
    Path | None,
    typer.Option(
        "--archive",
        metavar="DIR",
        help="The archive's folder. Default: REPORTGEN_ARCHIVE, else reportgen-archive in your home folder.",
    ),
]
NameArgument = Annotated[
    list[str],
    typer.Argument(metavar="FCC_ID [REPORT] [REVISION]", help="Or a record's path, as `list --json` gives it."),
]

app = typer.Typer(
    no_args_is_help=True,
    rich_markup_mode=None,
    help="Keep, search and compare each device's records.\n\nExit codes: 0 all is well, 1 damage, 2 bad input.",
)


def _filter(flag: str, metavar: str, explanation: str) -> Any:
    return typer.Option(flag, metavar=metavar, help=explanation)


@contextmanager
def _exiting_on_damage() -> Iterator[None]:
    from reportgen.archive.stored import DamageError

    try:
        yield
    except DamageError as error:
        for fault in error.faults:
            tell(f"error: {fault}.")
        tell(error.remedy)
        raise typer.Exit(BAD_INPUT if error.faults[0].kind == "newer" else MISMATCH) from None


@app.command()
def add(
    files: Annotated[list[Path], typer.Argument(metavar="CASE|PDF...", help="Cases, or reports as they were issued.")],
    archive: ArchiveOption = None,
    rules: RulesOption = None,
    accept_pages: Annotated[
        bool, typer.Option("--accept-pages", help="Store a PDF whose pages do not verify, marked as unconfirmed.")
    ] = False,
    as_json: JsonOption = False,
) -> None:
    """Store a report with its inputs and results. Nothing is ever overwritten.

    \b
    Examples:
      reportgen archive add gateway/case.yaml
      reportgen archive add TR-0142-signed.pdf --archive Q:/records
    """
    from reportgen.archive.intake import submission_of
    from reportgen.archive.layout import archive_folder
    from reportgen.archive.store import add_record
    from reportgen.cli.archive_views import addition, say_addition

    root, additions, exit_code = archive_folder(archive), [], 0
    for file in files:
        try:
            with _exiting_on_damage():
                submission = submission_of(file, rules or (), accept_pages=accept_pages)
                additions.append(addition(submission, add_record(root, submission)))
        except InputError as error:
            tell_problems(error)
            exit_code = BAD_INPUT
        except typer.Exit as stop:
            exit_code = max(exit_code, stop.exit_code)
        else:
            say_addition(additions[-1], submission, as_text=not as_json)
    if as_json:
        say_json(additions)
    raise typer.Exit(exit_code)


@app.command("list")
def list_records(
    fcc_id: Annotated[str | None, _filter("--fcc-id", "ID", "One device.")] = None,
    model: Annotated[str | None, _filter("--model", "TEXT", "The device's model, or a part of it.")] = None,
    rule: Annotated[str | None, _filter("--rule", "CITATION", "A part, section or paragraph.")] = None,
    frequency: Annotated[str | None, _filter("--frequency", "F", "1880MHz, or a range: 2400-2483.5MHz.")] = None,
    since: Annotated[str | None, _filter("--since", "DATE", "Tested or issued on or after this day.")] = None,
    until: Annotated[str | None, _filter("--until", "DATE", "Tested or issued on or before this day.")] = None,
    verdict: Annotated[str | None, _filter("--verdict", "VERDICT", "pass, fail or inconclusive.")] = None,
    margin: Annotated[str | None, _filter("--margin-below", "DB", "With a margin under this, such as 3dB.")] = None,
    serial: Annotated[
        str | None, _filter("--serial", "SERIAL", "An instrument's serial number. Dates are then those of its use.")
    ] = None,
    archive: ArchiveOption = None,
    as_json: JsonOption = False,
) -> None:
    """List the records that match every filter.

    \b
    Examples:
      reportgen archive list --fcc-id 2ABCD-GW100
      reportgen archive list --rule 15.247 --margin-below 1dB
      reportgen archive list --serial 1001 --since 2026-01-10 --until 2026-04-02
    """
    from reportgen.archive import filters
    from reportgen.archive.layout import archive_folder
    from reportgen.archive.search import Filters, search
    from reportgen.cli.archive_views import say_list, tell_gaps

    wanted = Filters(
        fcc_id,
        model,
        rule,
        filters.read_frequency_mhz(frequency),
        *filters.read_period(since, until),
        filters.read_verdict(verdict),
        filters.read_margin_db(margin),
        serial,
    )
    root = archive_folder(archive)
    found = search(root, wanted)
    if as_json:
        say_json(found.entries)
    else:
        say_list(found.entries, serial)
    if not found.entries:
        tell(f"No record in {root} matches." if root.is_dir() else f"warning: there is no archive at {root}.")
    raise typer.Exit(MISMATCH if tell_gaps(found) else 0)


@app.command()
def show(name: NameArgument, archive: ArchiveOption = None, as_json: JsonOption = False) -> None:
    """Show a device's history, or one record in full.

    \b
    Examples:
      reportgen archive show 2ABCD-GW100
      reportgen archive show 2ABCD-GW100 TR-0142 2
    """
    from reportgen.archive.history import history
    from reportgen.archive.layout import existing_archive
    from reportgen.cli.archive_views import say_history, tell_gaps

    found = history(existing_archive(archive), name)
    if as_json:
        say_json(found.entries)
    else:
        say_history(found.entries)
    raise typer.Exit(MISMATCH if tell_gaps(found) else 0)


@app.command()
def get(
    name: NameArgument,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="A new or empty folder.")],
    archive: ArchiveOption = None,
) -> None:
    """Restore a record as a case that builds. With no revision, the latest.

    \b
    Examples:
      reportgen archive get 2ABCD-GW100 -o gateway
      reportgen archive get 2ABCD-GW100 TR-0142 1 -o gateway
    """
    from reportgen.archive.history import restore
    from reportgen.archive.layout import CASE, PDF, existing_archive
    from reportgen.archive.summary import identity_of

    with _exiting_on_damage():
        stored = restore(existing_archive(archive), name, output)
    say(output / CASE)
    tell(f"Restored {identity_of(stored.plain)}. The report as issued is {stored.folder / PDF}")
    if withheld := stored.manifest.get("withheld"):
        tell(f"warning: the record was made from a PDF, which lacked the case's {' and '.join(withheld)}.")


@app.command()
def diff(
    names: Annotated[list[str], typer.Argument(metavar="OLD NEW", help="Records, cases or PDFs: see the examples.")],
    archive: ArchiveOption = None,
    rules: RulesOption = None,
    every: Annotated[bool, typer.Option("--all", help="Print every change, however many.")] = False,
    as_json: JsonOption = False,
) -> None:
    """Show what changed, and where power rose.

    \b
    Examples:
      reportgen archive diff 2ABCD-GW100              its last two revisions
      reportgen archive diff 2ABCD-GW100 TR-0142 1 3  two revisions of one report
      reportgen archive diff 2ABCD-GW100 case.yaml    its latest revision and a case
      reportgen archive diff 2ABCD-GW100/TR-0142/1 2ABCD-GW200/TR-0177/1
    """
    from reportgen.archive.history import difference
    from reportgen.archive.layout import archive_folder
    from reportgen.cli.archive_changes import say_comparison

    with _exiting_on_damage():
        comparison = difference(archive_folder(archive), names, rules or ())
    if as_json:
        say_json(comparison)
    else:
        say_comparison(comparison, every)


@app.command()
def recheck(
    fcc_id: Annotated[str | None, _filter("--fcc-id", "ID", "One device only.")] = None,
    archive: ArchiveOption = None,
    rules: RulesOption = None,
    as_json: JsonOption = False,
) -> None:
    """List the records that today's limits would judge otherwise. Nothing is changed.

    \b
    Examples:
      reportgen archive recheck
      reportgen archive recheck --fcc-id 2ABCD-GW100 --rules our-rules
    """
    from reportgen.archive.layout import existing_archive
    from reportgen.archive.rechecking import recheck_archive
    from reportgen.cli.archive_changes import say_recheck

    result = recheck_archive(existing_archive(archive), fcc_id, rules or ())
    if as_json:
        say_json(result)
    else:
        say_recheck(result)
    raise typer.Exit(MISMATCH if result["differing"] else 0)


@app.command()
def verify(archive: ArchiveOption = None, as_json: JsonOption = False) -> None:
    """Name every changed, missing or stray file, and lost records.

    \b
    Example:
      reportgen archive verify --archive Q:/records
    """
    from reportgen.archive.layout import existing_archive
    from reportgen.archive.verifying import verify_archive
    from reportgen.cli.archive_views import say_verification

    verification = verify_archive(existing_archive(archive))
    say_verification(verification, as_json)
    raise typer.Exit(MISMATCH if verification.faults else 0)
