- about: The limit is on conducted power, and low gain earns nothing
  trap: [1, 2]
  given: {rule: 15.247(b)(3), frequency: 2437 MHz}
  rows:
    - {reading: 33 dBm, antenna_gain: 2 dBi, limits: (b)(3) conducted 30 dBm, verdict: fail}
    - {reading: 30 dBm, antenna_gain: 6 dBi, limits: (b)(3) conducted 30 dBm}
    - {antenna_gain: 12 dBi, limits: (b)(3) conducted 24 dBm}
    - {antenna_gain: 6 dBd, limits: (b)(3) conducted 27.85 dBm}
    - {reading: 24 dBm, antenna_gain: 24 dBi, station: point_to_point, limits: (b)(3) conducted 24 dBm}  # 48 dBm EIRP

- about: Point-to-point relief depends on the band
  trap: [7, 8]
  given: {rule: 15.247(b)(3), antenna_gain: 16 dBi}
  rows:
    - {frequency: 915 MHz, station: point_to_point, limits: (b)(3) conducted 20 dBm}
    - {frequency: 2437 MHz, station: point_to_point, limits: (b)(3) conducted 26.67 dBm, says: stricter reading}
    - {frequency: 2437 MHz, rule: [15.247(b)(3), 15.247(c)(1)(i)], limits: (b)(3) conducted 26.67 dBm}
    - {frequency: 2437 MHz, rule: 15.247(c)(1)(i), station: dts, limits: (b)(3) conducted 26.67 dBm}
    - {frequency: 2437 MHz, rule: 15.247(c)(1)(i), error: station}
    - {frequency: 2437 MHz, station: fixed, limits: (b)(3) conducted 20 dBm}
    - {frequency: 915 MHz, rule: [15.247(b)(3), 15.247(c)(1)(i)], error: rule}
    - {frequency: 5800 MHz, rule: 15.247(c)(1)(ii), hopping_channels: 75, limits: (b)(1) conducted 30 dBm}
    - {frequency: 5800 MHz, rule: 15.247(b)(1), hopping_channels: 75, limits: (b)(1) conducted 20 dBm}

- about: Several beams
  given: {rule: [15.247(b)(3), 15.247(c)(2)], frequency: 2437 MHz, antenna_gain: 12 dBi}
  rows:
    - {limits: (b)(3) conducted 28 dBm}
    - {station: all_beams, limits: (b)(3) conducted 36 dBm}

- about: Total and density both hold, and gain lowers the density too
  trap: [3, 4, 9]
  given: {frequency: 2440 MHz, station: dts}
  rows:
    - {limits: (b)(3) conducted 30 dBm; (e) conducted 8 dBm/3kHz}
    - {reading: 20 dBm, verdict: inconclusive, says: upper bound}
    - {reading: 5 dBm/3kHz, antenna_gain: 10 dBi, limits: (e) conducted 4 dBm/3kHz, verdict: fail, says: stricter}
    - {reading: 5 dBm, rbw: 3 kHz, limits: (e) conducted 8 dBm/3kHz}
    - {reading: 9 dBm/100kHz, verdict: inconclusive}
    - {reading: 7 dBm/kHz, verdict: inconclusive}
    - {reading: 9 dBm/kHz, verdict: fail}
    - {reading: 7 dBm/3kHz, rule: 15.247(b)(3), verdict: inconclusive}
    - {reading: 7 dBm/3kHz, rule: 15.247(f), station: hybrid, limits: (f) conducted 8 dBm/3kHz}

- about: Power is summed over the ports
  trap: 10
  given: {rule: 15.247(b)(3), frequency: 2437 MHz, signals: uncorrelated}
  rows:
    - {reading: [27.5 dBm, 27.5 dBm], verdict: fail}

- about: The number of channels sets the limit
  trap: [15, 28]
  given: {frequency: 2441 MHz}
  rows:
    - {hopping_channels: 75, limits: (b)(1) conducted 30 dBm}
    - {hopping_channels: 74, limits: (b)(1) conducted 20.97 dBm}
    - {hopping_channels: 15, limits: (b)(1) conducted 20.97 dBm}
    - {hopping_channels: 14, error: hopping_channels}
    - {hopping_channels: 79, station: reduced_spacing, limits: (a)(1) conducted 20.97 dBm; (b)(1) conducted 30 dBm}
    - {frequency: 915 MHz, hopping_channels: 50, limits: (b)(2) conducted 30 dBm}
    - {frequency: 915 MHz, hopping_channels: 49, limits: (b)(2) conducted 23.98 dBm}
    - {frequency: 915 MHz, hopping_channels: 24, error: hopping_channels}
    - {frequency: 5800 MHz, hopping_channels: 74, error: hopping_channels}
    - {rule: 15.247(b)(1), error: hopping_channels}
    - {rule: 15.247(b)(3), hopping_channels: 79, error: hopping_channels}
    - {error: station, says: "dts under 15.247(b)(3)"}

- about: Hopping power is peak only
  trap: 11
  given: {frequency: 2441 MHz, detector: average}
  rows:
    - {hopping_channels: 79, reading: 20 dBm, verdict: inconclusive}
    - {hopping_channels: 79, reading: 31 dBm, verdict: fail}
    - {rule: 15.247(b)(3), reading: 20 dBm, verdict: pass}

- about: Average power raises the attenuation outside the band to 30 dB
  trap: 11
  given: {rule: 15.247(d), fundamental: 2412 MHz, frequency: 2400 MHz, fundamental_level: 5 dBm}
  rows:
    - {power_detector: peak, limits: (d) conducted -15 dBm}
    - {power_detector: average, reading: -20 dBm, limits: (d) conducted -25 dBm, verdict: fail}
    - {error: power_detector}

- about: Restricted bands override the relative limit
  trap: 30
  given: {method: field_strength, fundamental: 2412 MHz, detector: average, field_strength: 60 dBuV/m}
  rows:
    - {frequency: 2399 MHz, fundamental_level: 100 dBuV/m, power_detector: peak, detector: peak, limits: (d) field 80 dBuV/m; 15.209(c) field 100 dBuV/m}
    - {frequency: 2399 MHz, fundamental_level: 100 dBuV/m, power_detector: peak, verdict: inconclusive}
    - {frequency: 2399 MHz, fundamental_level: 20 dBm, power_detector: peak, error: fundamental_level}
    - {frequency: 2390 MHz, fundamental_level: 100 dBuV/m, power_detector: peak, verdict: fail}
    - {frequency: 2483.5 MHz, limits: 15.209(a) field 53.98 dBuV/m, verdict: fail}
    - {frequency: 2399 MHz, verdict: inconclusive, says: relative to the carrier}
    - {frequency: 2399 MHz, field_strength: 50 dBuV/m, limits: 15.209(a) field 53.98 dBuV/m}

- about: Digital modulation at 5.8 GHz has moved to 15.407
  trap: 27
  given: {frequency: 5785 MHz}
  rows:
    - {rule: 15.247(b)(3), error: rule, says: 15.37(h)}
    - {rule: 15.247(e), reading: 0 dBm/3kHz, error: rule, says: "15.407"}
    - {station: dts, error: rule}

- about: A bandwidth that the class does not allow
  given: {frequency: 915 MHz}
  rows:
    - {rule: 15.247(b)(3), bandwidth: 125 kHz, error: bandwidth}
    - {rule: 15.247(b)(3), bandwidth: 500 kHz, limits: (b)(3) conducted 30 dBm}
    - {hopping_channels: 25, bandwidth: 100 kHz, error: bandwidth}
    - {hopping_channels: 50, bandwidth: 100 kHz, limits: (b)(2) conducted 30 dBm}
    - {hopping_channels: 50, bandwidth: 600 kHz, error: bandwidth}
    - {rule: 15.247(b)(3), rbw: 100 kHz, verdict: inconclusive}

- about: A hybrid is still held to 1 W, and close spacing still needs 15 channels
  trap: 28
  rows:
    - {frequency: 915 MHz, station: hybrid, hopping_channels: 8, limits: (b) conducted 30 dBm; (f) conducted 8 dBm/3kHz}
    - {frequency: 2440 MHz, rule: 15.247(a)(1), hopping_channels: 5, error: hopping_channels}

- about: Cited beside (d), 15.209 holds only where (d) says
  given:
    method: field_strength
    rule: [15.247(d), 15.205, 15.209]
    fundamental: 2412 MHz
    fundamental_level: 105 dBuV/m
    power_detector: peak
    detector: peak
    field_strength: 80 dBuV/m
  rows:
    - {frequency: 2399.9 MHz, rbw: 100 kHz, verdict: pass}
    - {frequency: 2389.9 MHz, rbw: 1 MHz, verdict: fail}
