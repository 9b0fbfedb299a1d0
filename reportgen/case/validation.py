"""Runs the models, and turns pydantic's errors into problems with a line, a cause and a remedy."""

from collections.abc import Iterator
from typing import Any, TypeVar, get_args

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from reportgen.case.fields import Context, Model
from reportgen.common.errors import InputError, Problem, did_you_mean
from reportgen.common.nodes import Entries

Validated = TypeVar("Validated", bound=Model)

_SHAPES = {"model_type": "keys and values", "dict_type": "names, each with its value", "tuple_type": "a list"}


def validate(
    model: type[Validated], node: Any, context: Context, problems: list[Problem], path: str = ""
) -> Validated | None:
    """The model, with its mistakes added to `problems`.

    Keys with mistakes are left out where the model can do without them, so that the checks which
    follow still run and the user hears of everything at once. Its `node` still holds them.
    """
    try:
        return model.model_validate(node, context=context)
    except ValidationError as error:
        details = error.errors(include_url=False)
    for detail in details:
        problems.extend(_problems(detail, model, node, path))
    if not isinstance(node, Entries) or not all(detail["loc"] for detail in details):
        return None
    try:
        rest = node.without(*(str(detail["loc"][0]) for detail in details))
        return model.model_validate(rest, context=context).model_copy(update={"node": node})
    except ValidationError:
        return None


def _problems(detail: ErrorDetails, model: type[Model], node: Any, path: str) -> Iterator[Problem]:
    location = [part for part in detail["loc"] if part != "[key]"]
    origin = _origin_at(node, location)
    key = ".".join(part for part in (path, *location) if isinstance(part, str) and part)
    if isinstance(raised := detail.get("ctx", {}).get("error"), InputError):
        yield from raised.placed(origin, key).problems
    elif detail["type"] == "extra_forbidden":
        yield Problem("this key is not known", _unknown_key_remedy(detail, model), origin, key)
    elif detail["type"] == "missing":
        yield Problem("this key is missing", "Add it, with a value.", origin, key)
    elif detail["type"] in _SHAPES:
        remedy = "Check the indentation, and the dash before each item of a list."
        yield Problem(f"this must hold {_SHAPES[detail['type']]}", remedy, origin, key)
    else:
        yield Problem(detail["msg"].removeprefix("Value error, "), "See docs/case.md.", origin, key)


def _origin_at(node: Any, location: list[int | str]) -> str:
    origin = getattr(node, "origin", "")
    for part in location:
        if isinstance(node, Entries) and isinstance(part, str):
            origin, node = node.origin_of(part), node.get(part)
        elif isinstance(node, list) and isinstance(part, int):
            node = node[part]
            origin = getattr(node, "origin", origin)
    return origin


def _unknown_key_remedy(detail: ErrorDetails, model: type[Model]) -> str:
    *parents, key = detail["loc"]
    if detail["input"] is None and str(key)[:1].isdigit():
        return "Inside { }, a comma ends the value: use a decimal point, or put quotes around the value."
    for part in parents:
        if part in model.model_fields:
            model = _model_in(model.model_fields[str(part)].annotation) or model
    return did_you_mean(str(key), (name for name, field in model.model_fields.items() if not field.alias))


def _model_in(annotation: Any) -> type[Model] | None:
    if isinstance(annotation, type) and issubclass(annotation, Model):
        return annotation
    return next(filter(None, map(_model_in, get_args(annotation))), None)
