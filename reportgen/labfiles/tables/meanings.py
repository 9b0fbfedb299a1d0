"""Which case key each column fills. Words such as "Gain", "Level" and "Result" depend on the test."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from reportgen.common.errors import InputError, Problem, quoted
from reportgen.common.units import Kind, Unit
from reportgen.labfiles.tables.headers import Column
from reportgen.labfiles.tables.headings import known_unit, squeezed
from reportgen.labfiles.tables.values import is_blank, is_missing, is_number, unit_in
from reportgen.labfiles.tables.vocabulary import LEVEL_ROLES, RESULT_ROLES

DETAILS = "details"
UNUSED = "not used"

_CORRECTIONS = {"correction", "cable_loss", "attenuation", "amplifier_gain", "antenna_factor", "receive_gain"}
_VERDICT = re.compile(r"(pass(ed)?|fail(ed)?|compl(y|ies|iant)|compiles|ok|合格|不合格)\W*", re.I)
_DETECTOR = re.compile(r"pk|peak|qp|quasi.?peak|avg?|average|rms", re.I)
_POLARISATION = re.compile(r"h|v|horizontal|vertical", re.I)


@dataclass(frozen=True)
class Setting:
    """What the test says: its method, and its own keys with their text."""

    method: str
    given: Mapping[str, str] = field(default_factory=dict)


class Meanings:
    """`keys` gives each column a case key, DETAILS or UNUSED. `samples` are some of each column's cells."""

    def __init__(self, samples: Mapping[Column, Sequence[str]], setting: Setting) -> None:
        self.samples = {column: [cell for cell in cells if not is_blank(cell)] for column, cells in samples.items()}
        self.setting = setting
        self.keys: dict[Column, str] = {}
        self.by_role: dict[str, list[Column]] = defaultdict(list)
        self.problems: list[Problem] = []
        for column in samples:
            if column.heading.chosen:
                self.keys[column] = {"detail": DETAILS, "ignore": UNUSED}.get(column.heading.role, column.heading.role)
            else:
                self.by_role[self.role_by_content(column)].append(column)
        self.chosen = set(self.keys.values()) - {DETAILS, UNUSED}
        self.present = self.chosen | self.by_role.keys()
        self.assign_gains()
        getattr(self, f"assign_{setting.method}")()
        self.assign_the_rest()
        if self.problems:
            raise InputError(self.problems)

    def unit_of(self, column: Column) -> Unit | None:
        return known_unit(column.heading.unit) or next(filter(None, map(unit_in, self.samples[column])), None)

    def is_numeric(self, column: Column) -> bool:
        cells = [cell for cell in self.samples[column] if not is_missing(cell)]
        return 2 * sum(map(is_number, cells)) >= len(cells)

    def all_match(self, column: Column, pattern: re.Pattern[str]) -> bool:
        return bool(self.samples[column]) and all(map(pattern.fullmatch, self.samples[column]))

    def role_by_content(self, column: Column) -> str:
        heading, role = column.heading, column.heading.role
        if role in ("", "result", "remark") and self.all_match(column, _VERDICT):
            return "verdict"
        if role == "result" and not self.unit_of(column) and not self.is_numeric(column):
            return "verdict"
        if role == "remark":
            return "detector" if self.all_match(column, _DETECTOR) else "detail"
        if role == "bandwidth" and not self.is_numeric(column):  # HT20
            return "group"
        if role == "antenna" and self.all_match(column, _POLARISATION):
            return "detail"
        if role == "channel" and not any(re.search(r"\d", cell) or is_missing(cell) for cell in self.samples[column]):
            return "channel_name"
        if not role:
            return "other" if heading.unit or self.is_numeric(column) else "detail"
        if role == "path_loss":  # over the air, it is the lab's own figure for what is calculated here
            return "cable_loss" if self.setting.method == "conducted" else "other"
        return "numeric_gain" if "numeric" in heading.word and not self.unit_of(column) else role

    def give(self, key: str, *roles: str) -> bool:
        """Give the columns of these roles a key, unless `columns` names another for it."""
        columns = [column for role in roles for column in self.by_role.pop(role, ())]
        self.keys.update(dict.fromkeys(columns, UNUSED if key in self.chosen else key))
        return bool(columns)

    def refuse(self, role: str, cause: str, remedy: str) -> None:
        for column in self.by_role.pop(role, ()):
            self.problems.append(Problem(f"{quoted(column.title)} {cause}", remedy, column.origin))

    def has(self, *keys: str) -> bool:
        return any(key in self.present or key in self.setting.given for key in keys)

    def assign_gains(self) -> None:
        method = self.setting.method
        if method == "substitution" and not self.has("substitution_gain"):
            self.give("substitution_gain", "gain")
        receives = method == "radiated" or (method == "field_strength" and "reading" in self.present)
        if receives and not self.has("correction", "antenna_factor", "receive_gain"):
            remedy = "Name it as `receive_gain` or `antenna_gain` under `columns`."
            self.refuse("gain", "could be the gain of the receive antenna or of the product's", remedy)
        self.give("antenna_gain", "gain", "directional_gain")
        if not self.has("gain", "directional_gain", "antenna_gain", "antenna", "antennas"):
            self.give("antenna_gain", "numeric_gain")

    def assign_reading(self, *roles: str) -> bool:
        """The first of these roles that the table has is the reading."""
        return "reading" in self.chosen or any(self.give("reading", role) for role in roles)

    def assign_conducted(self) -> None:
        remedy = "Under `columns`, name it as `attenuation` to add it, or under `ignore` if the level includes it."
        self.refuse("correction", "may or may not be part of the level already", remedy)
        if self.present & _CORRECTIONS:  # a power beside a reading and its losses is their sum
            if not self.assign_reading("reading", "power", "level", "total"):
                self.refuse_as_corrected("result")
        elif not self.give("reading", "reading", "power"):
            self.assign_reading("total", "level", "result")
        readings = [column for column, key in self.keys.items() if key == "reading"]
        if len(readings) == 1 and "reading" not in self.chosen:
            self.give("reading", "total")  # one chain is not the total: the clash is reported
        if not readings and "trace" not in self.present:
            self.give("reading", "tune_up")

    def refuse_as_corrected(self, *roles: str) -> None:
        remedy = "Under `columns`, name it as `reading` if it is raw; if not, list the corrections under `ignore`."
        for role in roles:
            self.refuse(role, "may or may not include the corrections beside it", remedy)

    def assign_radiated(self) -> None:
        raw: tuple[str, ...] = () if self.present & _CORRECTIONS else ("level",)
        if any(column.heading.word == "power" for column in self.by_role.get("power", ())):
            raw = ("power", *raw)
        if not self.assign_reading("reading", *raw):
            self.refuse_as_corrected("level")
        elif self.has("correction") and "correction_gives" not in self.present:
            gives = "erp" if squeezed(self.setting.given.get("correction_gives", "")) == "erp" else "eirp"
            if f"reported_{gives}" not in self.present:
                self.give(f"reported_{gives}", "level", "result")

    def assign_field_strength(self) -> None:
        for role in ("level", "result"):
            for column in self.by_role.pop(role, ()):
                unit = self.unit_of(column)
                self.by_role["field_strength" if not unit or unit.kind is Kind.FIELD else role].append(column)
        if "field_strength" in self.chosen:
            self.give(UNUSED, "reading", "field_strength")
        elif self.assign_reading("reading", "level"):
            self.give("reported_field_strength", "field_strength")
        elif not self.give("field_strength", "field_strength"):
            self.give("field_strength", "result")  # its unit is refused, by name
        if "field_strength" in self.keys.values():
            remedy = "If the level includes it, list it under `ignore` in `columns`. If it is raw, head it dBuV."
            for role in sorted(_CORRECTIONS):
                self.refuse(role, "would be counted twice, since the level is already a field strength", remedy)

    def assign_substitution(self) -> None:
        if not self.has("generator_level"):
            # Some labs call the generator's level PMea, or give it at the antenna's terminals.
            for column in list(self.by_role.get("reading", ())):
                word = column.heading.word
                if word == "pmea" or (word.startswith("levelat") and not self.has("cable_loss")):
                    self.by_role["reading"].remove(column)
                    self.keys[column] = "generator_level"
        # Alone, the reading is only what the generator was set to match.
        self.give("reading" if self.has("substitution_reading") else UNUSED, "reading")

    def assign_the_rest(self) -> None:
        self.give(DETAILS if self.has("label") else "label", "channel_name")
        if "antenna_gain" in {*self.keys.values(), *self.setting.given}:
            self.give(DETAILS, "antenna")
        if "reading" in self.keys.values():
            self.give(DETAILS, "trace")
        if not self.has("duty_cycle", "on_time"):
            remedy = "Give `duty_cycle` in %. If the level includes the factor, list it under `columns: {ignore: …}`."
            self.refuse("duty_factor", "is a duty-cycle correction, which would be left out", remedy)
        self.give(DETAILS, "detail", "group")
        self.give("published" if any(self.quantity_columns()) else UNUSED, "published")
        self.give(UNUSED, "other", "limit", "verdict", "numeric_gain", "duty_factor")
        self.give(UNUSED, *(LEVEL_ROLES - {"generator_level", "tune_up", "trace"}))
        for role in list(self.by_role):
            self.give(role, role)
        for column, key in self.keys.items():
            if key in RESULT_ROLES and not column.heading.chosen and (column.heading.chain or not self.unit_of(column)):
                self.keys[column] = UNUSED

    def quantity_columns(self) -> Iterator[Column]:
        """Columns that say, row by row, whether a published result is ERP or EIRP."""
        return (column for column in self.samples if self.all_match(column, re.compile("ei?rp", re.I)))
