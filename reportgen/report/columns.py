"""One number of decimals for each column of a table: as few as let every row follow as printed."""

import math
from collections.abc import Hashable, Iterable, Sequence
from itertools import cycle

from reportgen.equations.working import Step, Term
from reportgen.report.digits import MOST_EVEN_DECIMALS, Digits, Places
from reportgen.report.notation import signed

Cell = tuple[Hashable, Term | None, Digits]  # the column, the number, and its row's digits


def even_out(rows: Sequence[Digits], cells: Iterable[Cell], watts: Iterable[Sequence[Step]] = ()) -> bool:
    """Settle the rows together. `watts` are columns, with a step for each row. True if a column needed extra digits."""
    columns: dict[Hashable, Places] = {}
    for column, term, digits in cells:
        if term:
            digits.join(term, columns.setdefault(column, Places()))
    fewest = {places: places.decimals for places in columns.values()}
    _settle(rows)
    _trim(rows, fewest)
    for steps in watts:
        # A third digit of watts is as fine as 0.01 dB. Losing it beats a false precision in all before it.
        if not any(_watts_follow(rows, steps, significant) for significant in (3, 2)):
            _watts_follow(rows, steps, 3)
            _settle(rows)
            _trim(rows, fewest)
    return any(places.decimals > decimals for places, decimals in fewest.items())


def even_texts(numbers: Iterable[tuple[Term | None, Digits]], missing: str = "") -> list[str]:
    """A column as it prints. Exact numbers are filled up with zeros: 1880.0 under 1850.7."""
    cells = [(term, digits.text(term) if term else "") for term, digits in numbers]
    counts = [len(text.partition(".")[2]) for _, text in cells]
    most = max((count for count in counts if count <= MOST_EVEN_DECIMALS), default=0)
    texts = []
    for (term, text), count in zip(cells, counts, strict=True):
        is_short = term and count < most and math.isclose(float(text), term.value, rel_tol=1e-12, abs_tol=1e-12)
        texts.append(signed(text + "." * (count == 0) + "0" * (most - count) if is_short else text) or missing)
    return texts


def _settle(rows: Sequence[Digits]) -> None:
    settled_in_a_run = 0
    for digits in cycle(rows):
        settled_in_a_run = 1 if digits.settle() else settled_in_a_run + 1
        if settled_in_a_run == len(rows):
            return


def _trim(rows: Sequence[Digits], fewest: dict[Places, int]) -> None:
    """Take back the digits that a later one made needless, from the last column first."""
    for places in reversed(fewest):
        settled = places.decimals
        places.decimals = fewest[places]
        while places.decimals < settled and not all(digits.is_settled() for digits in rows):
            places.decimals += 1


def _watts_follow(rows: Sequence[Digits], steps: Sequence[Step], significant: int) -> bool:
    for digits, step in zip(rows, steps, strict=True):
        digits.add_watts(step, significant)
    return all(digits.follows(step.result) for digits, step in zip(rows, steps, strict=True))
