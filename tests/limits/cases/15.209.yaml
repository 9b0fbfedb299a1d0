- about: The table, with the tighter limit at each shared edge
  trap: [15, 23]
  given: {method: field_strength, detector: quasi_peak}
  rows:
    - {frequency: 30.1 MHz, limits: (a) field 40.00 dBuV/m}
    - {frequency: 88 MHz, limits: (a) field 40.00 dBuV/m}
    - {frequency: 88.1 MHz, limits: (a) field 43.52 dBuV/m}
    - {frequency: 216 MHz, limits: (a) field 43.52 dBuV/m}
    - {frequency: 960 MHz, limits: (a) field 46.02 dBuV/m}
    - {frequency: 961 MHz, field_strength: 54 dBuV/m, limits: (a) field 53.98 dBuV/m, verdict: fail}
    - {frequency: 961 MHz, field_strength: 500 uV/m, verdict: pass}

- about: The limit changes at 960 MHz and the detector at 1000 MHz
  trap: 12
  given: {method: field_strength, field_strength: 50 dBuV/m, detector: average}
  rows:
    - {frequency: 1000 MHz, verdict: inconclusive, says: quasi-peak}
    - {frequency: 1000 MHz, field_strength: 55 dBuV/m, verdict: fail}
    - {frequency: 1001 MHz, limits: (a) field 53.98 dBuV/m}
    - {frequency: 1001 MHz, detector: peak, limits: (a) field 53.98 dBuV/m; (a) field 73.98 dBuV/m}
    - {frequency: 1001 MHz, detector: peak, field_strength: 60 dBuV/m, verdict: inconclusive}
    - {frequency: 1001 MHz, detector: peak, field_strength: 74 dBuV/m, verdict: fail}
    - {frequency: 1001 MHz, rbw: 100 kHz, verdict: inconclusive}

- about: Distance goes by 20 dB a decade from 30 MHz and by 40 below, and F is in kHz
  trap: 19
  given: {method: field_strength, detector: quasi_peak}
  rows:
    - {frequency: 100 MHz, distance: 10 m, limits: (a) field 33.06 dBuV/m}  # 43.52 - 10.46
    - {frequency: 10 MHz, distance: 30 m, limits: (a) field 29.54 dBuV/m}
    - {frequency: 10 MHz, distance: 3 m, limits: (a) field 69.54 dBuV/m}
    - {frequency: 1 MHz, distance: 30 m, limits: (a) field 27.60 dBuV/m}  # 24 uV/m
    - {frequency: 100 kHz, distance: 300 m, limits: (a) field 27.60 dBuV/m}  # 24 uV/m
    - {frequency: 125 kHz, distance: 3 m, detector: average, limits: (a) field 105.67 dBuV/m}  # 19.2 uV/m + 80

- about: No unwanted emission is stronger than the fundamental
  given: {method: field_strength, detector: quasi_peak, fundamental: 49 MHz, frequency: 98 MHz}
  rows:
    - fundamental_level: 35 dBuV/m
      field_strength: 36 dBuV/m
      limits: (a) field 43.52 dBuV/m; (c) field 35 dBuV/m
      verdict: fail

- about: The television bands are closed to a fundamental
  given: {method: field_strength, detector: quasi_peak, frequency: 60 MHz, fundamental: 60 MHz}
  rows:
    - {error: fundamental}
    - {station: perimeter_protection, limits: (a) field 40 dBuV/m}
    - {station: perimeter_protection, frequency: 500 MHz, fundamental: 500 MHz, error: fundamental}

- about: No emission stronger than the fundamental, under any section that takes these limits
  given: {method: field_strength, detector: peak, field_strength: 35 dBuV/m, fundamental_level: 34 dBuV/m, verdict: fail}
  rows:
    - {rule: 15.205, frequency: 110 MHz, fundamental: 55 MHz}
    - {rule: 15.231(b), frequency: 867.84 MHz, fundamental: 433.92 MHz}
    - {rule: 15.231(e), frequency: 867.84 MHz, fundamental: 433.92 MHz}
    - {rule: 15.231(b), frequency: 867.84 MHz, fundamental: 433.92 MHz, fundamental_level: 35 dBuV/m, verdict: pass}
    - {rule: 15.239, frequency: 200 MHz, fundamental: 100 MHz}
    - {rule: 15.245, frequency: 800 MHz, fundamental: 915 MHz}
    - {rule: 15.247(d), frequency: 4880 MHz, fundamental: 2440 MHz}
    - {rule: 15.249, frequency: 800 MHz, fundamental: 915 MHz}
    - {rule: 15.249(a), frequency: 1830 MHz, fundamental: 915 MHz}
    - {rule: 15.407(b), frequency: 5000 MHz, fundamental: 5180 MHz}
    - {rule: 15.517, frequency: 800 MHz, fundamental: 6500 MHz}
    - {rule: 15.519, frequency: 800 MHz, fundamental: 6500 MHz}

- about: Being weaker than the fundamental passes no row by itself
  given: {method: field_strength, fundamental_level: 90 dBuV/m, verdict: inconclusive}
  rows:
    - {frequency: 100 MHz, fundamental: 50 MHz, detector: average}
    - {rule: 15.249, frequency: 920 MHz, fundamental: 915 MHz}
