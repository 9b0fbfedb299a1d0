"""Reads and checks a rule file. A lab's file may be a stranger's, so all in it is bounded."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from reportgen.case.conditions import QUANTITIES
from reportgen.case.fields import keyword
from reportgen.common.errors import InputError, Problem, did_you_mean, quoted
from reportgen.common.nodes import Entries
from reportgen.common.units import Kind
from reportgen.common.yaml_reader import read_yaml
from reportgen.limits import rule_values as read
from reportgen.limits.rule_values import Reader, amount, choice, flag, read_keys, several, words
from reportgen.limits.rules import Adjustment, Heading, Limit, Section, path_of

FORMAT = 1
MOST_CHARACTERS = 200_000
MOST_LIMITS = 500

_LEVELS = ("limit", "formula", "attenuation", "below_carrier", "see", "refuse")
_ADDED_UP = ("when", "notes")  # a group's and its member's both hold; of other keys, the member's


def _named(reader: Reader) -> Reader:
    return lambda node: read_keys(node, dict.fromkeys(read.mapping(node), reader))


def _adjustment(node: Any) -> Adjustment:
    readers: dict[str, Reader] = {
        **dict.fromkeys(("paragraph", "title", "statement", "section"), words),
        **dict.fromkeys(("claimed_by", "replaces", "notes"), several(words)),
        "formula": lambda text: read.formula(text, adjusts=True),
        "when": read.conditions,
    }
    return Adjustment(**read_keys(node, readers, ("paragraph", "title", "formula")))


_HEADING: dict[str, Reader] = {
    **dict.fromkeys(("format", "section", "title", "text_date", "source", "caution"), words),
    **dict.fromkeys(("only_if_named", "hopping_stations"), several(keyword)),
    "licensed": flag,
    "station_names": _named(several(keyword)),
    "adjustments": _named(_adjustment),
    "height_tables": _named(read.height_table),
    "limits": lambda node: node,
}
_LIMIT: dict[str, Reader] = {
    **dict.fromkeys(("paragraph", "title", "only_if_cited", "either", "see", "refuse", "remedy", "blame"), words),
    **dict.fromkeys(("statement", "caution", "text_date"), words),
    **dict.fromkeys(("cited_as", "applies_with", "notes"), several(words)),
    **dict.fromkeys(("stations", "not_for"), several(keyword)),
    **dict.fromkeys(("whole_emission", "optional", "separate_test", "part_in_band"), flag),
    **dict.fromkeys(("bands", "may_span"), read.megahertz),
    "emission": choice("carrier", "unwanted", "any"),
    "channels": read.channels,
    "when": read.conditions,
    "limit": amount(*read.LEVEL_KINDS, Kind.RATIO),
    "formula": read.formula,
    "unit": read.level_unit,
    "attenuation": read.attenuation,
    "below_carrier": read.below_carrier,
    "quantity": choice(*QUANTITIES, "emission_power", "peak_to_average"),
    "detector": several(choice("peak", "average", "quasi_peak")),
    "peak_allowance": amount(Kind.RATIO),
    "distance": amount(Kind.LENGTH),
    "reference_bandwidth": read.one_bandwidth,
    "narrowest_emission": amount(Kind.FREQUENCY),
    "near_edge": several(read.near_edge),
    "limits": lambda node: node,
}


def read_section(text: str, name: str, is_own: bool, look_up: Callable[[str], list[Limit]]) -> Section:
    """`look_up` gives the built-in limits under a citation, for `see`."""
    if len(text) > MOST_CHARACTERS:
        raise InputError.of(f"the rule file is longer than {MOST_CHARACTERS:,} characters", "Split it.", name)
    try:
        root = read.mapping(read_yaml(text, name))
        _check_format(root)
        given = read_keys(root, _HEADING, ("section", "title", "text_date", "limits"))
        if not path_of(given["section"]):
            raise InputError.of("it holds no name", "Write it as RSS-247.", root.origin_of("section"), "section")
        adjustments = {key: replace(each, name=key) for key, each in given.pop("adjustments", {}).items()}
        readers = _LIMIT | {
            "adjust": several(_one_named(adjustments)),
            "height_table": _one_named(given.pop("height_tables", {})),
        }
        del given["format"], given["limits"]
        return _Builder(Heading(**given, is_own=is_own), readers, look_up).section(root)
    except InputError as error:
        raise error.placed(name) from None


def _check_format(root: Entries) -> None:
    version = root.get("format")
    if version != str(FORMAT):
        cause = f"this release reads rule files of format {FORMAT}, and this one has {quoted(version or 'none')}"
        remedy = "Upgrade reportgen." if version else f"Start the file with `format: {FORMAT}`."
        raise InputError.of(cause, remedy, root.origin_of("format"), "format")


def _one_named(known: Mapping[str, Any]) -> Reader:
    def find(node: Any) -> Any:
        if (name := words(node)) not in known:
            raise InputError.of(f"the file defines no {quoted(name)}", did_you_mean(name, known))
        return known[name]

    return find


class _Builder:
    def __init__(self, heading: Heading, readers: dict[str, Reader], look_up: Callable[[str], list[Limit]]) -> None:
        self.heading, self.readers, self.look_up = heading, readers, look_up
        self.limits: list[Limit] = []
        self.problems: list[Problem] = []
        self.entries = 0

    def section(self, root: Entries) -> Section:
        self.add_group(root, {})
        if self.problems:
            raise InputError(self.problems)
        return Section(self.heading, tuple(self.limits))

    def add_group(self, group: Entries, inherited: dict[str, Any]) -> None:
        members = group["limits"]
        if not isinstance(members, list) or not members:
            remedy = "Start each limit with a dash."
            raise InputError.of("this must hold a list of limits", remedy, group.origin_of("limits"), "limits")
        for node in members:
            self.entries += 1
            if max(self.entries, len(self.limits)) > MOST_LIMITS:
                cause = f"the file sets more than {MOST_LIMITS} limits"
                self.problems.append(Problem(cause, "Split it.", self.heading.section))
                return
            try:
                self.add(node, inherited)
            except InputError as error:
                self.problems += error.placed(getattr(node, "origin", group.origin)).problems

    def add(self, node: Any, inherited: dict[str, Any]) -> None:
        own = read_keys(node, self.readers)
        values = inherited | own | {key: inherited.get(key, ()) + own.get(key, ()) for key in _ADDED_UP}
        if values.pop("limits", self) is not self:
            self.add_group(node, values)
            return
        key = f"{self.heading.section} #{self.entries}"
        limit = Limit(self.heading, key, node.origin, option=key if "either" in values else "", **values)
        if faults := [Problem(cause, remedy, node.origin_of(at), at) for at, cause, remedy in _faults(limit, values)]:
            raise InputError(faults)
        if limit.see:
            self.limits += [_taken_by(limit, other) for other in self.look_up(limit.see) if other.quantity]
        else:
            self.limits += [limit, _peak_cap(limit)] if limit.peak_allowance else [limit]


def _faults(limit: Limit, values: dict[str, Any]) -> Iterator[tuple[str, str, str]]:
    levels = [key for key in _LEVELS if key in values]
    if len(levels) != 1:
        yield "limit", f"the entry states {len(levels)} levels", f"Give exactly one of: {', '.join(_LEVELS)}."
        return
    needed = {"see": (), "refuse": ("remedy",), "formula": ("quantity", "unit")}.get(levels[0], ("quantity",))
    yield from ((key, f"`{levels[0]}` needs it", "Add it.") for key in needed if key not in values)
    if limit.emission == "carrier" and not limit.carrier_bands:
        yield "bands", "a limit on the carrier needs it", "Add `bands` or `channels`."
    if limit.bands and limit.channels:
        yield "channels", "`bands` is given too", "Keep one of the two."
    if limit.quantity and levels[0] not in ("see", "refuse"):
        yield from _quantity_faults(limit)


def _quantity_faults(limit: Limit) -> Iterator[tuple[str, str, str]]:
    kind = limit.stated_unit.kind if limit.stated_unit else Kind.POWER
    suited = {"field_strength": [Kind.FIELD], "peak_to_average": [Kind.RATIO]}
    if limit.below_carrier:
        if limit.quantity != "emission_power":
            yield "quantity", "a relative limit takes the quantity of the row", "Write emission_power."
    elif kind not in suited.get(limit.quantity, [Kind.POWER, Kind.DENSITY]):
        yield "quantity", f"{limit.quantity} cannot be limited by {kind}", "Check the quantity and the unit."
    if (limit.quantity == "field_strength") != (limit.distance is not None):
        yield "distance", "a field strength needs it, and no other limit takes it", "Add it or remove it."
    if limit.height_table and (kind not in (Kind.POWER, Kind.DENSITY) or not limit.limit):
        yield "height_table", "it steps a power", "Give `limit` as the power of the first step."
    if limit.peak_allowance and "average" not in limit.detector:
        yield "peak_allowance", "it is added to an average limit", "Add `detector: average`."
    if limit.near_edge and not limit.reference_mhz:
        yield "near_edge", "it narrows a reference bandwidth", "Add `reference_bandwidth`."


def _peak_cap(average: Limit) -> Limit:
    """The peak limit that goes with an average one."""
    assert average.peak_allowance
    step = Adjustment(
        paragraph=average.paragraph if average.heading.is_own else "(b)",
        section="" if average.heading.is_own else "15.35",
        title="Peak limit",
        formula=f"L + {average.peak_allowance.value:g}",
        statement=f"plus {average.peak_allowance} for the peak",
    )
    changes: dict[str, Any] = {"detector": ("peak",), "adjust": (*average.adjust, step), "is_peak_cap": True}
    return replace(average, key=f"{average.key} peak", **changes)


def _taken_by(entry: Limit, other: Limit) -> Limit:
    """Another section's level and way of measuring, for those whom `entry` binds."""
    binding = (
        *("applies_with", "only_if_cited", "emission", "bands", "channels", "may_span"),
        *("whole_emission", "stations", "not_for", "either", "option", "optional", "separate_test"),
    )
    changes = {name: getattr(entry, name) for name in binding}
    return replace(other, when=entry.when + other.when, notes=entry.notes + other.notes, taken_by=entry, **changes)
