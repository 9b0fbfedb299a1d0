- about: -13 dBm in 1 MHz outside the block
  trap: 18
  given: {fundamental: 1880 MHz}
  rows:
    - {frequency: 3760 MHz, limits: (a) conducted -13 dBm}
    - {frequency: 500 MHz, rbw: 100 kHz, verdict: inconclusive}
    - {frequency: 3760 MHz, reading: -20 dBm/MHz, limits: (a) conducted -13 dBm/MHz}
    - {frequency: 3760 MHz, rule: 24.232(c), limits: "", verdict: inconclusive, says: no limit on unwanted emissions}
