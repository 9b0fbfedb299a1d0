- about: The mask differs from that of Part 22, and the least attenuation holds
  trap: 24
  given: {fundamental: 819 MHz}
  rows:
    - {frequency: 824.02 MHz, limits: (a)(1) conducted -20 dBm}
    - {frequency: 824 MHz, fundamental_level: 23 dBm, limits: (a)(1) conducted -13.14 dBm}  # 116 log(12.5/6.1) = 36.14
    - {frequency: 824.05 MHz, limits: (a)(2) conducted -13 dBm}
    - {frequency: 1638 MHz, reading: -12 dBm, verdict: fail}
    - {frequency: 1638 MHz, fundamental_level: 70 dBm, limits: (a)(2) conducted -10 dBm}
