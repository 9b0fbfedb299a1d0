- about: 5150-5250 MHz, with no bandwidth term
  trap: [1, 3, 7, 15, 16]
  given: {frequency: 5180 MHz}
  rows:
    - {station: client, bandwidth: 10 MHz, limits: (a)(1)(iv) conducted 23.98 dBm; (a)(1)(iv) conducted 11 dBm/MHz}
    - {station: indoor_access_point, antenna_gain: 9 dBi, limits: (a)(1)(ii) conducted 27 dBm; (a)(1)(ii) conducted 14 dBm/MHz}
    - {station: access_point, limits: (a)(1)(ii) conducted 30 dBm; (a)(1)(ii) conducted 17 dBm/MHz}
    - {station: outdoor_access_point, limits: (a)(1)(i) conducted 30 dBm; (a)(1)(i) conducted 17 dBm/MHz}
    - {station: outdoor_access_point, elevation: 45 deg, reading: 21 dBm, limits: (a)(1)(i) eirp 20.97 dBm, verdict: fail}
    - {station: point_to_point, antenna_gain: 26 dBi, limits: (a)(1)(iii) conducted 27 dBm; (a)(1)(iii) conducted 14 dBm/MHz}
    - {error: station, says: "client under 15.407(a)(1)(iv)"}

- about: 5250-5725 MHz, by the 26 dB bandwidth and with no point-to-point relief
  trap: [8, 16]
  given: {frequency: 5500 MHz}
  rows:
    - {bandwidth: 21 MHz, limits: (a)(2) conducted 23.98 dBm; (a)(2) conducted 11 dBm/MHz}
    - {bandwidth: 10 MHz, limits: (a)(2) conducted 21 dBm; (a)(2) conducted 11 dBm/MHz}
    - {bandwidth: 10 MHz, antenna_gain: 8 dBi, station: point_to_point, limits: (a)(2) conducted 19 dBm; (a)(2) conducted 9 dBm/MHz}
    - {error: bandwidth}
    - {reading: 10 dBm/MHz, limits: (a)(2) conducted 11 dBm/MHz}
    - {frequency: 5400 MHz, error: frequency, says: "5150-5350, 5470-5895, 5925-7125 MHz"}

- about: 5725-5850 MHz, where a link keeps its power and not its density
  trap: [4, 8, 9]
  given: {frequency: 5785 MHz, antenna_gain: 16 dBi}
  rows:
    - {limits: (a)(3)(i) conducted 20 dBm; (a)(3)(i) conducted 20 dBm/500kHz}
    - {station: point_to_point, limits: (a)(3)(i) conducted 30 dBm; (a)(3)(i) conducted 20 dBm/500kHz, says: stricter}

- about: From 5850 MHz the limits are EIRP, which gain does not lower
  trap: [1, 10, 25]
  given: {frequency: 5875 MHz, antenna_gain: 12 dBi}
  rows:
    - {station: indoor_access_point, limits: (a)(3)(ii) eirp 36 dBm; (a)(3)(ii) eirp 20 dBm/MHz}
    - {station: client, limits: (a)(3)(iii) eirp 30 dBm; (a)(3)(iii) eirp 14 dBm/MHz}
    - {station: subordinate, limits: (a)(3)(iv) eirp 36 dBm; (a)(3)(iv) eirp 20 dBm/MHz}
    - {rule: 15.407(a)(3)(ii), frequency: 5845 MHz, bandwidth: 20 MHz, limits: (a)(3)(ii) eirp 36 dBm; (a)(3)(ii) eirp 20 dBm/MHz}
    - {rule: 15.407(a)(3)(i), frequency: 5845 MHz, bandwidth: 20 MHz, error: bandwidth}

- about: A channel across 5250 MHz is under both paragraphs
  trap: 25
  given: {frequency: 5250 MHz, bandwidth: 160 MHz, station: indoor_access_point}
  rows:
    - limits: >-
        (a)(1)(ii) conducted 30 dBm; (a)(1)(ii) conducted 17 dBm/MHz;
        (a)(2) conducted 23.98 dBm; (a)(2) conducted 11 dBm/MHz
    - {rule: 15.407(a)(1)(ii), error: bandwidth}

- about: 6 GHz, where the density often binds first
  trap: [5, 15, 29]
  given: {frequency: 6135 MHz}
  rows:
    - {station: standard_power_access_point, limits: (a)(4) eirp 36 dBm; (a)(4) eirp 23 dBm/MHz}
    - {station: indoor_access_point, limits: (a)(5) eirp 30 dBm; (a)(5) eirp 5 dBm/MHz}
    - {station: indoor_access_point, reading: 25 dBm, bandwidth: 20 MHz, verdict: inconclusive}
    - {station: indoor_access_point, reading: 12 dBm/MHz, verdict: fail}
    - {station: subordinate, limits: (a)(6) eirp 30 dBm; (a)(6) eirp 5 dBm/MHz}
    - {rule: 15.407(a)(7), limits: (a)(7) eirp 30 dBm; (a)(7) eirp 17 dBm/MHz, says: renumbered}
    - {rule: 15.407(a)(7), access_point_power: 1 W, limits: (a)(7) eirp 24 dBm; (a)(7) eirp 17 dBm/MHz}
    - {station: indoor_client, limits: (a)(8) eirp 24 dBm; (a)(8) eirp -1 dBm/MHz}
    - {station: very_low_power, limits: (a)(9) eirp 14 dBm; (a)(9) eirp -5 dBm/MHz}
    - {station: client, error: station}
    - {rule: 15.407(a)(4), frequency: 6475 MHz, error: frequency}
    - {station: standard_power_access_point, frequency: 7000 MHz, error: station}
    - {station: standard_power_access_point, frequency: 6425 MHz, bandwidth: 40 MHz, error: bandwidth}
    - {rule: 15.407(a)(9), frequency: 6475 MHz, error: frequency, says: give `limit`}
    - {rule: 15.407(a)(8)(iii), error: rule, says: renumbered}

- about: Unwanted emissions
  given: {rule: 15.407(b)}
  rows:
    - {fundamental: 5180 MHz, frequency: 10360 MHz, limits: (b)(1) eirp -27 dBm/MHz}
    - {fundamental: 5180 MHz, frequency: 5300 MHz, limits: "", verdict: inconclusive}
    - {fundamental: 5260 MHz, frequency: 10520 MHz, limits: (b)(2) eirp -27 dBm/MHz}
    - {fundamental: 5500 MHz, frequency: 5470 MHz, limits: (b)(3) eirp -27 dBm/MHz}
    - {fundamental: 5745 MHz, frequency: 5725 MHz, limits: (b)(4)(i) eirp 27 dBm/MHz}
    - {fundamental: 5745 MHz, frequency: 5722.5 MHz, limits: (b)(4)(i) eirp 21.3 dBm/MHz}
    - {fundamental: 5745 MHz, frequency: 5865 MHz, limits: (b)(4)(i) eirp 12.8 dBm/MHz}
    - {fundamental: 5745 MHz, frequency: 5675 MHz, limits: (b)(4)(i) eirp -8.5 dBm/MHz}
    - {fundamental: 5745 MHz, frequency: 5613.6 MHz, limits: (b)(4)(i) eirp -27 dBm/MHz}
    - {fundamental: 5885 MHz, frequency: 5910 MHz, station: subordinate, limits: (b)(5)(i) eirp 4 dBm/MHz}
    - {fundamental: 5885 MHz, frequency: 5910 MHz, station: client, limits: (b)(5)(ii) eirp -16 dBm/MHz}
    - {fundamental: 5885 MHz, frequency: 5910 MHz, error: station}
    - {fundamental: 5885 MHz, frequency: 5675 MHz, limits: (b)(5)(iii) eirp -8.5 dBm/MHz}
    - {fundamental: 5885 MHz, frequency: 5710 MHz, limits: (b)(5)(iii) eirp 12.8 dBm/MHz}
    - {fundamental: 5845 MHz, bandwidth: 20 MHz, frequency: 5722.5 MHz, limits: (b)(5)(iii) eirp 21.3 dBm/MHz}
    - {fundamental: 5955 MHz, frequency: 5925 MHz, rule: 15.407(b)(6), limits: (b)(6) eirp -27 dBm/MHz}

- about: The mask around a 6 GHz channel
  given: {rule: 15.407(b)(7), fundamental: 6135 MHz, bandwidth: 20 MHz, fundamental_level: 0 dBm}
  rows:
    - {frequency: 6146 MHz, limits: (b)(7) conducted -20 dBm}
    - {frequency: 6150.5 MHz, limits: (b)(7) conducted -24 dBm}
    - {frequency: 6110 MHz, limits: (b)(7) conducted -34 dBm}
    - {frequency: 6200 MHz, limits: (b)(7) conducted -40 dBm}

- about: Restricted bands flank U-NII-1, and apply uncited
  trap: 30
  given: {rule: 15.407(b)(1), fundamental: 5180 MHz, frequency: 5150 MHz, detector: average}
  rows:
    - {method: field_strength, field_strength: 60 dBuV/m, limits: (b)(1) eirp -27 dBm/MHz; 15.209(a) field 53.98 dBuV/m, verdict: fail}
    - {reading: -30 dBm, verdict: inconclusive}
    - {method: field_strength, frequency: 100 MHz, detector: quasi_peak, rbw: 120 kHz, limits: 15.209(a) field 43.52 dBuV/m}

- about: Channels at the limits of their width
  rows:
    - {rule: 15.407(a)(2), frequency: 5260 MHz, bandwidth: 21 MHz, limits: (a)(2) conducted 23.98 dBm; (a)(2) conducted 11 dBm/MHz}
    - {rule: 15.407(a)(5), frequency: 6425 MHz, bandwidth: 640 MHz, error: bandwidth}
    - {station: outdoor_access_point, frequency: 6135 MHz, elevation: 40 deg, limits: (a)(4) eirp 20.97 dBm}

- about: A channel whose 26 dB bandwidth crosses 5250 MHz
  given: {frequency: 5240 MHz, bandwidth: 21 MHz}
  rows:
    - {rule: 15.407(a)(1)(iv), error: bandwidth, says: 15.407(a)(2)}
    - {rule: [15.407(a)(1)(iv), 15.407(a)(2)], verdict: pass}

- about: The text names no detector
  given: {rule: 15.407(b)(1), fundamental: 5180 MHz, frequency: 10360 MHz}
  rows:
    - {detector: peak, verdict: pass, says: stricter reading}
    - {detector: average, verdict: pass, says: stricter reading}
