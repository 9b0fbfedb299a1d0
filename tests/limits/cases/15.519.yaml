- about: The mask for hand-held devices
  given: {detector: average, reading: -100 dBm/MHz, fundamental: 6500 MHz}
  rows:
    - {frequency: 6400 MHz, bandwidth: 500 MHz, limits: (c) eirp -41.3 dBm/MHz}
    - {frequency: 1800 MHz, limits: (c) eirp -63.3 dBm/MHz}
    - {frequency: 2500 MHz, limits: (c) eirp -61.3 dBm/MHz}
    - {frequency: 13000 MHz, limits: (c) eirp -61.3 dBm/MHz}
    - {frequency: 1200 MHz, limits: (c) eirp -75.3 dBm/MHz; (d) eirp -85.3 dBm}
    - {frequency: 6500 MHz, rule: 15.519(e), detector: peak, limits: (e) eirp -33.98 dBm}
    - {frequency: 6600 MHz, detector: peak, reading: 5 dBm/50MHz, verdict: fail}
