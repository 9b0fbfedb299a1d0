format: 1
section: "15.517"
title: Indoor ultra-wideband systems
text_date: 2002-06-10
source: eCFR mirror at 8a19c78; 15.521 at 0ea348b

adjustments:
  rbw:
    section: "15.521"
    paragraph: (g)
    title: Peak limit in the bandwidth used
    formula: L + 20 * log10(max(1, min(RBW, 50)) / 50)
    statement: plus 20 log(RBW/50 MHz)

limits:
  - bands: 3100-10600 MHz
    limits:
      - {paragraph: (c), emission: unwanted, when: {frequency: up to 960 MHz}, see: 15.209(a)}
      - {paragraph: (c), emission: unwanted, when: {frequency: up to 960 MHz}, see: 15.209(c)}
      - paragraph: (c)
        emission: any
        quantity: eirp
        detector: average
        limits:
          - {when: {frequency: 960-1610 MHz}, limit: -75.3 dBm/MHz}
          - {when: {frequency: 1610-1990 MHz}, limit: -53.3 dBm/MHz}
          - {when: {frequency: 1990-3100 MHz}, limit: -51.3 dBm/MHz}
          - {when: {frequency: 3100-10600 MHz}, limit: -41.3 dBm/MHz}
          - {when: {frequency: at least 10600 MHz}, limit: -51.3 dBm/MHz}
      - paragraph: (d)
        applies_with: (c)
        emission: unwanted
        when: {frequency: "1164-1240, 1559-1610 MHz"}
        quantity: eirp
        detector: average
        limit: -85.3 dBm
        reference_bandwidth: 1 kHz
      - paragraph: (e)
        emission: any
        when: {frequency: 3100-10600 MHz}
        quantity: eirp
        detector: peak
        limit: 0 dBm
        statement: 0 dBm EIRP in 50 MHz
        reference_bandwidth: 1-50 MHz
        adjust: rbw
