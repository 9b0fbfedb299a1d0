- about: EIRP and output power both hold
  trap: [3, 13]
  given: {frequency: 60.48 GHz, detector: peak, bandwidth: 2 GHz, rule: 15.255(c)(1)(i)}
  rows:
    - {limits: (c)(1)(i) eirp 40 dBm; (c)(1)(i) eirp 43 dBm; (e)(1) conducted 26.99 dBm}
    - {bandwidth: 10 MHz, limits: (c)(1)(i) eirp 40 dBm; (c)(1)(i) eirp 43 dBm; (e)(2) conducted 16.99 dBm}
    - {reading: 27 dBm, verdict: fail}
    - {rule: 15.255, error: station}

- about: Less gain than 51 dBi lowers the limit of a link by 2 dB a dB
  trap: 7
  given: {frequency: 60.48 GHz, detector: peak, bandwidth: 2 GHz, station: point_to_point}
  rows:
    - {antenna_gain: 53 dBi, limits: (c)(1)(ii) eirp 82 dBm; (c)(1)(ii) eirp 85 dBm; (e)(1) conducted 26.99 dBm}
    - {antenna_gain: 41 dBi, limits: (c)(1)(ii) eirp 62 dBm; (c)(1)(ii) eirp 65 dBm; (e)(1) conducted 26.99 dBm}
    - {antenna_gain: 20 dBi, limits: (c)(1)(ii) eirp 40 dBm; (c)(1)(ii) eirp 43 dBm; (e)(1) conducted 26.99 dBm}

- about: Radars
  given: {frequency: 58 GHz, detector: peak}
  rows:
    - {station: radar, limits: (c)(2) conducted -10 dBm; (c)(2) eirp 10 dBm}
    - {rule: 15.255(c)(2)(i), station: indoor_radar, limits: (c)(2)(i) eirp 20 dBm}
    - {rule: 15.255(c)(2)(i), station: outdoor_radar, limits: (c)(2)(i) eirp 30 dBm}
    - {rule: 15.255(c)(2)(i), station: radar, error: station}
    - {rule: 15.255(c)(2)(ii), limits: (c)(2)(ii) eirp 3 dBm}
    - {rule: 15.255(c)(2)(ii), off_time: 16.5 ms, limits: (c)(2)(ii) eirp 20 dBm}
    - {rule: 15.255(c)(2)(iii)(A), off_time: 25.5 ms, limits: (c)(2)(iii)(A) eirp 14 dBm}
    - {rule: 15.255(c)(2)(iii)(A), off_time: 25 ms, error: off_time}
    - {rule: 15.255(c)(2)(iii)(A), error: off_time}
    - {rule: 15.255(c)(2)(iii), station: outdoor_radar, off_time: 26 ms, limits: (c)(2)(iii)(B) eirp 20 dBm}
    - {rule: 15.255(c)(2)(v), frequency: 61.25 GHz, limits: (c)(2)(v) eirp 40 dBm; (c)(2)(v) eirp 43 dBm}
    - {rule: 15.255(c)(2)(v), fundamental: 61.25 GHz, limits: (c)(2)(v) eirp 10 dBm; (c)(2)(v) eirp 13 dBm}
    - {rule: 15.255(c)(3), limits: (c)(3) eirp 13 dBm; (c)(3) eirp 33 dBm}
    - {rule: 15.255(c)(3), frequency: 61 GHz, bandwidth: 4 GHz, detector: average, reading: 14 dBm, verdict: fail}
    - {rule: 15.255(c)(3), frequency: 61 GHz, bandwidth: 4 GHz, detector: average, reading: 9 dBm, verdict: inconclusive}
    - {rule: 15.255(b)(3), frequency: 62 GHz, off_time: 17 ms, limits: (b)(3) eirp 20 dBm}

- about: Spurious emissions
  given: {method: field_strength, fundamental: 60 GHz, detector: average, rule: 15.255(d)}
  rows:
    - {frequency: 30 GHz, limits: 15.209(a) field 53.98 dBuV/m}
    - {frequency: 120 GHz, limits: (d)(3) eirp -9.92 dBm}  # 90 pW/cm2 over 1,130,973 cm2
    - {frequency: 120 GHz, fundamental_level: 70 dBuV/m, limits: (d)(3) eirp -9.92 dBm; (d)(4) field 70 dBuV/m}
    - {frequency: 120 GHz, rbw: 1 kHz, verdict: inconclusive}
