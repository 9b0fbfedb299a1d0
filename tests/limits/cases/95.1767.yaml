- about: Main and interstitial channels interleave
  trap: [1, 31]
  rows:
    - {frequency: 462.55 MHz, station: mobile, limits: (a)(1) conducted 46.99 dBm}
    - {frequency: 462.55 MHz, station: fixed, limits: (a)(2) conducted 41.76 dBm}
    - {frequency: 462.5625 MHz, station: mobile, limits: (b) erp 36.99 dBm}
    - {frequency: 467.5625 MHz, limits: (c) erp 26.99 dBm}
    - {frequency: 467.5625 MHz, station: mobile, error: station}
    - {frequency: 467.55 MHz, station: repeater, error: station}
