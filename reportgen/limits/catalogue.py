"""Finds the limits that a citation names. Built-in sections are read when first cited."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache, lru_cache
from importlib import resources
from itertools import takewhile

from reportgen.case.files import InputFile
from reportgen.common.errors import InputError, Problem, did_you_mean, quoted
from reportgen.common.numbers import plain_characters
from reportgen.common.text import decode
from reportgen.limits.rule_files import read_section
from reportgen.limits.rules import Limit, Path, Section, is_within, path_of

MOST_OWN_FILES = 50
MOST_SUGGESTED = 10

_FOLDER = resources.files("reportgen.limits") / "cfr"
_LEAD_IN = re.compile(r"(?:[\s§,:]|fcc|(?:title\s*)?47(?=\s*c|\s+§)|c\.?f\.?r\.?\s*(?:47\b)?|part|sec(?:tion|\.)?)*")
_BETWEEN_CITATIONS = re.compile(r"(?<=[\d)])\s*(?:[,;/&+]|\band\b)(?=[^\d]{0,20}\d+\.\d)")


@dataclass(frozen=True, eq=False)
class Citation:
    """`named` are the limits under it; `riders` apply with those, uncited."""

    text: str
    section: Section
    paragraph: Path
    named: tuple[Limit, ...]
    riders: tuple[Limit, ...]

    @property
    def everything(self) -> list[Limit]:
        """Also the limits under it that hold only where they are cited themselves."""
        under = [limit for limit in self.section.limits if _is_under(limit, self.paragraph)]
        return [*under, *(limit for limit in self.riders if limit not in under)]


@cache
def built_in_names() -> dict[Path, str]:
    names = [file.name.removesuffix(".yaml") for file in _FOLDER.iterdir() if file.name.endswith(".yaml")]
    return {path_of(name): name for name in sorted(names, key=lambda name: [int(part) for part in path_of(name)])}


@cache
def built_in(name: str) -> Section:
    text = (_FOLDER / f"{name}.yaml").read_text(encoding="utf-8")
    return read_section(text, f"{name}.yaml", False, _built_in_limits)


@lru_cache(maxsize=MOST_OWN_FILES)
def _own_section(name: str, content: bytes) -> Section:
    """Read once, though every trace of a case asks for the catalogue."""
    return read_section(decode(content, name).text, name, True, _built_in_limits)


def _built_in_limits(citation: str) -> list[Limit]:
    return list(Catalogue().cite(citation).named)


def split_citations(text: str) -> list[str]:
    """Reports write `15.205/15.209` and `15.205, 15.209`."""
    return [part.strip() for part in _BETWEEN_CITATIONS.split(plain_characters(text))]


class Catalogue:
    """The built-in rules, and a lab's own."""

    def __init__(self, files: Iterable[InputFile] = ()) -> None:
        self.own: dict[Path, Section] = {}
        own_files = [file for file in files if file.role == "rules"]
        if len(own_files) > MOST_OWN_FILES:
            raise InputError.of(f"there are more than {MOST_OWN_FILES} rule files", "Give only those that you cite.")
        problems: list[Problem] = []
        for file in own_files:
            try:
                self._add(file)
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(problems)

    def _add(self, file: InputFile) -> None:
        section = _own_section(file.name, file.content)
        path = _cited_path(section.heading.section)
        if not path or any(
            is_within(path, other) or is_within(other, path) for other in (*built_in_names(), *self.own)
        ):
            cause = f"{quoted(section.heading.section)} is already in the catalogue, and is never replaced"
            raise InputError.of(cause, "Give your section a name of its own, and cite that.", file.name, "section")
        self.own[path] = section

    def sections(self) -> Iterator[Section]:
        yield from map(built_in, built_in_names().values())
        yield from self.own.values()

    def cite(self, text: str) -> Citation:
        path = _cited_path(text)
        section, paragraph = self._section_of(path, text)
        named = tuple(limit for limit in section.limits if _is_named(limit, paragraph))
        if not named:
            raise _unknown_paragraph(section, paragraph, text)
        riders = tuple(
            limit
            for limit in section.limits
            if limit not in named and any(_related(path_of(other), paragraph) for other in limit.applies_with)
        )
        printed = section.heading.section + "".join(f"({part})" for part in paragraph)
        typed = next((each for each in _paragraphs(section) if path_of(each) == paragraph), None)
        return Citation(section.heading.cite(typed) if typed else printed, section, paragraph, named, riders)

    def _section_of(self, path: Path, text: str) -> tuple[Section, Path]:
        if name := built_in_names().get(path[:2]):
            return built_in(name), path[2:]
        for own, section in self.own.items():
            if is_within(path, own):
                return section, path[len(own) :]
        names = [*built_in_names().values(), *(section.heading.section for section in self.own.values())]
        in_part = [name for name in names if path_of(name)[:1] == path[:1]]
        wanted = ".".join(path[:2]) if path and path[0].isdigit() else text
        close = get_close_matches(wanted[:100], in_part, n=3, cutoff=0.8)
        nearest = _did_you_mean_any(close) if close else did_you_mean(wanted, in_part or names, most_listed=40)
        remedy = f"{nearest} For a rule that is not held, give `limit`, or a rule file with --rules."
        raise InputError.of(f"the catalogue has no {quoted(text)}", remedy)


def _cited_path(text: str) -> Path:
    plain = plain_characters(text).lower()
    lead_in = _LEAD_IN.match(plain[:80])
    rest = plain[lead_in.end() :] if lead_in else plain
    return path_of(rest if rest[:1].isdigit() else plain)


def paragraphs_of(limit: Limit) -> tuple[str, ...]:
    """The paragraphs of the section that lists it under which a limit can be cited."""
    entry = limit.taken_by or limit
    return entry.paragraph, *entry.cited_as


def _is_named(limit: Limit, paragraph: Path) -> bool:
    if limit.only_if_cited and not is_within(paragraph, path_of(limit.only_if_cited)):
        return False
    return _is_under(limit, paragraph)


def _is_under(limit: Limit, paragraph: Path) -> bool:
    return any(is_within(path_of(each), paragraph) for each in paragraphs_of(limit))


def _related(one: Path, other: Path) -> bool:
    return is_within(one, other) or is_within(other, one)


def _paragraphs(section: Section) -> list[str]:
    return list(dict.fromkeys(each for limit in section.limits for each in paragraphs_of(limit)))


def _shared_depth(one: Path, other: Path) -> int:
    return len(list(takewhile(lambda pair: pair[0] == pair[1], zip(one, other, strict=False))))


def _did_you_mean_any(names: list[str]) -> str:
    return f"Did you mean {' or '.join(map(quoted, sorted(names)))}?"


def _unknown_paragraph(section: Section, paragraph: Path, text: str) -> InputError:
    """The suggestion is the paragraphs that share the longest start with it."""
    heading = section.heading
    shared = {each: _shared_depth(path_of(each), paragraph) for each in _paragraphs(section)}
    nearest = [each for each, length in shared.items() if length == max(shared.values())]
    limits = [limit for limit in section.limits if not set(nearest).isdisjoint(paragraphs_of(limit))]
    cautions = dict.fromkeys(limit.caution or heading.caution for limit in limits) if len(nearest) == 1 else {}
    suggestion = _did_you_mean_any([heading.cite(each) for each in nearest]) if len(nearest) <= MOST_SUGGESTED else ""
    remedy = " ".join(filter(None, [suggestion, f"`reportgen rules {heading.section}` lists its limits.", *cautions]))
    return InputError.of(f"the catalogue has no limit under {quoted(text)}", remedy)
