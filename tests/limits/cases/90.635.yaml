- about: A mobile's limit is on output power, not ERP
  trap: [1, 14, 24]
  given: {frequency: 819 MHz}
  rows:
    - {station: mobile, reading: 50 dBm, antenna_gain: 9 dBi, peak_to_average: 14 dB, limits: (b) conducted 50 dBm}
    - {station: base, frequency: 860 MHz, antenna_height: 305 m, limits: (a) erp 60 dBm}
    - {station: base, frequency: 860 MHz, antenna_height: 400 m, limits: (a) erp 57.78 dBm}
    - {error: station}
