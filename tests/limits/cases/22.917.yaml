- about: -13 dBm at any power, in 100 kHz below 1 GHz and in 1 MHz above
  trap: 18
  given: {fundamental: 836 MHz, reading: -14 dBm}
  rows:
    - {frequency: 1672 MHz, limits: (a) conducted -13 dBm, says: taken as read in 1 MHz}
    - {frequency: 500 MHz, rbw: 100 kHz, limits: (a) conducted -13 dBm}
    - {frequency: 1672 MHz, rbw: 100 kHz, verdict: inconclusive}
    - {frequency: 1672 MHz, rbw: 100 kHz, reading: -12 dBm, verdict: fail}
    - {frequency: 500 MHz, rbw: 1 MHz, verdict: pass, says: upper bound}
    - {frequency: 500 MHz, rbw: 1 MHz, reading: -12 dBm, verdict: inconclusive}
    - {frequency: 880 MHz, reading: -12 dBm, verdict: fail}

- about: Next to the block, 1 % of the emission's bandwidth will do
  given: {fundamental: 846.5 MHz, bandwidth: 5 MHz, rbw: 50 kHz}
  rows:
    - {frequency: 849 MHz, verdict: pass}
    - {frequency: 850 MHz, verdict: pass}
    - {frequency: 850.1 MHz, verdict: inconclusive}
    - {frequency: 849 MHz, rbw: 30 kHz, verdict: inconclusive}
    - {frequency: 835.5 MHz, fundamental: 830 MHz, verdict: inconclusive, says: Give `block`}
    - {frequency: 835.5 MHz, fundamental: 830 MHz, block: 824-835 MHz, limits: (a) conducted -13 dBm}
    - {frequency: 835.5 MHz, block: 824-835 MHz, error: block}

- about: The carrier need not be given where the limit does not depend on it
  given: {method: radiated, reading: -53.11 dBm, correction: -9.89 dB}
  rows:
    - {frequency: 1648.4 MHz, limits: (a) eirp -13 dBm, says: EIRP is the stricter}
    - {frequency: 1648.4 MHz, correction_gives: erp, limits: (a) erp -13 dBm}
    - {frequency: 880 MHz, error: fundamental}
    - {frequency: 1648.4 MHz, fundamental: 1880 MHz, error: fundamental}
