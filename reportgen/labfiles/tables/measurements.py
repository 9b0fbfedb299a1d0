"""A measurement table from end to end: its layout, its columns' meanings, and its rows."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from reportgen.common.errors import InputError, Problem, did_you_mean, quoted
from reportgen.common.nodes import Entries, Text
from reportgen.common.units import Kind, parse_quantity
from reportgen.labfiles.tables.cells import Grid
from reportgen.labfiles.tables.headers import Column
from reportgen.labfiles.tables.headings import known_unit, read_heading, squeezed
from reportgen.labfiles.tables.layout import BAND_NAME, Block, Layout
from reportgen.labfiles.tables.lexicon import Lexicon
from reportgen.labfiles.tables.meanings import Setting
from reportgen.labfiles.tables.plans import Plan, plans_for
from reportgen.labfiles.tables.rows import RowReader
from reportgen.labfiles.tables.values import Decimals, figure_in, is_blank, is_fault, refusal

MOST_MEASUREMENTS = 100_000

_MOST_PROBLEMS = 200
_TECHNOLOGY = re.compile(r"lte|e-?utra|(?:5g ?)?nr|wcdma|umts|gsm|wi-?fi|wlan", re.I)
_BARE_BAND = re.compile(r"(?:band ?|b)?(?:\d+|[ivx]+)|[\d.]+ ?g(?:hz)?", re.I)
_DETECTORS = {"pk": "peak", "av": "average", "avg": "average", "rms": "average", "qp": "quasipeak"}
_ZERO_IF_LEFT_OUT = {"cable_loss", "attenuation", "amplifier_gain", "feed_loss", "duty_cycle"}
_SHOWN_WHERE_THEY_DIFFER = ("band", "channel", "bandwidth")


@dataclass
class Measurements:
    rows: list[Entries] = field(default_factory=list)
    plans: list[Plan] = field(default_factory=list)
    unused: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)  # of single cells; their rows are not among `rows`


def read_measurements(layout: Layout, lexicon: Lexicon, setting: Setting, decimal: str | None = None) -> Measurements:
    """Mistakes in the layout or the headings raise InputError."""
    _check_choices(layout, lexicon)
    grid = _with_groups_filled(layout)
    plans = [plans_for(grid, block, setting) for block in layout.blocks]
    if sum(len(block.rows) * len(own) for block, own in zip(layout.blocks, plans, strict=True)) > MOST_MEASUREMENTS:
        cause = f"the table has more than {MOST_MEASUREMENTS:,} rows"
        raise InputError.of(cause, "Split it into several reports.", grid.name)
    _check_terms_throughout(layout, plans, setting)
    table = Measurements(plans=[plan for own in plans for plan in own])
    unused = [column.title.rstrip(":") for plan in table.plans for column in _unused(plan)]
    table.unused = list(dict.fromkeys([*unused, *layout.unused]))
    decimals = Decimals(grid, decimal, (row for block in layout.blocks for row, _ in block.rows))
    reader = RowReader(grid, decimals, table.problems)
    has_sections = len({block.titles[-1] for block in layout.blocks if block.titles}) > 1
    for block, own in zip(layout.blocks, plans, strict=True):
        table.rows += _BlockReader(reader, block, setting, has_sections).rows(own)
    _drop_constant_details(table.rows)
    return table


def _unused(plan: Plan) -> list[Column]:
    return sorted([*plan.unused, *(twin for _, _, twin in plan.twins)], key=lambda column: column.index)


def _check_choices(layout: Layout, lexicon: Lexicon) -> None:
    columns = [column for block in layout.blocks for column in (*block.header.columns, *block.footers)]
    problems = []
    for choice in lexicon.choices:
        named = [column for column in columns if lexicon.choice_for(column.heading, column.index) is choice]
        if not named:
            taken = any(choice.names(column.heading) for column in columns)
            cause = f"the column {quoted(choice.column)} is named twice" if taken else ""
            remedy = did_you_mean(choice.column, filter(None, (column.heading.text for column in columns)))
            cause = cause or f"{layout.grid.name} has no column {quoted(choice.column)}"
            problems.append(Problem(cause, "Name it once." if taken else remedy, choice.origin, "columns"))
        for column in named:
            own = known_unit(read_heading(column.heading.text).unit)
            if own and choice.unit and own != known_unit(choice.unit):
                cause = f"{choice.unit} contradicts the heading {quoted(column.title)} in {column.origin}"
                problems.append(Problem(cause, "Correct one of the two.", choice.origin, "columns"))
    if problems:
        raise InputError(problems)


def _check_terms_throughout(layout: Layout, plans: list[list[Plan]], setting: Setting) -> None:
    """A loss that only some blocks give would count as 0 dB in the others."""
    given = {key for own in plans for plan in own for key in plan.inputs} & _ZERO_IF_LEFT_OUT - setting.given.keys()
    for block, own in zip(layout.blocks, plans, strict=True):
        if lacking := sorted({key for plan in own for key in given - plan.inputs.keys()}):
            cause = "other rows of the table give it, but not those from here on"
            raise InputError.of(cause, "Give it for every block.", layout.grid.origin(block.rows[0][0]), lacking[0])


def _with_groups_filled(layout: Layout) -> Grid:
    """Saved as CSV, a merged band or mode stands in its first row only. No level or loss is ever filled down."""
    rows, merged = list(layout.grid.rows), dict(layout.grid.merged)
    for block in layout.blocks:
        for column in block.header.columns:
            is_outer = column.heading.role == "bandwidth" and any(
                inner.heading.role == "group" for inner in block.header.columns[column.index :]
            )
            if not (is_outer or column.heading.role in ("group", "band")) or not rows[block.rows[0][0]][column.index]:
                continue
            source = block.rows[0][0]
            for row, _ in block.rows:
                if rows[row][column.index]:
                    source = row
                elif not (is_outer and any(layout.grid.rows[row][: column.index])):  # else a new group starts
                    rows[row] = [*rows[row][: column.index], rows[source][column.index], *rows[row][column.index + 1 :]]
                    merged[row, column.index] = merged.get((source, column.index), (source, column.index))
    return replace(layout.grid, rows=rows, merged=merged)


def _drop_constant_details(rows: list[Entries]) -> None:
    for key in _SHOWN_WHERE_THEY_DIFFER:
        if len({row.get(key) for row in rows}) == 1:
            for row in rows:
                if key in row:
                    row["details"].pop(key.capitalize(), None)


@dataclass
class _BlockReader:
    """Adds to each row what its headings and captions say of it."""

    reader: RowReader
    block: Block
    setting: Setting
    has_sections: bool

    def rows(self, plans: list[Plan]) -> Iterator[Entries]:
        grid, problems = self.reader.grid, self.reader.problems
        stated = [self.stated(plan) for plan in plans]
        described = [self.descriptive_columns(plan) for plan in plans]
        for row, caption in self.block.rows:
            if len(problems) > _MOST_PROBLEMS:
                return
            if overflow := grid.overflow(row, self.block.header.rows):
                problems.append(overflow)
                continue
            for plan, own, columns in zip(plans, stated, described, strict=True):
                if (entries := self.reader.read(plan, row)) is not None:
                    for key, text in own.items():
                        if key not in entries:
                            entries.put(key, text, text.origin)
                    self.name_band(entries, plan, caption)
                    entries.put("details", self.details(entries, plan, columns, row, caption), entries.origin)
                    yield entries

    def stated(self, plan: Plan) -> dict[str, Text]:
        """Inputs that stand in the heading of the level: its channel, its detector and its distance."""
        level, given, position = plan.level, self.setting.given, plan.position
        values = {
            "detector": level.heading.detector,
            "distance": level.heading.distance and f"{level.heading.distance} m",
        }
        for key, value in values.items():
            if value and key in given and not _same(key, value, given[key]):
                cause = f"the heading {quoted(level.title)} contradicts the test's `{key}`, {quoted(given[key])}"
                raise InputError.of(cause, "Correct one of the two.", level.origin, key)
        if position:
            values |= {"channel": position.channel, "label": position.label}
            if figure := figure_in(position.frequency):
                try:
                    values["frequency"] = self.reader.quantity(figure, position.frequency, level, None)
                except InputError as error:
                    raise error.placed(level.origin, "frequency") from None
        return {key: Text(value, level.origin, self.reader.grid.file) for key, value in values.items() if value}

    def name_band(self, entries: Entries, plan: Plan, caption: str) -> None:
        """A bare band number takes its technology from its heading or from the test, and from nowhere else."""
        band, of_test = entries.get("band"), self.setting.given.get("band", "")
        if band and _BARE_BAND.fullmatch(band):
            technology = _TECHNOLOGY.match(plan.inputs["band"][0].heading.name) or _TECHNOLOGY.match(of_test)
            if technology:
                entries["band"] = Text(f"{technology[0]} {band}", band.origin, band.file)
        elif not band and "channel" in entries and "frequency" not in entries:
            names = BAND_NAME.findall(caption)
            if not names and not of_test:
                names = BAND_NAME.findall(" ".join(self.block.titles))
            if len(set(names)) == 1:
                entries.put("band", Text(names[0], entries.origin, self.reader.grid.file), entries.origin)

    def descriptive_columns(self, plan: Plan) -> dict[str, Column | str]:
        """Each detail's column or key, under a name of its own and in the table's order."""
        placed: list[tuple[int, str, Column | str]] = [
            (plan.inputs[key][0].index if key in plan.inputs else plan.level.index, key.capitalize(), key)
            for key in _SHOWN_WHERE_THEY_DIFFER
        ]
        placed += [(column.index, _detail_name(column), column) for column in plan.details]
        named: dict[str, Column | str] = {}
        for _, name, source in sorted(placed, key=lambda item: item[0]):
            if isinstance(named.get(name), str) and named[name] not in plan.inputs:
                del named[name]
            if name not in named:
                named[name] = source
            elif isinstance(source, Column):
                named[f"{name} ({source.index + 1})"] = source
        return named

    def details(self, entries: Entries, plan: Plan, named: dict[str, Column | str], row: int, caption: str) -> Entries:
        details, cells = Entries(entries.origin), self.reader.grid.rows[row]
        if section := caption or (self.has_sections and self.block.titles and self.block.titles[-1]):
            details["Section"] = section
        for name, source in named.items():
            if isinstance(source, str):
                if source in entries:
                    details[name] = str(entries[source])
            elif is_fault(cell := cells[source.index]):
                self.reader.problems += refusal(cell).placed(self.reader.grid.origin(row, source.index), name).problems
            elif not is_blank(cell):
                unit = source.heading.unit if cell[-1].isdigit() else ""
                details[name] = " ".join([*cell.split(), unit]).strip()
        details.update(plan.position.details if plan.position else ())
        return details


def _detail_name(column: Column) -> str:
    heading = column.heading
    name = (heading.name if heading.unit and not heading.chain else heading.text).rstrip(":") or column.title
    return name.replace("_", " ").capitalize() if name.islower() else name


def _same(key: str, stated: str, given: str) -> bool:
    if key == "detector":
        return squeezed(stated) == _DETECTORS.get(squeezed(given), squeezed(given))
    try:
        return parse_quantity(stated, [Kind.LENGTH]).to("m") == parse_quantity(given, [Kind.LENGTH]).to("m")
    except InputError:
        return True  # the test's own mistake is reported where it stands
