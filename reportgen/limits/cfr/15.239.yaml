format: 1
section: "15.239"
title: Operation in 88-108 MHz
text_date: 2015-09-08
source: eCFR mirror at 8a19c78

limits:
  - bands: 88-108 MHz
    limits:
      - paragraph: (b)
        emission: any
        when: {carrier_offset: up to 100 kHz}
        quantity: field_strength
        limit: 250 uV/m
        distance: 3 m
        detector: average
        peak_allowance: 20 dB
      - {paragraph: (c), emission: unwanted, when: {carrier_offset: at least 100 kHz}, see: 15.209(a)}
      - {paragraph: (c), emission: unwanted, when: {carrier_offset: at least 100 kHz}, see: 15.209(c)}

  - paragraph: (a)
    applies_with: (b)
    bands: 88-108 MHz
    when: {frequency: "below 88.1, above 107.9 MHz"}
    refuse: the 200 kHz band around the carrier must lie wholly in 88-108 MHz
    remedy: Check the frequency.
    blame: frequency

  - paragraph: (a)
    applies_with: (b)
    bands: 88-108 MHz
    when: {bandwidth: above 200 kHz}
    refuse: the emission must be confined to 200 kHz
    remedy: Check the bandwidth.
    blame: bandwidth
