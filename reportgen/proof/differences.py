"""How a stored record differs from the one that its inputs give today."""

import json
import math
from collections.abc import Iterator
from itertools import islice
from typing import Any, Literal, NamedTuple

from reportgen.common.errors import quoted

MOST_OF_A_KIND = 5

Kind = Literal["result", "limit", "judgement", "wording"]
Path = tuple[str | int, ...]

_MOST_SEARCHED = 100_000
_ABSENT = object()
# Every release writes these, so that no release can explain their absence.
_PERMANENT = {
    *("format", "verdict", "draft", "tests", "measurements", "results", "steps", "checks", "exposure", "findings"),
    *("conducted", "eirp", "erp", "field_strength", "frequency_mhz", "inputs", "result", "value", "unit"),
    *("rule", "quantity", "limit", "margin_db", "density_mw_cm2", "limit_mw_cm2", "code", "blocking"),
}
_WORDING = {"findings", "waived", "draft", "reason", "note", "notes", "formula"}
_LIMITS = {"checks", "limit_mw_cm2", "exemptions"}
_FOLLOWING_FROM_LIMITS = {"verdict", "margin_db", "ratio", "compliance_distance_cm", "largest_antennas"}


class Difference(NamedTuple):
    path: Path
    stored: Any
    recomputed: Any

    @property
    def kind(self) -> Kind:
        keys = set(self.path)
        if keys & _WORDING:
            return "wording"
        if keys & _FOLLOWING_FROM_LIMITS:
            return "judgement"
        return "limit" if keys & _LIMITS else "result"

    def __str__(self) -> str:
        place = "".join(f"[{part}]" if isinstance(part, int) else f".{part[:60]}" for part in self.path).lstrip(".")
        return f"{place} is stored as {_shown(self.stored)} and recomputes as {_shown(self.recomputed)}"


def differences_by_kind(stored: Any, recomputed: Any, allow_new_keys: bool) -> dict[Kind, list[Difference]]:
    """With `allow_new_keys`, a key that only one of the two has is taken for a later release's."""
    found: dict[Kind, list[Difference]] = {}
    for difference in islice(_differences(stored, recomputed, (), allow_new_keys), _MOST_SEARCHED):
        found.setdefault(difference.kind, []).append(difference)
    return found


def _differences(stored: Any, recomputed: Any, path: Path, allow_new_keys: bool) -> Iterator[Difference]:
    if isinstance(stored, dict) and isinstance(recomputed, dict):
        for key in recomputed | stored:
            if not allow_new_keys or key in _PERMANENT or (key in stored and key in recomputed):
                pair = stored.get(key, _ABSENT), recomputed.get(key, _ABSENT)
                yield from _differences(*pair, (*path, key), allow_new_keys)
    elif isinstance(stored, list) and isinstance(recomputed, list) and len(stored) == len(recomputed):
        for index, pair in enumerate(zip(stored, recomputed, strict=True)):
            yield from _differences(*pair, (*path, index), allow_new_keys)
    elif stored != recomputed and not _is_dust(stored, recomputed):
        yield Difference(path, stored, recomputed)


def _is_dust(stored: Any, recomputed: Any) -> bool:
    """Another processor's logarithm may differ in its last digit."""
    are_numbers = isinstance(stored, float) and isinstance(recomputed, float)
    return are_numbers and math.isclose(stored, recomputed, rel_tol=1e-10, abs_tol=1e-9 * (abs(recomputed) > 1e-6))


def _shown(value: Any) -> str:
    if value is _ABSENT:
        return "nothing"
    if isinstance(value, list | dict):
        return f"{len(value)} item{'s' * (len(value) != 1)}"
    return quoted(value) if isinstance(value, str) else json.dumps(value)[:60]
