"""`reportgen inspect`."""

from pathlib import Path
from typing import Annotated, Any

import typer

from reportgen.cli.console import JsonOption, say, say_json, say_table
from reportgen.common.units import frequency_text


def inspect(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A trace, a correction table, or a measurement table.")],
    at: Annotated[str | None, typer.Option(metavar="FREQUENCY", help='Give the value there, as in "2.4 GHz".')] = None,
    frequency_unit: Annotated[str | None, typer.Option(metavar="UNIT", help="Where the file states none.")] = None,
    unit: Annotated[
        str | None, typer.Option("--unit", metavar="UNIT", help="Of the values, where it states none.")
    ] = None,
    select: Annotated[str | None, typer.Option(metavar="NAME", help="A trace or column, by name or number.")] = None,
    sheet: Annotated[str | None, typer.Option(metavar="NAME", help="The sheet of a workbook.")] = None,
    encoding: Annotated[str | None, typer.Option(metavar="NAME", help="A code page, such as cp1252.")] = None,
    as_json: JsonOption = False,
) -> None:
    """Show how a lab file is read, before it goes into a case.

    Example: reportgen inspect cable.s2p --at "1880 MHz"
    """
    from reportgen.case.files import read_bytes
    from reportgen.common.nodes import Text
    from reportgen.labfiles.inspection import describe
    from reportgen.labfiles.reading import Given

    given = Given(frequency_unit, unit, select, sheet, encoding)
    description = describe(read_bytes(file, Text(str(file))), file.name, given, at)
    if as_json:
        say_json(description)
    elif description["kind"] == "table":
        _say_measurement_table(description)
    else:
        _say_pairs(_curve_lines(description))


def _say_pairs(pairs: dict[str, str]) -> None:
    width = max(map(len, pairs))
    for label, text in pairs.items():
        say(f"{label:<{width}}  {text}")


def _curve_lines(found: dict[str, Any]) -> dict[str, str]:
    from reportgen.labfiles.curve import range_text

    unit = found["unit"] or ""
    lines = {"File": found["file"], "Read as": f"{found['kind']} ({found['layout']})", "Column": found["selected"]}
    if others := [name for name in found["available"] if name != found["selected"]]:
        lines["Others"] = ", ".join(f"{name} (blank)" if name in found["blank"] else name for name in others)
    lines["Points"] = f"{found['points']:,}, from {range_text(found['start_hz'] / 1e6, found['stop_hz'] / 1e6)}"
    lines["Unit"] = unit or "not stated: give it with --unit here, and with `unit` in a case"
    if peak := found.get("peak"):
        lines["Peak"] = f"{peak['level']:.6g} {unit} at {frequency_text(peak['frequency_hz'] / 1e6)} ({peak['origin']})"
    else:
        lines["Values"] = f"{found['lowest']:.6g} to {found['highest']:.6g} {unit}"
    lines |= found["settings"]
    if "value" in found:
        label = f"At {frequency_text(found['at_hz'] / 1e6)}"
        lines[label] = f"{found['value']:.6g} {unit} (from {' and '.join(found['value_origins'])})"
    return lines


def _say_measurement_table(found: dict[str, Any]) -> None:
    from reportgen.labfiles.curve import range_text

    lines = {"Read as": f"table of {found['holds']}", "Sheet": found["sheet"], "Rows": f"{found['points']:,}"}
    if found["start_hz"] is not None:
        lines["Rows"] += f", from {range_text(found['start_hz'] / 1e6, found['stop_hz'] / 1e6)}"
    if "method" in found:
        lines["Method"] = f"{found['method']}, going by the columns; a case states its own"
    lines["Hidden rows, read too"] = ", ".join(map(str, found["hidden_rows"]))
    _say_pairs({label: text for label, text in lines.items() if text})
    say()
    columns = [[each["heading"], each["use"], each["unit"] or "", each["origin"]] for each in found["columns"]]
    say_table(["Heading", "Used as", "Unit", "Place"], columns)
