format: 1
section: "15.209"
title: General radiated limits
text_date: 1997-10-30
source: eCFR mirror at 8a19c78; detectors and the peak limit from 15.35 at 0eb1876

limits:
  - paragraph: (a)
    title: Intentional radiators
    cited_as: [(b), (d)]
    emission: any
    quantity: field_strength
    limits:
      - formula: 2400 / (1000 * F)
        unit: uV/m
        statement: 2400/F µV/m at 300 m, F in kHz
        distance: 300 m
        limits:
          - {when: {frequency: "9-90, 110-490 kHz"}, detector: average, peak_allowance: 20 dB}
          - {when: {frequency: 90-110 kHz}, detector: quasi_peak}

      - detector: quasi_peak
        limits:
          - when: {frequency: 490-1705 kHz}
            formula: 24000 / (1000 * F)
            unit: uV/m
            statement: 24000/F µV/m at 30 m, F in kHz
            distance: 30 m
          - {when: {frequency: 1.705-30 MHz}, limit: 30 uV/m, distance: 30 m}
          - {when: {frequency: 30-88 MHz}, limit: 100 uV/m, distance: 3 m}
          - {when: {frequency: 88-216 MHz}, limit: 150 uV/m, distance: 3 m}
          - {when: {frequency: 216-960 MHz}, limit: 200 uV/m, distance: 3 m}
          - {when: {frequency: 960-1000 MHz}, limit: 500 uV/m, distance: 3 m}

      - when: {frequency: above 1000 MHz}
        limit: 500 uV/m
        distance: 3 m
        detector: average
        peak_allowance: 20 dB
        reference_bandwidth: at least 1 MHz

  - paragraph: (c)
    title: Unwanted emissions, against the fundamental
    applies_with: (a)
    emission: unwanted
    when: {fundamental_level: given}
    quantity: emission_power
    below_carrier: 0 dB
    statement: No stronger than the fundamental

  - paragraph: (g)
    applies_with: (a)
    emission: any
    when: {fundamental: given, carrier_offset: 0 MHz}
    blame: fundamental
    remedy: Cite the rule under which the device operates there.
    limits:
      - when: {frequency: "54-72, 76-88 MHz"}
        not_for: perimeter_protection
        refuse: a fundamental may be in 54-72 or 76-88 MHz only for the station perimeter_protection
      - when: {frequency: "174-216, 470-806 MHz"}
        refuse: a fundamental may not be in 174-216 or 470-806 MHz
      - when: {restricted: yes}
        refuse: a fundamental may not be in a restricted band of 15.205
