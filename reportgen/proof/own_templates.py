"""A lab's own templates, as a report carries them."""

from pathlib import Path

from reportgen.case.files import read_bytes
from reportgen.common.nodes import Text


def template_files(folder: Path) -> dict[str, bytes]:
    paths = sorted(path for path in folder.iterdir() if path.suffix in (".html", ".css"))
    return {path.name: read_bytes(path, Text(path.name)) for path in paths}
