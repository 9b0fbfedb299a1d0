- about: The limit is per 10 MHz, and the ratio binds CBSDs only
  trap: [1, 4, 14]
  given: {frequency: 3625 MHz, rule: 96.41(b), peak_to_average: 9 dB}
  rows:
    - {station: end_user, limits: (b) eirp 23 dBm/10MHz}
    - {station: end_user, reading: 25 dBm, bandwidth: 20 MHz, verdict: inconclusive}
    - {station: end_user, reading: 25 dBm, bandwidth: 10 MHz, verdict: fail}
    - {station: category_a, limits: (b) eirp 30 dBm/10MHz; (b) eirp 20 dBm/MHz; (g) peak_to_average 13 dB}
    - {station: category_b, limits: (b) eirp 47 dBm/10MHz; (b) eirp 37 dBm/MHz; (g) peak_to_average 13 dB}
    - {station: cbsd, error: station}
    - {station: catagory_a, error: station, says: Did you mean "category_a"}

- about: Unwanted emissions
  given: {fundamental: 3560 MHz, bandwidth: 20 MHz, rule: 96.41(e)}
  rows:
    - {station: category_a, frequency: 3580 MHz, limits: (e)(1)(i) conducted -13 dBm/MHz}
    - {station: category_a, frequency: 3581 MHz, limits: (e)(1)(i) conducted -25 dBm/MHz}
    - {station: end_user, frequency: 3590 MHz, limits: (e)(1)(ii) conducted -13 dBm/MHz}
    - {station: end_user, frequency: 3591 MHz, limits: (e)(1)(ii) conducted -25 dBm/MHz}
    - {station: end_user, frequency: 3535 MHz, limits: (e)(2) conducted -25 dBm/MHz}
    - {frequency: 7120 MHz, limits: (e)(2) conducted -40 dBm/MHz}
    - {method: field_strength, frequency: 7120 MHz, antenna_gain: 17 dBi, field_strength: 70 dBuV/m, verdict: fail}
