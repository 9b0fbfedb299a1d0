- about: Average even below 1000 MHz, within 200 kHz
  trap: 12
  given: {method: field_strength, frequency: 98 MHz}
  rows:
    - {detector: average, limits: (b) field 47.96 dBuV/m}
    - {detector: peak, limits: (b) field 47.96 dBuV/m; (b) field 67.96 dBuV/m}
    - {detector: quasi_peak, fundamental: 97.8 MHz, limits: 15.209(a) field 43.52 dBuV/m}
    - {detector: average, frequency: 88.1 MHz, limits: (b) field 47.96 dBuV/m}
    - {detector: average, frequency: 88.05 MHz, error: frequency}
    - {detector: average, bandwidth: 500 kHz, error: bandwidth}
