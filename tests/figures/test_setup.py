from tests.figures.cases import conducted, one_row
from tests.figures.reading import label, prose, size_mm, words


def test_only_the_parts_that_the_test_has_are_drawn(draw):
    svg = draw(conducted([10], attenuation="20 dB")).tests[1].setup
    assert label(svg, "Device").middle < label(svg, "Attenuator").middle
    assert round(label(svg, "20.00 dB").middle) == round(label(svg, "Attenuator").middle)
    assert not {"Cable", "Amplifier", "Product’s feed", "Receive antenna"} & set(words(svg))


def test_a_value_that_varies_is_a_range_and_a_part_that_some_rows_lack_says_so(draw):
    test = conducted([10, 11, 12])
    test["measurements"][0]["cable_loss"], test["measurements"][1]["cable_loss"] = "0.5 dB", "1.25 dB"
    assert "Cable 0.50 to 1.25 dB in some rows" in prose(draw(test).tests[1].setup)


def test_gains_in_two_references_are_not_made_a_range(draw):
    test = conducted([10, 11])
    test["measurements"][0]["antenna_gain"] = "3 dBd"
    assert "antenna see the rows" in prose(draw(test).tests[1].setup)


def test_chains_are_called_summed_only_where_they_were(draw):
    array = {"antenna_gain": ["3 dBi"] * 3, "signals": "correlated"}
    figures = draw(one_row("conducted", reading=["1 dBm"] * 3, **array), one_row("conducted", reading="1 dBm", **array))
    assert {"3 chains", "chains summed"} <= set(words(figures.tests[1].setup))
    assert "chains summed" not in words(figures.tests[2].setup)


def test_the_longest_radiated_set_up_fits(draw):
    lab = {"cable_loss": "12.345 dB", "attenuation": "3 dB", "amplifier_gain": "30 dB", "receive_gain": "6 dBd"}
    product = {"antenna_gain": "-2 dBi", "feed_loss": "1 dB", "duty_cycle": "12.5 %"}
    svg = draw(one_row("radiated", reading="-40 dBm", distance="10 ft", **lab, **product)).tests[1].setup
    assert "antenna −2.00 dBi Distance 3.048 m Receive antenna 6.00 dBd Cable 12.345 dB" in prose(svg)
    assert size_mm(svg)[1] < 35


def test_a_summed_correction_stands_in_for_the_parts(draw):
    svg = draw(one_row("radiated", reading="-40 dBm", correction="-3.5 dB")).tests[1].setup
    assert "summed correction −3.50 dB" in prose(svg)
    assert "Distance" not in words(svg)


def test_substitution_puts_its_antenna_where_the_products_was(draw):
    test = one_row("substitution", generator_level="20 dBm", substitution_gain="6 dBd", cable_loss="1 dB")
    svg = draw(test).tests[1].setup
    product, substitute = label(svg, "Product’s antenna"), label(svg, "Substitution antenna")
    assert round(product.middle) == round(substitute.middle)
    assert product.bottom < substitute.top
    assert "Generator 20.00 dBm Cable 1.00 dB Substitution antenna 6.00 dBd" in prose(svg)


def test_a_path_of_several_items_says_that_its_loss_is_their_sum(draw):
    svg = draw(conducted([10], cable_loss=["0.5 dB", "10 dB"])).tests[1].setup
    assert "Cable 10.50 dB sum of 2 items" in prose(svg)
