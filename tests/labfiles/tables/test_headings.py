"""The headings of published reports, and what each means in each method."""

import pytest


def quoted(heading):
    return '"' + heading.replace("⏎", "\n") + '"'


@pytest.mark.parametrize(
    "heading",
    [
        "Frequency⏎(MHz)",
        "Frequency(MHz)",
        "Freq.⏎[MHz]",
        "Frequency⏎( MHz )",
        "Frequency⏎(㎒)",
        "Channel Frequency⏎(MHz)",
        "Tx Frequency (MHz)",
        "FREQUENCY（MHZ）",
        "frequency_mhz",
        "Frequency / MHz",
        "Frequency in MHz",
        "f (MHz)",
        "频率（MHz）",
        "Channel (MHz)",
    ],
)
def test_frequency_headings(read, heading):
    assert read(f"{quoted(heading)},Power (dBm)\n1880,20") == [("1880 MHz", "20 dBm")]


@pytest.mark.parametrize(
    "heading",
    [
        "Power(dBm)",
        "Result⏎(dBm)",
        "Result(dB⏎m)",
        "Average Power (dBm)",
        "Burst Average power (dBm)",
        "Output power⏎(dBm)",
        "Peak Power output⏎(dBm)",
        "Maximum Peak Conducted Output Power⏎(dBm)",
        "Conducted power(㏈ m)",
        "Maximum⏎Output⏎power⏎(dBm)",
        "Max Power(dBm)",
        "Tune-up Power (dBm)",
        "Reading⏎[dBm]",
        "power_dbm",
        "reading (dBm)",
        "Level at antenna⏎terminals (dBm)",
        "Level dBm",
        "Total power (dBm)",
    ],
)
def test_conducted_power_headings(read, heading):
    assert read(f"Frequency (Ghz),{quoted(heading)}\n1.88,20") == [("1.88 GHz", "20 dBm")]


@pytest.mark.parametrize(
    ("heading", "unit"),
    [("Max Power(mW)", "mW"), ("PSD (dBm/3KHz)", "dBm/3kHz"), ("reading_dbm_per_mhz", "dBm/MHz"), ("Power, W", "W")],
)
def test_other_units_of_power(read, heading, unit):
    assert read(f"Frequency (MHz),{quoted(heading)}\n1880,2", "reading") == [(f"2 {unit}",)]


@pytest.mark.parametrize(
    "heading",
    [
        "Antenna Gain(dBi):",
        "Antenna⏎Gain⏎(dBi)",
        "Ant.Gain⏎(dBi)",
        "Max Antenna Gain(dBi)",
        "Antenna Gain(Peak) (dBi)",
        "DG (dBi)",
        "antenna_gain_dbi",
        "gain_dbi",
    ],
)
def test_gain_headings(read, heading):
    table = f"Frequency (MHz),Power (dBm),{quoted(heading)}\n1880,20,1.5"
    assert read(table, "antenna_gain", antenna_gain=None) == [("1.5 dBi",)]


@pytest.mark.parametrize(
    "headings",
    [
        "Read Level⏎(dBuV);Antenna⏎Factor⏎(dB/m);Cable⏎Loss⏎(dB);Preamp⏎Factor⏎(dB);Emission⏎Level⏎(dBuV/m)",
        "Read⏎Level⏎( dBμV );Ant⏎Factor⏎(dB);Cable⏎Factor⏎(dB);Amplifier⏎(dB);Result⏎(dBuV/m)",
        "Reading⏎(㏈㎶);Ant. factor⏎(㏈/m);Cable loss⏎(㏈);Pre-⏎amplifier⏎(dB);Actual⏎(㏈㎶/m)",
        "Raw⏎Value⏎(dBuV);AF dB(1/m);CL (dB);Pre-ampli⏎fier (dB);Level (dB(µV/m))",
        "Meter Reading⏎(dBμV);antenna_factor_db_m;cable_loss_db;amplifier_gain_db;field_strength_dbuv_m",
    ],
)
def test_a_field_strength_table_is_read_and_its_result_audited(read, headings):
    table = f"Frequency (MHz),{','.join(map(quoted, headings.split(';')))}\n915,60,23,2,30,55"
    wanted = "reading antenna_factor cable_loss amplifier_gain reported_field_strength"
    assert read(table, wanted, method="field_strength") == [("60 dBuV", "23 dB/m", "2 dB", "30 dB", "55 dBuV/m")]


@pytest.mark.parametrize("heading", ["Factor (dB)", "Factor⏎[dB]", "Correction⏎Factor⏎(dB)", "Amp + CL⏎(㏈)"])
def test_a_summed_factor_keeps_its_sign(read, heading):
    table = f"Frequency (MHz),Reading (dBuV),{quoted(heading)}\n915,60,−4.5"
    assert read(table, "correction", method="field_strength") == [("-4.5 dB",)]


def test_a_level_without_a_reading_is_the_field_strength(read):
    table = "Frequency (MHz),Level at 3m (dBuV/m),Limit at 3m (dBµV/m),Remark\n915,80,94,QP"
    rows = read(table, "field_strength distance detector", method="field_strength", distance=None)
    assert rows == [("80 dBuV/m", "3 m", "quasi_peak")]


@pytest.mark.parametrize(("gives", "expected"), [(None, ("-30 dBm", None)), ("erp", (None, "-30 dBm"))])
def test_a_radiated_level_is_what_the_correction_gives(read, gives, expected):
    table = "Freq. [MHz],Reading [dBm],Factor [dB],Level [dBm]\n1700,-40,10,-30"
    assert read(table, "reported_eirp reported_erp", method="radiated", correction_gives=gives) == [expected]


def test_gain_is_the_substitution_antennas_in_a_substitution_test(load):
    test = load(
        "Frequency (MHz),Reading (dBuV),S.G. (dBm),Cable Loss (dB),Antenna Gain (dBd),ERP Result (W),ERP Result (dBm),"
        "Limit (W),Margin (W),Result\n462.5625,99,30,1,-2,0.5,27,2,1.5,Pass*",
        method="substitution",
    )
    row = test.measurements[0]
    assert (str(row.substitution_gain), row.antenna_gain, str(row.reported_erp)) == ("-2 dBd", None, "27 dBm")
    assert test.ignored_columns == ("Reading (dBuV)", "ERP Result (W)", "Limit (W)", "Margin (W)", "Result")


def test_descriptions_become_details_and_other_figures_are_listed(load):
    test = load(
        "No.,Test Mode,RB Size,Ant. Pol.,Sample,Channel,Frequency (MHz),Power (dBm),Temperature,,Over Limit (dB)\n"
        "1,GPRS,25,H,A-1,Low,824.2,30,23,7,-3"
    )
    row = test.measurements[0]
    assert row.details == {"Test Mode": "GPRS", "RB Size": "25", "Ant. Pol.": "H", "Sample": "A-1"}
    assert row.label == "Low"
    assert test.ignored_columns == ("No.", "Temperature", "Column J", "Over Limit (dB)")


def test_band_channel_and_bandwidth_show_only_where_they_tell_rows_apart(read):
    table = "LTE Band,Channel,Bandwidth (MHz),Power (dBm)\n2,18607,1.4,20\n2,18900,1.4,21"
    assert read(table, "band bandwidth details") == [
        ("LTE 2", "1.4 MHz", {"Channel": "18607"}),
        ("LTE 2", "1.4 MHz", {"Channel": "18900"}),
    ]


@pytest.mark.parametrize(("of_test", "band"), [("LTE", "LTE 2"), (None, "2")])
def test_a_bare_band_takes_its_technology_only_from_the_test(read, of_test, band):
    assert read("Band,Channel,Power (dBm)\n2,18607,20", "band", band=of_test) == [(band,)]


@pytest.mark.parametrize(
    "names", [("Chain 0", "Chain 1"), ("Ant 1 Power", "Ant 2 Power"), ("Power Ant A", "Power Ant B")]
)
def test_chains_become_lists(load, names):
    table = f"Frequency (MHz),{names[1]} (dBm),{names[0]} (dBm),Total (dBm),Ant1 Gain (dBi),Ant2 Gain (dBi)\n"
    test = load(table + "2437,18,17,20.54,2,3", antenna_gain=None, signals="cdd")
    row = test.measurements[0]
    assert [[part.value for part in chains] for chains in (row.reading, row.antenna_gain)] == [[17, 18], [2, 3]]
    assert test.ignored_columns == ("Total (dBm)",)


def test_a_power_beside_a_reading_and_its_loss_is_not_counted_again(load):
    test = load("Frequency (MHz),Reading (dBm),Cable loss (dB),Output power (dBm)\n1880,10,11,21")
    assert (test.measurements[0].reading.value, test.ignored_columns) == (10, ("Output power (dBm)",))


def test_the_path_loss_of_a_conducted_test_is_its_cable(read):
    assert read("F (MHz),Reading (dBm),Path loss (dB)\n1880,10,11", "cable_loss") == [("11 dB",)]


def test_one_power_in_two_units_must_agree(read, refused):
    table = "Frequency (MHz),Max Power(mW),Max Power(dBm)\n2412,{},26.09"
    assert read(table.format(406.4), "reading") == [("26.09 dBm",)]
    assert "t.csv:2:B reading: two columns give this input, and they differ" in refused(table.format(460.4))


def test_case_keys_are_headings(read):
    table = "label,frequency (MHz),reading (dBm),rule,station,detector,emission_class,duty_cycle_percent\n"
    rows = read(table + "NO,1880,20,27.50,mobile,RMS,G7D,50", "label station detector emission_class duty_cycle rule")
    assert rows == [("NO", "mobile", "average", "G7D", "50 %", ["27.50"])]


def test_compound_cells(read):
    table = 'Channel,Power (mW),Antenna Gain (numeric),Tune-up (dBm),BW\nChannel 54 (5270MHz),"*406.4( 26.09dBm)",'
    wanted = "channel frequency reading antenna_gain tune_up tune_up_tolerance bandwidth"
    assert read(table + "1.995(3dBi),26±1,40MHz", wanted, antenna_gain=None) == [
        ("54", "5270 MHz", "406.4 mW", "3 dBi", "26 dBm", "1 dB", "40 MHz")
    ]
    table = "Channel/Frequency (MHz),Level (dBuV/m)\n19957/1710.7,51.16 PK"
    rows = read(table, "channel frequency detector", method="field_strength")
    assert rows == [("19957", "1710.7 MHz", "peak")]


@pytest.mark.parametrize(
    ("table", "keys", "message"),
    [
        ("Frequency,Power (dBm)\n1880,20", {}, 't.csv:1:A frequency: the column "Frequency" has no unit'),
        ("Frequency (MHz),POWER (MW)\n1880,20", {}, "milli or mega"),
        ("Frequency (MHz),Power (dBm),Reading (dBm)\n1880,20,21", {}, "two columns give this input"),
        ("Frequency (MHz),Chain 0 (dBm),Total (dBm)\n1880,20,23", {}, "two columns give this input"),
        ("Frequency (MHz),CH0 (dBm),CH1 (dBm)\n2437,20,20", {}, "If these columns are transmit chains"),
        ("Frequency (MHz),Power (dBm),Gain (dB)\n1880,20,3", {}, "holds a ratio in dB, not an antenna gain"),
        ("Frequency (MHz),Power (dBm),Gain (dBi)\n1880,20,3 dBd", {}, 't.csv:2:C antenna_gain: "3 dBd" contradicts'),
        ("Frequency (MHz),Power (dBm),Gain (numeric)\n1880,20,2", {"antenna_gain": None}, "has no unit"),
        ("Frequency (MHz),EIRP (dBm)\n1880,20", {}, "no column holds the reading of a conducted test"),
        ("Frequency (MHz),Power (EIRP) (dBm)\n1880,20", {}, "no column holds the reading"),
        ("Frequency (MHz),Result (dBm),Loss (dB)\n1880,20,1", {}, "may or may not include the corrections"),
        ("Frequency (MHz),Average Power (dBm)\n1880,20", {"detector": "peak"}, "contradicts the test's `detector`"),
        ("Frequency (MHz),Power (dBm),Duty Factor (dB)\n1880,20,3", {}, "which would be left out"),
        ("Frequency (MHz),Power (dBm)\n1880,20±1", {}, "is a range"),
        ("Frequency (MHz),Level (dBm),Factor (dB)\n1880,-40,-3", {"method": "radiated"}, "may or may not include"),
        ("Frequency (MHz),Reading (dBm),Antenna Gain (dBi)\n1880,-40,3", {"method": "radiated"}, "or of the product's"),
        ("F (MHz),Reading Level (dBuv/m),Factor (dB/m)\n915,60,3", {"method": "field_strength"}, "would count twice"),
        ("F (MHz),Level (dBuV/m),Antenna Factor (dB/m)\n915,60,3", {"method": "field_strength"}, "counted twice"),
        ("F (MHz),Level @ 1 m (dBuV/m)\n915,60", {"method": "field_strength"}, "contradicts the test's `distance`"),
        (
            "F (MHz),Chain 0 (dBm),Chain 1 (dBm),DG (dBi)\n2437,9,9,6",
            {"signals": "cdd"},
            "already holds the array gain",
        ),
    ],
)
def test_what_is_ambiguous_or_contradictory_is_refused(refused, table, keys, message):
    assert message in refused(table, **keys)


@pytest.mark.parametrize(
    "columns",
    [
        {"frequency": "Träger", "reading": {"column": "P1", "unit": "dBm"}},
        {"frequency": "Träger (MHz)", "reading": "P1 (dBm)"},
        {"frequency": "A", "reading (dBm)": "B"},
        {"Träger (MHz)": "frequency", "P1": "reading (dBm)"},
    ],
)
def test_columns_names_the_rest(read, columns):
    table = "Messung 7\nTräger (MHz),P1,Power (dBm)\n1880,20,99"
    assert read(table, columns=columns) == read(table, reference={"columns": columns}) == [("1880 MHz", "20 dBm")]


def test_columns_names_chains_details_and_what_to_ignore(load):
    columns = {"reading": ["CH0", "CH1"], "details": "Step", "ignore": ["Gain"]}
    test = load("F (MHz),CH0 (dBm),CH1 (dBm),Step,Gain\n2437,17,18,4,9", columns=columns, signals="cdd")
    row = test.measurements[0]
    assert ([part.value for part in row.reading], row.details, test.ignored_columns) == (
        [17, 18],
        {"Step": "4"},
        ("Gain",),
    )


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ({"reading": "Powr"}, 'has no column "Powr"'),
        ({"raeding": "Power"}, 'Did you mean "reading"?'),
        ({"antenna_gain": {"column": "Gain", "unit": "dBi"}}, 'dBi contradicts the heading "Gain (dBd)"'),
        ({"reported_eirp": "ERP"}, "holds ERP"),
        ({"reading": "ERP"}, "holds ERP"),
        ({"reading": "Limit"}, "a limit or margin"),
        ({"reading": "Power", "tune_up": "Power"}, "is named twice"),
        (["Power"], "must hold keys and values"),
    ],
)
def test_mistakes_in_columns(refused, columns, message):
    assert message in refused("F (MHz),Power (dBm),Gain (dBd),ERP (dBm),Limit (dBm)\n836,20,1,21,38", columns=columns)
