"""A lab's own templates, as a report carries them."""

import os
from pathlib import Path

from reportgen.case.files import read_bytes
from reportgen.case.sidecar import stays_inside
from reportgen.common.nodes import Text


def template_files(folder: Path) -> dict[str, bytes]:
    """Those that replace a built-in one, and those that they name. Whatever else lies in the folder stays private."""
    from jinja2 import Environment, TemplateSyntaxError, nodes

    from reportgen.report.templating import BUILT_IN

    files: dict[str, bytes] = {}
    wanted = [path.relative_to(BUILT_IN).as_posix() for path in BUILT_IN.rglob("*.*")]
    while wanted:
        name = wanted.pop().removeprefix("./")
        if name in files or not stays_inside(name) or not os.path.isfile(folder / name):  # noqa: PTH113
            continue
        files[name] = read_bytes(folder / name, Text(name))
        try:
            tree = Environment().parse(files[name].decode("utf-8-sig"))
        except (TemplateSyntaxError, UnicodeDecodeError):  # the report did not use it, or it would have failed
            continue
        wanted += [text.value for text in tree.find_all(nodes.Const) if isinstance(text.value, str)]
    return dict(sorted(files.items()))
