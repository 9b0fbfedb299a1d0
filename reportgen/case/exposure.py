"""The RF exposure section."""

from collections.abc import Iterator
from typing import Annotated, Any, Self

from pydantic import model_validator

from reportgen.case.fields import (
    Context,
    Frequency,
    Length,
    Magnitude,
    Model,
    Percentage,
    Power,
    Read,
    Several,
    Words,
    one_of,
    optional,
    quantity,
    required,
    single,
)
from reportgen.common.errors import InputError, Problem, quoted
from reportgen.common.nodes import Text
from reportgen.common.units import Kind, Quantity

Groups = tuple[tuple[Text, ...], ...]

_LEVELS = ("power", "eirp", "erp")


def _read_groups(node: Any, _: Context) -> Groups:
    if not isinstance(node, list) or not all(isinstance(group, list) for group in node):
        remedy = "Write [[name, name], [name, name]], or [] if no two transmit together."
        raise InputError.of("this must hold a list of groups, each a list of names", remedy)
    groups = tuple(tuple(single(name) for name in group) for group in node)
    for group, typed in zip(groups, node, strict=True):
        if len(group) < 2 or len({name.strip() for name in group}) < len(group):
            remedy = "Name two or more transmitters in each group, each once."
            raise InputError.of("this is not a group of transmitters", remedy, getattr(typed, "origin", ""))
    return groups


_GROUPS_SCHEMA = {"type": "array", "items": {"type": "array", "minItems": 2, "items": {"type": ["string", "number"]}}}


class Transmitter(Model):
    name: Words = required("What the report calls it, and how `simultaneous` names it.")
    frequency: Frequency = required("Its worst-case frequency.")
    power: Power | None = optional("Its output power, before the feed loss. Or give `eirp` or `erp`.")
    eirp: Power | None = optional("Its EIRP, in place of `power`.")
    erp: Power | None = optional("Its ERP, in place of `power`.")
    antenna_gain: Annotated[Quantity, quantity(Kind.GAIN)] | None = optional(
        "In dBi or dBd. With `eirp` or `erp` it gives the output power, which two exemptions need."
    )
    feed_loss: Magnitude | None = optional("The loss between transmitter and antenna.")
    duty_cycle: Percentage | None = optional("The highest share of time that it can transmit, by its design.")
    tune_up_tolerance: Magnitude | None = optional("Added to the power, EIRP or ERP.")
    distance: Length | None = optional("Its own separation from people, if not that of the section.")

    @model_validator(mode="after")
    def _refuse_unclear_level(self) -> Self:
        if problems := list(self._level_problems()):
            raise InputError(problems)
        return self

    def _level_problems(self) -> Iterator[Problem]:
        levels = [key for key in _LEVELS if getattr(self, key)]
        if not levels:
            yield Problem("the transmitter has no power", "Give `power` and `antenna_gain`, or `eirp`, or `erp`.")
        elif len(levels) > 1:
            cause = f"`{levels[0]}` and `{levels[1]}` both give the level"
            yield Problem(cause, "Keep one of the two.", self.origin_of(levels[1]), levels[1])
        for key in ("power", "feed_loss"):
            if getattr(self, key) and not self.antenna_gain:
                yield Problem("it needs `antenna_gain`", "Add the gain, in dBi or dBd.", self.origin_of(key), key)
        for key, value in self.node.items():
            if value is None and key in ("tune_up_tolerance", "distance"):  # a blank would understate the exposure
                yield Problem("it has no value", "Give one, or remove the key.", self.origin_of(key), key)


class Exposure(Model):
    distance: Length = required("The least separation between the antenna and people.")
    population: Annotated[
        str,
        one_of(
            "general", "occupational", general_population="general", uncontrolled="general", controlled="occupational"
        ),
    ] = optional("Whose limits apply. Consumer devices take general, the default.", "general")
    transmitters: Several[Transmitter] = optional("Left out, there is one for each test with a carrier.", ())
    simultaneous: Annotated[Groups, Read(_read_groups, _GROUPS_SCHEMA)] | None = optional(
        "The groups of transmitters that can transmit together; [] for none. Left out, all are taken to."
    )

    @model_validator(mode="after")
    def _refuse_repeated_names(self) -> Self:
        seen: set[str] = set()
        for transmitter in self.transmitters:
            if transmitter.name in seen:
                cause = f"two transmitters are named {quoted(transmitter.name)}"
                raise InputError.of(cause, "Give each its own name.", transmitter.origin_of("name"), "name")
            seen.add(transmitter.name)
        return self
