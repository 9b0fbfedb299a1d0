- about: Only the base station's limit scales with bandwidth
  trap: 20
  given: {frequency: 28 GHz, bandwidth: 50 MHz}
  rows:
    - {station: base, limits: (a) eirp 71.99 dBm/100MHz}
    - {station: base, reading: 73 dBm, verdict: fail}
    - {station: base, bandwidth: 400 MHz, limits: (a) eirp 75 dBm/100MHz}
    - {station: mobile, limits: (b) eirp 43 dBm}
    - {station: transportable, limits: (c) eirp 55 dBm}
    - {station: mobile, frequency: 24.3 GHz, error: frequency, says: give `limit`}
