- about: Mobile and portable stations share 2 W EIRP
  trap: [1, 25]
  given: {frequency: 1880 MHz}
  rows:
    - {limits: (c) eirp 33.01 dBm}
    - {frequency: 1.915 GHz, station: portable, limits: (c) eirp 33.01 dBm}
    - {frequency: 1914.3 MHz, bandwidth: 1.4 MHz, limits: (c) eirp 33.01 dBm}
    - {frequency: 1914.3 MHz, bandwidth: 3 MHz, error: bandwidth}
    - {frequency: 1915 MHz, rule: [24.232(c), 27.50(d)(9)], limits: (c) eirp 33.01 dBm; 27.50(d)(9) eirp 24.77 dBm}

- about: The ratio binds only where power is measured as an average
  trap: 14
  given: {rule: 24.232(c), frequency: 1880 MHz, peak_to_average: 14 dB}
  rows:
    - {detector: average, limits: (c) eirp 33.01 dBm; (d) peak_to_average 13 dB, verdict: fail}
    - {duty_cycle: 50 %, verdict: fail}
    - {verdict: fail}
    - {detector: peak, limits: (c) eirp 33.01 dBm}
    - {rule: 24.232(d), peak_to_average: 5 dB, limits: (d) peak_to_average 13 dB}
    - {peak_to_average: 5 dB, reading: 10 dBm/MHz, verdict: inconclusive}

- about: A base station's limit is a total up to 1 MHz and a density above
  trap: [4, 6]
  given: {frequency: 1960 MHz, antenna_height: 30 m}
  rows:
    - {bandwidth: 1 MHz, limits: (a)(1) eirp 62.15 dBm}
    - {bandwidth: 1.4 MHz, limits: (a)(2) eirp 62.15 dBm/MHz}
    - {bandwidth: 10 MHz, reading: 65 dBm, verdict: inconclusive}
    - {bandwidth: 200 kHz, rural: yes, limits: (b)(1) eirp 65.16 dBm}
    - {rule: 24.232(b)(2), limits: (b)(2) eirp 65.16 dBm/MHz}
    - {rule: 24.232(a)(2), rural: yes, limits: (a)(2) eirp 62.15 dBm/MHz}
    - {rule: 24.232(b)(2), rural: no, error: rural}
    - {rule: 24.232(a)(1), bandwidth: 5 MHz, error: bandwidth}
    - {error: bandwidth}

- about: The height table is in steps, and stops at 2000 m
  trap: 21
  given: {rule: 24.232(a)(1), frequency: 1960 MHz}
  rows:
    - {antenna_height: 300 m, limits: (a)(1) eirp 62.15 dBm}
    - {antenna_height: 301 m, limits: (a)(1) eirp 60.29 dBm}
    - {antenna_height: 1000 m, limits: (a)(1) eirp 56.90 dBm}
    - {antenna_height: 1500 m, limits: (a)(1) eirp 54.31 dBm}
    - {antenna_height: 2000 m, limits: (a)(1) eirp 52.04 dBm}
    - {antenna_height: 2000 m, rule: 24.232(b)(1), limits: (b)(1) eirp 55.05 dBm}
    - {antenna_height: 2001 m, error: antenna_height}
    - {error: antenna_height}
