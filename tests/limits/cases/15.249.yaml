- about: Quasi-peak at 915 MHz, where pulse averaging does not help
  trap: 12
  given: {method: field_strength, detector: peak, on_time: 10 ms, period: 100 ms, field_strength: 100 dBuV/m}
  rows:
    - {frequency: 915 MHz, limits: (a) field 93.98 dBuV/m, verdict: inconclusive}
    - {frequency: 2440 MHz, limits: (a) field 93.98 dBuV/m; (a) field 113.98 dBuV/m}
    - {frequency: 5870 MHz, limits: (a) field 93.98 dBuV/m; (a) field 113.98 dBuV/m}
    - {frequency: 24125 MHz, limits: (a) field 107.96 dBuV/m; (a) field 127.96 dBuV/m}

- about: A point-to-point link gets no 20 dB for its peak
  trap: [7, 13]
  given: {method: field_strength, detector: peak, frequency: 24125 MHz}
  rows:
    - {rule: 15.249(b), limits: (b)(1) field 127.96 dBuV/m; (b)(1) field 127.96 dBuV/m, says: 33 dBi}
    - {station: point_to_point, field_strength: 128 dBuV/m, verdict: fail}

- about: Harmonics and other emissions
  given: {method: field_strength, detector: average}
  rows:
    - {fundamental: 2440 MHz, frequency: 4880.3 MHz, limits: (a) field 53.98 dBuV/m}
    - {fundamental: 24125 MHz, frequency: 48250 MHz, limits: (a) field 67.96 dBuV/m}
    - {fundamental: 24125 MHz, frequency: 96500 MHz, limits: (a) field 67.96 dBuV/m; 15.209(a) field 53.98 dBuV/m}
    - {fundamental: 2440 MHz, frequency: 2399 MHz, field_strength: 55 dBuV/m, verdict: fail}
    - {fundamental: 24125 MHz, frequency: 25000 MHz, fundamental_level: 107 dBuV/m, limits: (d) field 57 dBuV/m; 15.209(c) field 107 dBuV/m}

- about: Without a detector, only a reading under the average limit can be judged
  given: {method: field_strength, frequency: 2440 MHz}
  rows:
    - {field_strength: 90 dBuV/m, limits: (a) field 93.98 dBuV/m, says: No detector is given}
    - {field_strength: 95 dBuV/m, error: detector}
    - {field_strength: 95 dBuV/m, frequency: 915 MHz, verdict: fail, says: taken as quasi-peak}

- about: A conducted test gives no field strength
  rows:
    - {frequency: 915 MHz, verdict: inconclusive, says: which the inputs do not give}

- about: A fundamental over its own limit earns nothing
  given: {method: field_strength, fundamental: 24125 MHz, frequency: 25000 MHz, fundamental_level: 140 dBuV/m}
  rows:
    - {detector: average, limits: (d) field 57.96 dBuV/m; 15.209(c) field 140 dBuV/m}
    - {detector: peak, limits: (d) field 77.96 dBuV/m; 15.209(c) field 140 dBuV/m}
    - {detector: average, fundamental: 2440 MHz, frequency: 2399 MHz, field_strength: 60 dBuV/m, verdict: fail}

- about: A link needs a narrow beam
  trap: 7
  given: {method: field_strength, rule: 15.249(b), frequency: 24125 MHz, detector: average, antenna_gain: 30 dBi}
  rows:
    - {error: antenna_gain}
    - {beamwidth: 4 deg, error: antenna_gain}
    - {beamwidth: 3.5 deg, verdict: pass}
    - {antenna_gain: 33 dBi, verdict: pass}

- about: A band-edge row is not taken for a carrier
  rows:
    - {method: field_strength, rule: [15.249, 15.209], frequency: 2483.5 MHz, error: fundamental}
