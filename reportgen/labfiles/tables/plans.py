"""How each row of a block is read: its columns by key, checked once against their headings."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from reportgen.common.errors import InputError, Problem, quoted
from reportgen.common.units import Kind, Unit, parse_unit, units_of
from reportgen.labfiles.tables.cells import Grid
from reportgen.labfiles.tables.headers import Column
from reportgen.labfiles.tables.headings import Position, read_heading, squeezed
from reportgen.labfiles.tables.layout import Block
from reportgen.labfiles.tables.meanings import DETAILS, UNUSED, Meanings, Setting
from reportgen.labfiles.tables.values import figure_in
from reportgen.labfiles.tables.vocabulary import LEVEL_ROLES, QUANTITY_KEYS, RESULT_ROLES

CHAIN_KEYS = ("reading", "antenna_gain")
MAY_NAME_A_FILE = {"cable_loss", "attenuation", "amplifier_gain", "feed_loss", "antenna_factor"} | {
    f"{antenna}_gain" for antenna in ("antenna", "receive", "substitution")
}

_SAMPLED_ROWS = 200
_LEVEL_KEYS = ("generator_level", "field_strength", "reading", "trace")
_USUAL_HEADING = {
    "substitution": ("generator_level", "S.G. level (dBm)"),
    "field_strength": ("field_strength", "Field strength (dBuV/m) or Reading (dBuV)"),
}


@dataclass
class Plan:
    """Where channels run across the page, a block has one plan for each. So too for detectors side by side."""

    position: Position | None
    origin: str = ""  # of the heading that states the position
    inputs: dict[str, list[Column]] = field(default_factory=dict)  # several columns are chains
    details: list[Column] = field(default_factory=list)
    unused: list[Column] = field(default_factory=list)
    twins: list[tuple[str, Column, Column]] = field(default_factory=list)  # one input again, in another unit
    units: dict[Column, Unit | None] = field(default_factory=dict)
    quantity: Column | None = None  # says whether a published result is ERP or EIRP
    beside: list[Column] = field(default_factory=list)  # the levels that the other detectors read

    @property
    def level(self) -> Column:
        return next(self.inputs[key] for key in (*_LEVEL_KEYS, *self.inputs) if key in self.inputs)[0]


def plans_for(grid: Grid, block: Block, setting: Setting) -> list[Plan]:
    columns = [*block.header.columns, *block.footers]
    rows = [row for row, _ in block.rows[:: max(1, len(block.rows) // _SAMPLED_ROWS)]]
    samples = {
        column: [grid.rows[row][column.index] for row in (rows if column.value_row is None else [column.value_row])]
        for column in columns
        if column.heading.text or any(grid.rows[row][column.index] for row, _ in block.rows)
    }
    positions = dict.fromkeys(level.heading.position for level in block.header.levels if level.heading.position)
    plans = []
    for position in positions or [None]:
        own = {column: cells for column, cells in samples.items() if column.heading.position in (None, position)}
        whole = Meanings(own, setting)
        plans += _plans_by_detector(position, own, whole) or [_plan(position, whole)]
    plans[0].unused += [column for column in samples if column.heading.position not in (None, *positions)]
    return plans


def _plans_by_detector(position: Position | None, samples: dict[Column, list[str]], whole: Meanings) -> list[Plan]:
    """Peak and Average side by side are two measurements, unless `columns` names one. Else there are no plans."""
    levels = [column for column in samples if column.heading.role in LEVEL_ROLES | RESULT_ROLES]
    read = [column for column in levels if whole.keys[column] in ("reading", "field_strength")]
    if not read or "detector" in whole.keys.values() or any(c.heading.chosen or not c.heading.detector for c in read):
        return []
    # A bare "Average" beside "Peak power" is a power too.
    units = {whole.unit_of(column) for column in read}
    read += [column for column in levels if column.heading.is_only_detector and whole.unit_of(column) in units]
    detectors = dict.fromkeys(column.heading.detector for column in sorted(read, key=lambda column: column.index))
    if len(detectors) < 2:
        return []
    plans = []
    for detector in detectors:
        others = {column for column in levels if column.heading.detector not in ("", detector)}
        own = {column: cells for column, cells in samples.items() if column not in others}
        plans.append(_plan(position, Meanings(own, whole.setting)))
    for plan in plans:
        plan.beside = [other.level for other in plans if other is not plan]
    plans[0].unused += [column for column in levels if column.heading.detector not in ("", *detectors)]
    return plans if all(plan.level.heading.detector for plan in plans) else []


def _plan(position: Position | None, meanings: Meanings) -> Plan:
    plan = Plan(position, quantity=next(meanings.quantity_columns(), None))
    by_key: dict[str, list[Column]] = defaultdict(list)
    for column in meanings.samples:
        by_key[meanings.keys[column]].append(column)
    plan.details, plan.unused = by_key.pop(DETAILS, []), by_key.pop(UNUSED, [])
    problems = list(_missing_level(by_key, meanings))
    for key, columns in by_key.items():
        try:
            plan.inputs[key] = _one_input(key, columns, plan, meanings)
            plan.units |= {column: _unit(key, column, meanings) for column in columns if column not in plan.unused}
        except InputError as error:
            problems.extend(error.placed(columns[-1].origin, key).problems)
    if problems or (problems := [*_position_problems(plan), *_heading_problems(plan, meanings.setting)]):
        raise InputError(problems)
    plan.origin = plan.level.origin
    return plan


def _missing_level(by_key: dict[str, list[Column]], meanings: Meanings) -> Iterator[Problem]:
    method, columns = meanings.setting.method, list(meanings.samples)
    key, usual = _USUAL_HEADING.get(method, ("reading", "Reading (dBm)"))
    if not by_key or not {*by_key, *meanings.setting.given} & set(_LEVEL_KEYS):
        found = ", ".join(quoted(column.title, 30) for column in columns[:20])
        yield Problem(
            f"no column holds the {key.replace('_', ' ')} of a {method} test; the headings are {found}",
            f"Head it {usual}, or name it: `columns: {{{key}: HEADING}}`. Or check `method`.",
            columns[0].origin if columns else "",
        )


def _one_input(key: str, columns: list[Column], plan: Plan, meanings: Meanings) -> list[Column]:
    in_decibels = [column for column in columns if (unit := meanings.unit_of(column)) and unit.in_decibels]
    if key in RESULT_ROLES:  # published in dBm and in watts
        kept = (in_decibels or columns)[:1]
        plan.unused += [column for column in columns if column not in kept]
        return kept
    for column in columns if key in ("reading", "generator_level", "tune_up") else ():
        unit = meanings.unit_of(column)
        same = [other for other in in_decibels if _identity(other) == _identity(column)]
        if unit and not unit.in_decibels and len(same) == 1:
            plan.twins.append((key, same[0], column))
    columns = [column for column in columns if all(column is not twin for _, _, twin in plan.twins)]
    chains = [column.heading.chain for column in columns]
    if len(columns) > 1 and not (key in CHAIN_KEYS and all(chains) and len(set(chains)) == len(chains)):
        first, second = columns[:2]
        raise InputError.of(
            f"two columns give this input: {quoted(first.title)} in {first.origin} and {quoted(second.title)}",
            f"Name the one to use: `columns: {{{key}: HEADING}}`. A list of headings names transmit chains.",
        )
    return sorted(columns, key=lambda column: column.heading.chain.zfill(2))


def _identity(column: Column) -> tuple[str, str]:
    return column.heading.word, column.heading.chain


def _unit(key: str, column: Column, meanings: Meanings) -> Unit | None:
    """The heading's unit, if it has one that suits the key."""
    kinds, title = QUANTITY_KEYS.get(key), quoted(column.title)
    if not column.heading.unit:
        figures = [figure for cell in meanings.samples[column] if (figure := figure_in(cell))]
        if kinds and figures and not any(figure.unit or figure.aside for figure in figures):
            if "numeric" in column.heading.word:
                remedy = "Give the gain in dBi, which is 10 log10 of this number, in a column or as `antenna_gain`."
                raise InputError.of(f"the column {title} has no unit: it is a linear gain", remedy, column.origin)
            raise InputError.of(
                f"the column {title} has no unit",
                f"Put {units_of(kinds)} in its heading, or give `columns: {{{key}: {{column: …, unit: …}}}}`.",
                column.origin,
            )
        return None
    unit = parse_unit(column.heading.unit)
    if key == "antenna_factor" and unit.kind is Kind.RATIO:  # the name says what labs leave off the unit
        return parse_unit("dB/m")
    if kinds and unit.kind not in kinds:
        cause = f"the column {title} holds {unit.kind}, not {' or '.join(kinds)}"
        raise InputError.of(cause, f"Give it in {units_of(kinds)}, or check `columns`.", column.origin)
    return unit


def _position_problems(plan: Plan) -> Iterator[Problem]:
    """Beside a frequency column, "CH0" and "CH1" are more likely chains, whose powers must be summed."""
    position = plan.position or Position()
    clash = ("frequency", "channel") if position.channel or position.frequency else ()
    if key := next((key for key in clash if key in plan.inputs), None):
        yield Problem(
            f"{quoted(plan.level.title)} names a channel, and so does the column {quoted(plan.inputs[key][0].title)}",
            "If these columns are transmit chains, list them: `columns: {reading: [FIRST, SECOND]}`.",
            plan.level.origin,
        )


def _heading_problems(plan: Plan, setting: Setting) -> Iterator[Problem]:
    for key, columns in plan.inputs.items():
        for column in columns:
            if meant := _contradiction(key, column, setting):
                remedy = "Check `columns` and `method`, or correct the heading."
                yield Problem(f"the column {quoted(column.title)} holds {meant}", remedy, column.origin, key)
    gains, signals = plan.inputs.get("antenna_gain", []), squeezed(setting.given.get("signals", ""))
    is_directional = len(gains) == 1 and gains[0].heading.role == "directional_gain"
    if is_directional and len(plan.inputs.get("reading", ())) > 1 and signals != "uncorrelated":
        yield Problem(
            f"{quoted(gains[0].title)} already holds the array gain, which the chains would add again",
            "Give each antenna's own gain, or name the total power as `reading` under `columns`.",
            gains[0].origin,
            "antenna_gain",
        )


def _contradiction(key: str, column: Column, setting: Setting) -> str:
    """What a column that `columns` names really holds, where that rules its use out."""
    role = read_heading(column.heading.text).role if column.heading.chosen else ""
    if role == "limit" and key in (*_LEVEL_KEYS, *RESULT_ROLES):
        return "a limit or margin, not a measurement"
    if role not in ("reported_eirp", "reported_erp"):
        return ""
    quantity = role.removeprefix("reported_")
    if key == "reading" and setting.method == "radiated":  # with a correction of 0 dB, a finished result is judged
        fits = quantity == squeezed(setting.given.get("correction_gives", "eirp")) and "correction" in setting.given
    else:
        fits = key == role
    return "" if fits else quantity.upper()
