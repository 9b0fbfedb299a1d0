- about: The fundamental is average, at 915 MHz too
  trap: 12
  given: {method: field_strength, detector: average}
  rows:
    - {frequency: 915 MHz, limits: (b) field 113.98 dBuV/m}
    - {frequency: 5800 MHz, limits: (b) field 113.98 dBuV/m}
    - {frequency: 10525 MHz, limits: (b) field 127.96 dBuV/m}

- about: Harmonics and other emissions
  given: {method: field_strength, detector: average}
  rows:
    - {fundamental: 915 MHz, frequency: 1830 MHz, limits: (b) field 64.08 dBuV/m}
    - {fundamental: 915 MHz, frequency: 2745 MHz, limits: (b) field 64.08 dBuV/m; 15.209(a) field 53.98 dBuV/m}
    - {fundamental: 10525 MHz, frequency: 21050 MHz, limits: (b)(1)(ii) field 77.50 dBuV/m}
    - {fundamental: 10525 MHz, frequency: 21050 MHz, station: indoor_sensor, limits: (b) field 87.96 dBuV/m}
    - {fundamental: 24125 MHz, frequency: 48250 MHz, rule: 15.245(b)(1), limits: (b)(1)(i) field 87.96 dBuV/m}
    - {fundamental: 24125 MHz, frequency: 96500 MHz, limits: (b)(1)(ii) field 77.50 dBuV/m}
    - {fundamental: 10525 MHz, frequency: 10000 MHz, limits: 15.209(a) field 53.98 dBuV/m}
    - {fundamental: 10525 MHz, frequency: 10000 MHz, fundamental_level: 120 dBuV/m, limits: (b)(3) field 70 dBuV/m; 15.209(c) field 120 dBuV/m}
    - fundamental: 10525 MHz
      frequency: 10700 MHz  # a restricted band
      fundamental_level: 120 dBuV/m
      limits: 15.209(a) field 53.98 dBuV/m; 15.209(c) field 120 dBuV/m
