- about: A restricted band takes the limit of 15.209, up to its very edges
  trap: 30
  given: {method: field_strength, detector: average}
  rows:
    - {frequency: 2310 MHz, limits: 15.209(a) field 53.98 dBuV/m}
    - {frequency: 2390 MHz, limits: 15.209(a) field 53.98 dBuV/m}
    - {frequency: 2483.5 MHz, limits: 15.209(a) field 53.98 dBuV/m}
    - {frequency: 38.6 GHz, limits: 15.209(a) field 53.98 dBuV/m}
    - {frequency: 108 MHz, detector: quasi_peak, limits: 15.209(a) field 43.52 dBuV/m}
    - {frequency: 2390.1 MHz, limits: "", verdict: inconclusive, says: sets no limit at 2390.1 MHz}

- about: Cited with 15.209, the limit is checked once
  given: {method: field_strength, detector: average, frequency: 2389.86 MHz}
  rows:
    - {rule: 15.205/15.209, limits: 15.209(a) field 53.98 dBuV/m}
    - {rule: "15.205, 15.209", frequency: 61.01 MHz, detector: quasi_peak, limits: 15.209(a) field 40 dBuV/m}

- about: No carrier may be in a restricted band
  rows:
    - {method: field_strength, frequency: 250 MHz, fundamental: 250 MHz, error: fundamental}
