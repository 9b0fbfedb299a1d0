"""Jinja, sandboxed. A lab's templates shadow the built-in ones, and see only plain text prepared for them."""

import re
import traceback
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from jinja2 import BaseLoader, ChoiceLoader, FileSystemLoader, PrefixLoader, StrictUndefined, TemplateNotFound
from jinja2.exceptions import TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from reportgen.common.errors import InputError, did_you_mean, quoted

_PACKAGE = Path(__file__).resolve().parent.parent
BUILT_IN = (
    _PACKAGE / "templates" if (_PACKAGE / "templates" / "report.html").is_file() else _PACKAGE.parent / "templates"
)

_REMEDY = "Correct the template. The manual's page on the report lists what a template may use."


def fill(context: Mapping[str, object], folder: Path | None) -> str:
    if folder is None:
        return _built_in_environment().get_template("report.html").render(context)
    _require_an_override(folder)
    built_in = FileSystemLoader(BUILT_IN)
    loader = ChoiceLoader([FileSystemLoader(folder, "utf-8-sig"), built_in, PrefixLoader({"built-in": built_in})])
    try:
        return _environment(loader).get_template("report.html").render(context)
    except TemplateSyntaxError as error:
        raise InputError.of(error.message or "this is not Jinja", _REMEDY, f"{error.name}:{error.lineno}") from None
    except Exception as error:  # a template can raise whatever Python can
        raise InputError.of(_cause(error), _REMEDY, _place(error, folder)) from None


def css_string(text: str) -> Markup:
    """Text as a CSS string that can end neither the string nor the style element."""
    return Markup('"' + re.sub(r"""[\\"'<>&\x00-\x1f]""", lambda found: f"\\{ord(found[0]):06x} ", text) + '"')


@cache
def _built_in_environment() -> ImmutableSandboxedEnvironment:
    return _environment(FileSystemLoader(BUILT_IN))


def _environment(loader: BaseLoader) -> ImmutableSandboxedEnvironment:
    environment = ImmutableSandboxedEnvironment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters["css_string"] = css_string
    del environment.filters["random"], environment.globals["lipsum"]  # the same inputs give the same bytes
    return environment


def _require_an_override(folder: Path) -> None:
    """A misspelt name would otherwise leave the report as it was, without a word."""
    if not folder.is_dir():
        raise InputError.of("this is not a folder of templates", "Name a folder.", str(folder))
    known = sorted(path.name for path in BUILT_IN.iterdir() if path.suffix)
    found = sorted(path.name for path in folder.iterdir())
    if not set(found) & set(known):
        raise InputError.of("no file here replaces a template", did_you_mean("".join(found[:1]), known), str(folder))


def _cause(error: Exception) -> str:
    if isinstance(error, TemplateNotFound):
        return f"there is no template {quoted(error.name)}"
    if isinstance(error, UnicodeDecodeError):
        return "a template is not UTF-8 text"
    if isinstance(error, RecursionError):
        return 'the template includes itself; the original is "built-in/" and its name'
    return re.sub(r"'[\w.]+ object' has no attribute ('.*')", r"\1 is undefined", str(error)) or type(error).__name__


def _place(error: Exception, folder: Path) -> str:
    """The innermost line of the lab's templates, which Jinja puts into the traceback."""
    for frame in reversed(traceback.extract_tb(error.__traceback__)):
        path = Path(frame.filename).absolute()
        if path.is_relative_to(folder.absolute()) and path.suffix != ".py" and path.is_file():
            return f"{path.relative_to(folder.absolute()).as_posix()}:{frame.lineno}"
    return str(folder)
