procedures: [ANSI C63.26-2015, FCC KDB 412172 D01]
uncertainty: {conducted: 0.7 dB, coverage: "k = 2, about 95 %"}

antennas:
  whip:                             # a name of your choice
    type: Dipole
    gain: 3.0 dBi                   # dBi or dBd
    feed_loss: 0.5 dB               # the product's own cable, between transmitter and antenna
    source: Data sheet rev. C

equipment:
  analyzer: {name: Spectrum analyzer, model: SA-40, serial: "1001", calibrated: 2025-09-01, due: 2026-09-01}

tests:
  - title: LTE band 2
    method: conducted               # power at the antenna port, plus the antenna's gain
    rule: 24.232(c)                 # find yours: reportgen rules --frequency 1880MHz
    detector: average
    date: 2026-03-05
    equipment: [analyzer]
    antenna: whip
    cable_loss: 0.8 dB              # the lab's cable. On the test a key holds for every row; on a row it overrides
    attenuation: 10 dB
    measurements:                   # or a path: band2.csv, band2.xlsx
      - {label: Low, frequency: 1850.7 MHz, reading: 12.10 dBm}
      - {label: Mid, frequency: 1880 MHz, reading: 12.35 dBm}
      - {label: High, frequency: 1909.3 MHz, reading: 12.02 dBm}

# exposure: {distance: 20 cm, population: general}
