- about: The channel, not a range, picks the limit
  trap: [1, 31]
  rows:
    - {frequency: 462.55 MHz, limits: erp 33.01 dBm}
    - {frequency: 462.5625 MHz, bandwidth: 12.5 kHz, limits: erp 33.01 dBm}
    - {frequency: 462.725 MHz, limits: erp 33.01 dBm}
    - {frequency: 467.7125 MHz, limits: erp 26.99 dBm}
    - {frequency: 467.575 MHz, error: frequency, says: 467.5625-467.7125 MHz every 25 kHz}
    - {frequency: 462.556 MHz, error: frequency}
