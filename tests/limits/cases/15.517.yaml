- about: The mask, with the tighter level at 3100 and 10600 MHz
  trap: 23
  given: {detector: average, reading: -100 dBm/MHz, fundamental: 6500 MHz}
  rows:
    - {frequency: 6500 MHz, limits: (c) eirp -41.3 dBm/MHz}
    - {frequency: 3100 MHz, limits: (c) eirp -51.3 dBm/MHz}
    - {frequency: 10600 MHz, limits: (c) eirp -51.3 dBm/MHz}
    - {frequency: 1800 MHz, limits: (c) eirp -53.3 dBm/MHz}
    - {frequency: 1400 MHz, limits: (c) eirp -75.3 dBm/MHz}
    - {frequency: 1575 MHz, reading: -90 dBm/kHz, limits: (d) eirp -85.3 dBm/kHz}

- about: The peak limit scales by 20 log of the bandwidth
  trap: 20
  given: {rule: 15.517(e), detector: peak, frequency: 6500 MHz}
  rows:
    - {rbw: 50 MHz, limits: (e) eirp 0 dBm}
    - {rbw: 5 MHz, limits: (e) eirp -20 dBm}
    - {rbw: 100 kHz, verdict: inconclusive}
    - {error: rbw}
