procedures: [ANSI C63.10-2020, FCC KDB 412172 D01]
uncertainty: {field_strength: 4.8 dB, coverage: "k = 2, about 95 %"}

equipment:
  receiver: {name: EMI receiver, model: ER-7, serial: "1001", calibrated: 2025-09-01, due: 2026-09-01}
  bilog: {name: Broadband antenna, model: BA-2, serial: "1007", calibrated: 2025-09-01, due: 2026-09-01}

tests:
  - title: Fundamental
    method: field_strength          # the field at a distance, which also gives EIRP and ERP
    rule: 15.249(a)                 # find yours: reportgen rules --frequency 915MHz
    detector: quasi_peak            # peak, average or quasi_peak
    date: 2026-03-05
    equipment: [receiver, bilog]
    distance: 3 m                   # on the test a key holds for every row; on a row it overrides
    antenna_factor: 23.1 dB/m       # or a calibration table: bilog.csv
    cable_loss: 2.4 dB              # also attenuation and amplifier_gain; or one summed `correction` for all
    measurements:                   # a level that is already corrected is `field_strength: 85.7 dBuV/m`
      - {label: Low, frequency: 903 MHz, reading: 60.20 dBuV}
      - {label: Mid, frequency: 915 MHz, reading: 61.05 dBuV}
      - {label: High, frequency: 927 MHz, reading: 60.48 dBuV}
