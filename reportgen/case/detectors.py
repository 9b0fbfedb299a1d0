"""What an analyzer's detector, trace mode and video bandwidth together amount to."""

import re
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from reportgen.labfiles.curve import Curve

_NAMES = {
    "peak": r"(pos(itive)?|plus|max|auto|cispr)?(peak|pk)|pos(itive)?",
    "quasi_peak": r"(cispr)?(quasipeak|qpeak|qpk|qp|qpd)",
    "average": r"(cispr|emi)?(rms|average|avg|av)(v?rms|power)?",
    "sample": r"samp(le)?",
    "lowest": r"(neg(ative)?|min(us)?)(peak|pk)?",
}
_ANY = ("peak", "quasi_peak", "average")


class Detection(NamedTuple):
    certain: str | None  # the case's `detector`, where the file leaves no doubt
    possible: tuple[str, ...]  # empty for a trace of the lowest levels, which no limit is written for
    sees_between_points: bool = False


def detection_of(curve: "Curve") -> Detection:
    name, mode = (_letters(curve, setting) for setting in ("Detector", "Trace mode"))
    detector = next((detector for detector, pattern in _NAMES.items() if re.fullmatch(pattern, name)), None)
    if detector == "lowest" or mode == "minhold":
        return Detection(None, ())
    if detector == "sample":
        return Detection(None, ("average",))
    if detector is None:
        return Detection(None, _ANY)
    rbw, vbw = curve.hertz_of("RBW"), curve.hertz_of("VBW")
    # A peak detector behind a narrow video filter, or with averaged sweeps, is a usual way to measure an average.
    if detector == "peak" and (re.search("aver|avg", mode) or (rbw and vbw and vbw < rbw / 2)):
        return Detection(None, ("peak", "average"), sees_between_points=True)
    return Detection(detector, (detector,), sees_between_points=True)


def _letters(curve: "Curve", setting: str) -> str:
    text = curve.settings[setting].text.lower() if setting in curve.settings else ""
    return re.sub("[^a-z]", "", re.sub("^-", "minus", text))
