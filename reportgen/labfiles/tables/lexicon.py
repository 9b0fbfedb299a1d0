"""What headings mean in one table: the user's `columns` first, then case keys, then the names that labs use."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from reportgen.labfiles.tables.cells import column_letters
from reportgen.labfiles.tables.headings import Heading, read_heading, split_unit, squeezed
from reportgen.labfiles.tables.vocabulary import QUANTITY_KEYS, WORD_KEYS


class Choice(NamedTuple):
    """One entry of `columns`. `key` is a case key, `details` or `ignore`; `column` is a heading or a letter."""

    key: str
    column: str
    origin: str
    unit: str = ""
    chain: str = ""

    def names(self, heading: Heading) -> bool:
        wanted = squeezed(self.column)
        if self.unit_in_name and not split_unit(heading.text)[1]:  # "Pout (dBm)" supplies the unit that "Pout" lacks
            wanted = squeezed(split_unit(self.column)[0])
        return bool(wanted) and wanted in (squeezed(heading.text), heading.word, squeezed(split_unit(heading.text)[0]))

    @property
    def unit_in_name(self) -> str:
        return split_unit(self.column)[1]

    @property
    def is_letter(self) -> bool:
        return re.fullmatch("[A-Z]{1,2}", self.column) is not None


class Lexicon:
    def __init__(self, keys: Iterable[str] = (), choices: Sequence[Choice] = ()) -> None:
        self._keys = {squeezed(key): key for key in (*QUANTITY_KEYS, *WORD_KEYS, *keys)}
        self.choices = choices

    def heading(self, text: str, column: int | None = None) -> Heading:
        heading = read_heading(text)
        if choice := self.choice_for(heading, column):
            role = {"details": "detail"}.get(choice.key, choice.key)
            chain, position = (choice.chain, None) if choice.chain else (heading.chain, heading.position)
            unit = heading.unit or choice.unit or choice.unit_in_name
            return replace(heading, role=role, chosen=True, chain=chain, position=position, unit=unit)
        key = self._keys.get(heading.word)
        # "Antenna gain" in words is any antenna's. Only the key, as a case spells it, is surely the product's.
        if key and (not heading.role or "_" in heading.name):
            return replace(heading, role=key)
        return heading

    def choice_for(self, heading: Heading, column: int | None) -> Choice | None:
        if not self.choices:
            return None
        letters = "" if column is None or not heading.text else column_letters(column)
        by_letter = (choice for choice in self.choices if choice.is_letter and choice.column == letters)
        return next((choice for choice in self.choices if choice.names(heading)), None) or next(by_letter, None)
