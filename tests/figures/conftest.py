import pytest

from reportgen.case.loading import load_case
from reportgen.figures.gallery import draw_all
from reportgen.record.pipeline import evaluate
from tests.figures.reading import collisions, every_svg


@pytest.fixture
def record_of(write_case):
    return lambda *tests, **sections: evaluate(load_case(write_case({"tests": list(tests), **sections})))


@pytest.fixture
def draw(record_of):
    """Draws the figures of some tests, and holds each figure to having no collision."""

    def draw(*tests, **sections):
        figures = draw_all(record_of(*tests, **sections), parallel=False)
        assert [fault for svg in every_svg(figures) for fault in collisions(svg)] == []
        return figures

    return draw
