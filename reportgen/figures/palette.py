"""The colours. None carries a meaning alone: a shape, a dash or a word always goes with it."""

from reportgen.limits.verdicts import Verdict

BLUE = "#1f3a5f"
INK = "#1a1a1a"
TRACE = "#5b7aa3"
SLATE = "#565d66"
GREY = "#9aa1aa"
GRID = "#e1e4e8"
BAND = "#c9d6e8"
TINT = "#e9eef5"
WHITE = "#ffffff"
RED = "#b3261e"
GREEN = "#1b6b3a"
AMBER = "#8a5a00"

VERDICT_COLOURS = {Verdict.PASS: GREEN, Verdict.INCONCLUSIVE: AMBER, Verdict.FAIL: RED}
