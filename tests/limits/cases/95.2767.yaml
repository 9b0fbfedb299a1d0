- about: Output power on five channels
  rows:
    - {frequency: 151.82 MHz, limits: conducted 33.01 dBm}
    - {frequency: 154.6 MHz, limits: conducted 33.01 dBm}
    - {frequency: 152 MHz, error: frequency}
