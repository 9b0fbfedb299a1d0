- about: A mobile is held to 7 W ERP, which is not 38.5 dBm
  trap: [1, 15]
  given: {frequency: 836.6 MHz, antenna_gain: 2.15 dBi}
  rows:
    - {reading: 38.45 dBm, limits: (a)(5) erp 38.45 dBm}
    - {reading: 38.48 dBm, verdict: fail}
    - {reading: 7 W, rule: Part 22.913 (a)(5), verdict: pass}
    - {peak_to_average: 13.1 dB, limits: (a)(5) erp 38.45 dBm; (d) peak_to_average 13 dB, verdict: fail, says: stricter}
    - {station: base, error: station}
    - {frequency: 860 MHz, error: frequency, says: "824-849, 869-894 MHz"}

- about: A base station meets the total or the density
  trap: 3
  given: {frequency: 880 MHz, antenna_gain: 0 dBd, detector: average}
  rows:
    - {reading: 500 W, limits: (a)(1)(i) erp 56.99 dBm}
    - {reading: 400 W/MHz, limits: (a)(1)(ii) erp 56.02 dBm/MHz}
    - {reading: 600 W, verdict: inconclusive}
    - {reading: 450 W/MHz, verdict: inconclusive, says: accepts 500 W ERP instead}
    - {reading: 600 W/MHz, verdict: fail}
    - {reading: 1000 W, rural: yes, limits: (a)(2) erp 60 dBm}
    - {reading: 800 W/MHz, rule: 22.913(a)(2), limits: (a)(2) erp 59.03 dBm/MHz}
    - {rule: 22.913(a)(3), limits: (a)(3) erp 60 dBm/MHz}
    - {rule: 22.913(a)(4), limits: (a)(4) erp 63.01 dBm/MHz}

- about: Band 26 has two rules, and a channel across 824 MHz is under both
  trap: 24
  given: {frequency: 824 MHz, bandwidth: 10 MHz, rule: [90.635(b), 22.913(a)(5)]}
  rows:
    - {limits: (a)(5) erp 38.45 dBm; 90.635(b) conducted 50 dBm}
    - {rule: 22.913(a)(5), error: bandwidth}
    - {rule: 90.635(b), error: bandwidth}
    - {rule: 22.913(a)(5), frequency: 829 MHz, limits: (a)(5) erp 38.45 dBm}
    - {frequency: 829 MHz, error: rule, says: no carrier of this test}
