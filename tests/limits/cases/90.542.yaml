- about: Public safety broadband
  trap: [6, 26]
  given: {frequency: 763 MHz, station: base, antenna_height: 50 m}
  rows:
    - {bandwidth: 1 MHz, limits: (a)(1) erp 60 dBm}
    - {bandwidth: 1 MHz, rural: yes, limits: (a)(2) erp 63.01 dBm}
    - {bandwidth: 10 MHz, limits: (a)(3) erp 60 dBm/MHz}
    - {bandwidth: 10 MHz, rural: yes, antenna_height: 700 m, limits: (a)(4) erp 56.02 dBm/MHz}
    - {frequency: 793 MHz, station: mobile, limits: (a)(6) erp 44.77 dBm}
    - {frequency: 793 MHz, station: portable, limits: (a)(7) erp 34.77 dBm}
