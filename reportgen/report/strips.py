"""A table's rows as placed text, in strips of a few rows. A PDF's pages break between strips."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

LINE_HEIGHT_EM = 1.25  # these three are as in the style sheet, which sets the same rows in HTML
PADDING_PT = 1.3
RULE_PT = 0.4

_LINES_IN_A_STRIP = 4
_MOST_LINES_UNBROKEN = 30


class Run(NamedTuple):
    left: int  # thousandths of an em
    text: str
    verdict: str = ""  # gives it a colour


class Line(NamedTuple):
    runs: list[Run]
    opens_row: bool
    closes_row: bool
    is_shaded: bool


class Strip(NamedTuple):
    size_pt: float
    lines: list[Line]

    def height_pt(self, line: Line) -> float:
        return LINE_HEIGHT_EM * self.size_pt + line.opens_row * PADDING_PT + line.closes_row * (PADDING_PT + RULE_PT)


def strips_of(rows: Iterable[Sequence[Line]], size_pt: float) -> list[Strip]:
    """Rows stay whole unless they are very tall, and the last one is never alone at the top of a page."""
    batches = list(_batches(rows))
    if len(batches) > 1 and len(batches[-1]) == 1:
        batches[-2:] = [batches[-2] + batches[-1]]
    return [Strip(size_pt, lines) for lines in batches]


def _batches(rows: Iterable[Sequence[Line]]) -> Iterator[list[Line]]:
    batch: list[Line] = []
    for row in rows:
        for line in row:
            batch.append(line)
            if len(batch) >= (_LINES_IN_A_STRIP if line.closes_row else _MOST_LINES_UNBROKEN):
                yield batch
                batch = []
    if batch:
        yield batch
