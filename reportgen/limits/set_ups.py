"""What a row's `label` and `details` say of the set-up that it was measured in."""

import re

from reportgen.case.measurements import Row

_WORD = re.compile(r"[^\W_]+")
_TRACES_OWN_LABEL = re.compile(r"Emission \d+")
_DETECTORS = {"peak", "pk", "average", "av", "ave", "avg", "rms", "qp", "quasi", "quasi-peak", "quasipeak"}
# They say what was read, or how, and so differ between the two rows of a true pair.
_READINGS = _DETECTORS | {
    *("power", "output", "total", "psd", "ppsd", "spectral", "density", "eirp", "erp", "conducted"),
    *("prescan", "pre", "scan", "sweep", "final", "detector", "pol", "polarization", "polarisation"),
}
_POLARIZATIONS = {
    **dict.fromkeys(("h", "hor", "horz", "horiz", "horizontal", "hpol"), "horizontal"),
    **dict.fromkeys(("v", "ver", "vert", "vertical", "vpol"), "vertical"),
    **{word: word for word in ("lhcp", "rhcp", "parallel", "perpendicular")},
}


def details_of(row: Row) -> dict[str, str]:
    """Without those that repeat the detector, and with the polarization under one key, wherever it is named."""
    details = {}
    if polarization := _polarization(row.label or ""):
        details["polarization"] = polarization
    for key, value in row.details.items():
        if "pol" in key.casefold() and (polarization := _polarization(value)):
            details["polarization"] = polarization
        elif value.casefold() not in _DETECTORS:
            details[key.casefold()] = value.casefold()
    return details


def label_words(row: Row) -> frozenset[str] | None:
    """Those that tell one set-up from another. None for a row that the user gave no label."""
    if not row.label or (row.trace and _TRACES_OWN_LABEL.fullmatch(row.label)):
        return None
    return frozenset(_POLARIZATIONS.get(word, word) for word in _WORD.findall(row.label.casefold())) - _READINGS


def _polarization(text: str) -> str:
    named = {_POLARIZATIONS[word] for word in _WORD.findall(text.casefold()) if word in _POLARIZATIONS}
    return named.pop() if len(named) == 1 else ""
