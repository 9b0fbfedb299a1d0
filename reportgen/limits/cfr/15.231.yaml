format: 1
section: "15.231"
title: Periodic operation
text_date: 2004-12-09
source: eCFR mirror at 8a19c78

# The carrier's frequency, F_c, picks the row for spurious emissions too. Interpolation is in uV/m, not in dB.
limits:
  - paragraph: (b)
    title: Control signals
    stations: control
    cited_as: [(a), (b)(1), (b)(2)]
    limits:
      - quantity: field_strength
        distance: 3 m
        unit: uV/m
        detector: [average, quasi_peak]
        peak_allowance: 20 dB
        limits:
          - {bands: 40.66-40.70 MHz, limit: 2250 uV/m}
          - {bands: 70-130 MHz, limit: 1250 uV/m}
          - {bands: 130-174 MHz, formula: 1250 + 2500 * (F_c - 130) / 44}
          - {bands: 174-260 MHz, limit: 3750 uV/m}
          - {bands: 260-470 MHz, formula: 3750 + 8750 * (F_c - 260) / 210}
          - {bands: above 470 MHz, limit: 12500 uV/m}
          - title: Control signals, spurious emissions
            emission: unwanted
            cited_as: [(a), (b)(1), (b)(2), (b)(3)]
            either: spurious
            limits:
              - {bands: 40.66-40.70 MHz, limit: 225 uV/m}
              - {bands: 70-130 MHz, limit: 125 uV/m}
              - {bands: 130-174 MHz, formula: 125 + 250 * (F_c - 130) / 44}
              - {bands: 174-260 MHz, limit: 375 uV/m}
              - {bands: 260-470 MHz, formula: 375 + 875 * (F_c - 260) / 210}
              - {bands: above 470 MHz, limit: 1250 uV/m}

  - paragraph: (e)
    title: Any periodic use
    stations: periodic
    limits:
      - quantity: field_strength
        distance: 3 m
        unit: uV/m
        detector: [average, quasi_peak]
        peak_allowance: 20 dB
        limits:
          - {bands: 40.66-40.70 MHz, limit: 1000 uV/m}
          - {bands: 70-130 MHz, limit: 500 uV/m}
          - {bands: 130-174 MHz, formula: 500 + 1000 * (F_c - 130) / 44}
          - {bands: 174-260 MHz, limit: 1500 uV/m}
          - {bands: 260-470 MHz, formula: 1500 + 3500 * (F_c - 260) / 210}
          - {bands: above 470 MHz, limit: 5000 uV/m}
          - title: Any periodic use, spurious emissions
            emission: unwanted
            either: spurious
            limits:
              - {bands: 40.66-40.70 MHz, limit: 100 uV/m}
              - {bands: 70-130 MHz, limit: 50 uV/m}
              - {bands: 130-174 MHz, formula: 50 + 100 * (F_c - 130) / 44}
              - {bands: 174-260 MHz, limit: 150 uV/m}
              - {bands: 260-470 MHz, formula: 150 + 350 * (F_c - 260) / 210}
              - {bands: above 470 MHz, limit: 500 uV/m}

  - bands: 40.66-40.70, at least 70 MHz
    limits:
      - paragraph: (b)(3)
        applies_with: [(a), (b)]
        stations: control
        limits: &general
          - {emission: unwanted, either: spurious, see: 15.209(a)}
          - {emission: unwanted, when: {restricted: yes}, see: 15.209(a), notes: The emission is in a restricted band.}
          - {emission: unwanted, see: 15.209(c)}
          - when: {restricted: yes}
            refuse: the fundamental may not be in a restricted band of 15.205
            remedy: Check the frequency. `reportgen rules 15.205` lists the bands.
            blame: frequency
      - {paragraph: (e), stations: periodic, limits: *general}

  - paragraph: (c)
    only_if_cited: (c)
    applies_with: [(a), (b), (e)]
    blame: bandwidth
    remedy: Check the bandwidth.
    limits:
      - bands: 70-900 MHz
        when: {fractional_bandwidth: above 0.0025}
        refuse: the 20 dB bandwidth may be at most 0.25 % of the carrier's frequency
      - bands: above 900 MHz
        when: {fractional_bandwidth: above 0.005}
        refuse: the 20 dB bandwidth may be at most 0.5 % of the carrier's frequency
