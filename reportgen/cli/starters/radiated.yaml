procedures: [ANSI C63.26-2015, FCC KDB 412172 D01]
uncertainty: {radiated: 3.1 dB, coverage: "k = 2, about 95 %"}

equipment:
  analyzer: {name: Spectrum analyzer, model: SA-40, serial: "1001", calibrated: 2025-09-01, due: 2026-09-01}
  horn: {name: Horn antenna, model: HA-18, serial: "1005", calibrated: 2025-09-01, due: 2026-09-01}

tests:
  - title: LTE band 2
    method: radiated                # received power, plus the free-space path loss
    rule: 24.232(c)                 # find yours: reportgen rules --frequency 1880MHz
    detector: average
    date: 2026-03-05
    equipment: [analyzer, horn]
    distance: 3 m                   # on the test a key holds for every row; on a row it overrides
    receive_gain: 8.5 dBi           # or a calibration table: horn.csv
    cable_loss: 2.1 dB              # also attenuation and amplifier_gain; or one summed `correction` for all
    measurements:                   # or a path: band2.csv, band2.xlsx
      - {label: Low, frequency: 1850.7 MHz, reading: -16.20 dBm}
      - {label: Mid, frequency: 1880 MHz, reading: -15.85 dBm}
      - {label: High, frequency: 1909.3 MHz, reading: -16.43 dBm}
