- about: 900 MHz broadband
  given: {frequency: 938 MHz, antenna_height: 100 m}
  rows:
    - {station: base, limits: (a)(1)(i) erp 56.02 dBm/MHz, says: reported to have changed}
    - {station: base, antenna_height: 500 m, limits: (a)(1)(i) erp 51.46 dBm/MHz}
    - {rule: 27.1507(a)(1)(ii), limits: (a)(1)(ii) erp 60 dBm/MHz}
    - {station: base, rural: yes, limits: (a)(2)(i) erp 59.03 dBm/MHz}
    - {rule: 27.1507(a)(2)(ii), limits: (a)(2)(ii) erp 63.01 dBm/MHz}
    - {station: mobile, limits: (a)(3) erp 40 dBm}
    - {station: portable, peak_to_average: 5 dB, limits: (a)(4) erp 34.77 dBm; (d) peak_to_average 13 dB}
