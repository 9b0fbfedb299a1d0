format: 1
section: "15.225"
title: Operation at 13.56 MHz
text_date: 2003-12-09
source: eCFR mirror at 8a19c78

limits:
  - bands: 13.110-14.010 MHz
    limits:
      - emission: any
        quantity: field_strength
        distance: 30 m
        detector: quasi_peak
        limits:
          - {paragraph: (a), when: {frequency: 13.553-13.567 MHz}, limit: 15848 uV/m}
          - {paragraph: (b), when: {frequency: "13.410-13.553, 13.567-13.710 MHz"}, limit: 334 uV/m}
          - {paragraph: (c), when: {frequency: "13.110-13.410, 13.710-14.010 MHz"}, limit: 106 uV/m}
      - {paragraph: (d), emission: unwanted, when: {frequency: outside 13.110-14.010 MHz}, see: 15.209(a)}
      - paragraph: (d)
        title: Unwanted emissions, by 15.209(c)
        emission: unwanted
        when: {fundamental_level: given}
        quantity: emission_power
        below_carrier: 0 dB
        statement: No stronger than the fundamental
