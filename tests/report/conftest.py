from collections import defaultdict

import pytest

from reportgen.figures import gallery


@pytest.fixture
def no_figures(monkeypatch):
    """For tests of numbers, which run many reports."""
    blank = gallery.Figures("", defaultdict(lambda: gallery.TestFigures("", "", "", [])), [])
    monkeypatch.setattr("reportgen.report.document.draw_all", lambda record, parallel: blank)
