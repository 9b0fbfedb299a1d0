- about: Microphones and multichannel systems
  given: {frequency: 500 MHz}
  rows:
    - {limits: (d)(1)(i) eirp 16.99 dBm}
    - {station: multichannel, bandwidth: 1 MHz, limits: (d)(1)(ii) eirp 16.99 dBm}
    - {station: multichannel, bandwidth: 6 MHz, limits: (d)(1)(iii) eirp 20.00 dBm}
    - {station: multichannel, bandwidth: 8 MHz, error: bandwidth}
    - {station: multichannel, error: bandwidth}
    - {frequency: 615 MHz, limits: (d)(2) eirp 13.01 dBm}
    - {frequency: 660 MHz, station: multichannel, limits: (d)(2) eirp 13.01 dBm}
    - {frequency: 615 MHz, station: multichannel, error: frequency}
    - {frequency: 610 MHz, error: frequency}
    - {bandwidth: 1 MHz, error: bandwidth}
