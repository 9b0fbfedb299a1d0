"""Gives each row what its test, its antenna and the case hold for it."""

from collections.abc import Iterator
from typing import Any

from reportgen.case.hardware import Antenna
from reportgen.case.measurements import Inputs, Row, Test
from reportgen.case.model import Case
from reportgen.common.errors import InputError, Problem, did_you_mean, quoted
from reportgen.common.nodes import Entries

_ANTENNA_KEYS = {"antenna", "antennas", "antenna_gain"}
_INPUT_KEYS = frozenset(Inputs.model_fields) - {"node"}


def completed_rows(row: Row, test: Test, case: Case, antennas: dict[str, Antenna | None]) -> Iterator[Row]:
    """The row as it is calculated: once, or once for each of several antennas.

    Its `node` holds exactly the keys in force, so that the checks of presence can rely on it.
    """
    # A row that names its own antenna or gain replaces the test's, whichever key that used.
    overridden = _ANTENNA_KEYS if _ANTENNA_KEYS & row.node.keys() else set()
    node = row.node.without()
    values: dict[str, Any] = {"node": node, "details": test.details | row.details}
    for key, typed in test.node.items():
        if key in _INPUT_KEYS and key not in node and key not in overridden:
            node.put(key, typed, test.origin_of(key))
            values.setdefault(key, getattr(test, key))
    if "uncertainty" not in node:
        values["uncertainty"] = getattr(case.uncertainty, test.method)
    merged = row.model_copy(update=values)
    if len(rivals := sorted(_ANTENNA_KEYS & node.keys())) > 1:
        cause = f"`{rivals[0]}` and `{rivals[1]}` both give the gain"
        raise InputError.of(cause, "Keep one of the two.", node.origin_of(rivals[1]), rivals[1])
    names = merged.antennas or ((merged.antenna,) if merged.antenna else ())
    if not names:
        if rivals:  # a mistyped name has been reported; the gain is not missing as well
            node.setdefault("antenna_gain", None)
        yield merged
    for name in names:
        if name not in antennas:
            cause = f"there is no antenna {quoted(name)}"
            raise InputError.of(cause, did_you_mean(name, antennas), node.origin_of(rivals[0]), rivals[0])
        if antenna := antennas[name]:
            yield _with_antenna(merged, name, antenna, own_feed_loss="feed_loss" in row.node and not overridden)


def _with_antenna(row: Row, name: str, antenna: Antenna, own_feed_loss: bool) -> Row:
    node = row.node.without()
    node.put("antenna_gain", antenna.node["gain"], antenna.origin_of("gain"))
    values: dict[str, Any] = {"node": node, "antenna": name, "antenna_gain": antenna.gain}
    if antenna.feed_loss and not own_feed_loss:
        if "feed_loss" in node:
            cause = f"the antenna {quoted(name)} has a feed loss too"
            raise InputError.of(cause, "Give it in one place.", node.origin_of("feed_loss"), "feed_loss")
        node.put("feed_loss", antenna.node["feed_loss"], antenna.origin_of("feed_loss"))
        values["feed_loss"] = antenna.feed_loss
    if len(row.antennas) > 1:
        values["details"] = row.details | {"Antenna": name}
    return row.model_copy(update=values)


def blank_problems(node: Any) -> Iterator[Problem]:
    """A blank loss or rule would silently count as none, so inputs may not be blank."""
    if isinstance(node, Entries):
        for key, value in node.items():
            if value in (None, []) and key in _INPUT_KEYS and key not in ("label", "details", "screenshots"):
                yield Problem("it has no value", "Give one, or remove the key.", node.origin_of(key), key)
