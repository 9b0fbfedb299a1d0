- about: The mask is stated at 30 m
  trap: 19
  given: {method: field_strength, detector: quasi_peak, distance: 30 m, fundamental: 13.56 MHz}
  rows:
    - {frequency: 13.56 MHz, limits: (a) field 84.00 dBuV/m}
    - {frequency: 13.56 MHz, distance: 3 m, limits: (a) field 124.00 dBuV/m}
    - {frequency: 13.553 MHz, limits: (b) field 50.47 dBuV/m}
    - {frequency: 13.7 MHz, limits: (b) field 50.47 dBuV/m}
    - {frequency: 13.4 MHz, limits: (c) field 40.51 dBuV/m}
    - {frequency: 27.12 MHz, limits: 15.209(a) field 29.54 dBuV/m}
    - {frequency: 27.12 MHz, fundamental: 27.12 MHz, error: fundamental}
    - {frequency: 40.68 MHz, distance: 3 m, fundamental_level: 30 dBuV/m, limits: 15.209(a) field 40 dBuV/m; (d) field 30 dBuV/m}
