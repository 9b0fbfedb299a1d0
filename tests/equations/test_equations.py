"""Expected values are worked by hand from the equations as KDB 412172 prints them."""

import pytest

from reportgen import equations
from reportgen.equations.formula import Equation, Symbol


@pytest.mark.parametrize(
    ("name", "arguments", "expected"),
    [
        ("eirp_watts_from_field", (1, 3), 0.3),
        ("erp_watts_from_field", (1, 3), 0.182927),
        ("radiated_power_dbm", (20, 3, 0.5), 22.5),
        ("dbd_from_dbi", (3,), 0.85),
        ("dbi_from_dbd", (0,), 2.15),
        ("erp_dbm_from_eirp", (30,), 27.85),
        ("eirp_dbm_from_erp", (30,), 32.15),
        ("eirp_dbm_from_received", (-20, 45), 25),
        ("received_power_dbm", (-30, 8, 2, 10, 25), -51),
        ("path_loss_db", (1000, 10), 52.5),
        ("substitution_power_dbm", (23.73, 6.6, 0.38), 29.95),
        ("output_power_dbm", (12.1, 0.8, 10, 3), 19.9),
        ("dbm_from_watts", (2,), 33.0103),
        ("watts_from_dbm", (20,), 0.1),
    ],
)
def test_plain_functions(name, arguments, expected):
    assert getattr(equations, name)(*arguments) == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("distance_m", [0, -3, float("nan")])
def test_a_distance_must_be_positive(distance_m):
    with pytest.raises(ValueError, match="distance_m"):
        equations.eirp_watts_from_field(1, distance_m)


@pytest.mark.parametrize("form", ["y = x.real", "y = open(x)", "y = 'x'", "y = z", "y = [x]", "y = x if x else 1", "y"])
def test_a_formula_holds_only_arithmetic(form):
    with pytest.raises(ValueError, match=r"formula|arithmetic"):
        Equation("e", "", form, {"x": Symbol("", ""), "y": Symbol("", "")}, "").evaluate(x=1)
