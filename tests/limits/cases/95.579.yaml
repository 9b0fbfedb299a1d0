- about: The mask around an FRS channel
  rows:
    - {frequency: 926.28 MHz, limits: (a)(3) conducted -13 dBm}
    - {frequency: 462.6475 MHz, fundamental: 462.6375 MHz, fundamental_level: 1 W, limits: (a)(1) conducted 5 dBm}
    - {frequency: 462.6575 MHz, fundamental: 462.6375 MHz, fundamental_level: 1 W, limits: (a)(2) conducted -5 dBm}
    - {frequency: 462.6575 MHz, fundamental: 462.6375 MHz, error: fundamental_level}
    - {frequency: 462.6575 MHz, error: fundamental}
