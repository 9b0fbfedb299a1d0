"""`reportgen rules`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from reportgen.cli.console import JsonOption, RulesOption, say, say_json, say_table, tell

if TYPE_CHECKING:
    from reportgen.limits.catalogue import Catalogue


def rules(
    citation: Annotated[str | None, typer.Argument(metavar="[CITATION]", help="A section or paragraph.")] = None,
    frequency: Annotated[str | None, typer.Option(metavar="F", help='A carrier frequency, as in "915 MHz".')] = None,
    as_json: JsonOption = False,
    folders: RulesOption = None,
) -> None:
    """Look limits up by citation or frequency. With neither, list the sections held.

    \b
    Examples:
      reportgen rules "15.407(a)(1)"
      reportgen rules --frequency "707.5 MHz"
    """
    from reportgen.common.errors import InputError
    from reportgen.common.units import Kind, parse_quantity
    from reportgen.limits.listing import look_up

    catalogue = _catalogue(folders or [])
    if citation is None and frequency is None and not as_json:
        headings = (section.heading for section in catalogue.sections())
        rows = [(each.section, each.title + " (your own)" * each.is_own, each.text_date) for each in headings]
        say_table(("Section", "Subject", "Text date"), rows)
        return
    try:
        frequency_mhz = None if frequency is None else parse_quantity(frequency, [Kind.FREQUENCY]).to("MHz")
    except InputError as error:
        raise error.placed("", "--frequency") from None
    found = look_up(catalogue, citation, frequency_mhz)
    if as_json:
        say_json(found)
    elif found:
        _say_limits(found)
    else:
        tell(f"No limit{f' of {citation}' if citation else ''} is held for a carrier at {frequency}.")


def _catalogue(folders: list[Path]) -> "Catalogue":
    from reportgen.case.files import InputFile, read_bytes, rule_paths
    from reportgen.common.nodes import Text
    from reportgen.limits.catalogue import Catalogue

    paths = [path for folder in folders for path in rule_paths(folder)]
    return Catalogue(InputFile(path.name, "rules", read_bytes(path, Text(str(path)))) for path in paths)


def _say_limits(found: list[dict[str, Any]]) -> None:
    """A block for each class of station in a band, with a line for each of its limits."""
    head = None
    remarks: dict[str, list[str]] = {}
    for limit in found:
        if head != (head := _head(limit)):
            say(head)
        for line in _lines(limit):
            say(f"  {line}")
        for remark in (*map(_adjustment_line, limit["adjustments"]), *limit["notes"]):
            remarks.setdefault(remark, []).append(limit["rule"])
    if remarks:
        say("\nAdjustments and notes")
    for remark, citations in remarks.items():
        say(f"  {', '.join(dict.fromkeys(citations))}: {remark}")


def _head(limit: dict[str, Any]) -> str:
    stations = f"station: {', '.join(limit['stations'])}" if limit["stations"] else ""
    kind = "unwanted emissions" if limit["emission"] == "unwanted" else ""
    about = "; ".join(filter(None, (limit["bands"], stations, kind, f"text: {limit['text_date']}")))
    return f"{limit['rule']}  {limit['title']}  [{about}]"


def _lines(limit: dict[str, Any]) -> list[str]:
    from reportgen.limits.listing import detectors_text

    line = limit["statement"]
    if limit["unit"] and limit["unit"].replace("uV", "µV") not in line:
        level, comma, rest = line.partition(", ")
        line = f"{level} ({limit['limit']:.2f} {limit['unit'].replace('uV', 'µV')}){comma}{rest}"
    lines = ["; ".join(filter(None, (line, detectors_text(limit), *limit["conditions"])))]
    steps = [
        f"{step['power']} up to {step['up_to_m']:g} m" if step["up_to_m"] else f"{step['power']} higher"
        for step in limit["heights"]
    ]
    return [*lines, f"  by height: {', '.join(steps)}"] if steps else lines


def _adjustment_line(adjustment: dict[str, Any]) -> str:
    claim = f", where {' or '.join(adjustment['claimed_by'])} is named" if adjustment["claimed_by"] else ""
    return f"{adjustment['title']}, by {adjustment['rule']}{claim}: {adjustment['formula']}"
