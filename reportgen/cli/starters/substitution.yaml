procedures: [ANSI C63.26-2015, FCC KDB 412172 D01]
uncertainty: {substitution: 1.3 dB, coverage: "k = 2, about 95 %"}

equipment:
  analyzer: {name: Spectrum analyzer, model: SA-40, serial: "1001", calibrated: 2025-09-01, due: 2026-09-01}
  generator: {name: Signal generator, model: SG-6, serial: "1003", calibrated: 2025-09-01, due: 2026-09-01}
  dipole: {name: Tuned dipole, model: TD-1, serial: "1008", calibrated: 2025-09-01, due: 2026-09-01}

tests:
  - title: Effective radiated power
    method: substitution            # a generator and a known antenna take the device's place
    rule: "95.567"                  # find yours: reportgen rules --frequency 462.6375MHz
    date: 2026-03-05
    equipment: [analyzer, generator, dipole]
    substitution_gain: 0 dBd        # dBi or dBd. On the test a key holds for every row; on a row it overrides
    cable_loss: 0.4 dB              # between the generator and the substitution antenna
    measurements:                   # where the levels did not match exactly, add reading and substitution_reading
      - {label: Channel 4, frequency: 462.6375 MHz, generator_level: 29.80 dBm}
      - {label: Channel 11, frequency: 467.6375 MHz, generator_level: 25.10 dBm}
