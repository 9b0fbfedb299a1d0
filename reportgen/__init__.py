"""FCC ERP/EIRP test reports from RF measurements.

Public: the names in `__all__`, and the functions of `reportgen.equations`. The rest is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from reportgen.common.errors import InputError
from reportgen.common.version import VERSION

if TYPE_CHECKING:
    from reportgen import equations
    from reportgen.case.loading import load_case
    from reportgen.proof.issuing import write_pdf
    from reportgen.record.pipeline import evaluate
    from reportgen.report.html import write_html

__all__ = ["InputError", "equations", "evaluate", "load_case", "write_html", "write_pdf"]
__version__ = VERSION

# Imported on first use, so that a command pays only for the stages that it runs.
_HOMES = {
    "load_case": "case.loading",
    "evaluate": "record.pipeline",
    "write_html": "report.html",
    "write_pdf": "proof.issuing",
}


def __getattr__(name: str) -> Any:
    if name == "equations":
        return import_module("reportgen.equations")
    if name in _HOMES:
        return getattr(import_module(f"reportgen.{_HOMES[name]}"), name)
    raise AttributeError(f"module 'reportgen' has no attribute {name!r}")
