- about: Amateur stations
  trap: [3, 15]
  given: {detector: peak}
  rows:
    - {frequency: 14.2 MHz, limits: (b) conducted 61.76 dBm}
    - {frequency: 436 MHz, rule: 97.313(f), limits: (f) eirp 60 dBm, says: stricter}  # 611 W ERP is 60.01 dBm EIRP
    - {frequency: 5332 kHz, limits: (b) conducted 61.76 dBm; (i) erp 50 dBm}
    - {frequency: 5358.5 kHz, error: rule, says: "`limit`"}
    - {frequency: 137 kHz, rule: 97.313(k), limits: (k) eirp 30 dBm; (k) conducted 61.76 dBm}
    - {frequency: 475 kHz, rule: 97.313(l), limits: (l) eirp 36.99 dBm; (l) conducted 56.99 dBm}
    - {frequency: 78 GHz, rule: 97.313(m), limits: (m) eirp 55.00 dBm}
    - {frequency: 10.12 MHz, limits: (b) conducted 61.76 dBm; (c)(1) conducted 53.01 dBm}
    - {frequency: 219.5 MHz, limits: (b) conducted 61.76 dBm; (h) conducted 46.99 dBm}

- about: Only the bands of 97.301
  given: {detector: peak, reading: 1000 W}
  rows:
    - {frequency: 100 MHz, error: frequency, says: 144-148}
    - {frequency: 14.351 MHz, rule: 97.313(b), error: frequency}
    - {frequency: 5340 kHz, error: frequency}
    - {frequency: 14.349 MHz, bandwidth: 3 kHz, error: bandwidth}
    - {frequency: 1800 kHz, limits: (b) conducted 61.76 dBm}
    - {frequency: 1296 MHz, limits: (b) conducted 61.76 dBm}
