- about: The table is interpolated in uV/m
  trap: 17
  given: {method: field_strength, detector: average, rule: 15.231(b)}
  rows:
    - {frequency: 433.92 MHz, limits: (b) field 80.83 dBuV/m}
    - {frequency: 433.92 MHz, rule: 15.231(e), limits: (e) field 72.87 dBuV/m}
    - {frequency: 40.68 MHz, limits: (b) field 67.04 dBuV/m}
    - {frequency: 100 MHz, limits: (b) field 61.94 dBuV/m}
    - {frequency: 152 MHz, limits: (b) field 67.96 dBuV/m}  # half way: 2500 uV/m
    - {frequency: 152 MHz, rule: 15.231(e), limits: (e) field 60.00 dBuV/m}
    - {frequency: 200 MHz, limits: (b) field 71.48 dBuV/m}
    - {frequency: 868 MHz, limits: (b) field 81.94 dBuV/m}
    - {frequency: 868 MHz, rule: 15.231(e), limits: (e) field 73.98 dBuV/m}
    - {frequency: 470 MHz, bandwidth: 1 MHz, limits: (b) field 81.94 dBuV/m}
    - {frequency: 433.92 MHz, rule: 15.231, error: station}
    - {frequency: 50 MHz, error: frequency}

- about: Pulse averaging helps the average, and never the peak
  trap: 13
  given: {method: field_strength, rule: 15.231(b), frequency: 433.92 MHz, detector: peak, on_time: 5 ms, period: 100 ms}
  rows:
    - {field_strength: 100 dBuV/m, limits: (b) field 80.83 dBuV/m; (b) field 100.83 dBuV/m}
    - {field_strength: 101 dBuV/m, verdict: fail}

- about: The spurious limit follows the fundamental, or 15.209 where that is higher
  trap: [17, 30]
  given: {method: field_strength, rule: 15.231(b), fundamental: 433.92 MHz, detector: average}
  rows:
    - {frequency: 867.84 MHz, limits: (b) field 60.83 dBuV/m}
    - {frequency: 867.84 MHz, rule: 15.231(b)(3), field_strength: 61 dBuV/m, verdict: fail}
    - {frequency: 1735.68 MHz, rule: 15.231(e), limits: 15.209(a) field 53.98 dBuV/m}  # the table gives 52.87
    - frequency: 1301.76 MHz  # a restricted band
      field_strength: 58 dBuV/m
      limits: (b) field 60.83 dBuV/m; 15.209(a) field 53.98 dBuV/m
      verdict: fail
    - {frequency: 610 MHz, fundamental: 305 MHz, field_strength: 40 dBuV/m, verdict: inconclusive, says: quasi-peak}

- about: The fundamental stays out of the restricted bands that the table spans
  trap: 30
  given: {method: field_strength, rule: 15.231(b)}
  rows:
    - {frequency: 270 MHz, error: frequency, says: restricted}
    - {frequency: 330 MHz, error: frequency}
    - {frequency: 405 MHz, rule: 15.231(e), error: frequency}
    - {frequency: 321.9 MHz, bandwidth: 500 kHz, error: frequency}

- about: Bandwidths
  given: {method: field_strength, rule: 15.231(b), detector: average}
  rows:
    - {frequency: 433.92 MHz, bandwidth: 1.1 MHz, error: bandwidth}
    - {frequency: 915 MHz, bandwidth: 4.5 MHz, verdict: pass}
    - {fundamental: 433.92 MHz, frequency: 1735.68 MHz, rbw: 100 kHz, verdict: inconclusive}
    - {fundamental: 433.92 MHz, frequency: 867.84 MHz, rbw: 100 kHz, verdict: pass}
    - {fundamental: 433.92 MHz, frequency: 867.84 MHz, rbw: 1 kHz, verdict: inconclusive}
