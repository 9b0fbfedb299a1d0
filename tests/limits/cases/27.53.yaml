- about: 2.3 GHz has constants other than 43
  trap: 18
  given: {fundamental: 2310 MHz}
  rows:
    - {station: base, frequency: 2302 MHz, limits: (a)(1) conducted -13 dBm}
    - {station: base, frequency: 2363 MHz, limits: (a)(1) conducted -25 dBm}
    - {station: base, frequency: 2290 MHz, limits: (a)(1) conducted -40 dBm}
    - {station: base, frequency: 2368 MHz, limits: (a)(1) conducted -42 dBm}
    - {station: base, frequency: 2330 MHz, limits: (a)(1) conducted -45 dBm}
    - {rule: 27.53(a)(3), frequency: 2298 MHz, limits: (a)(3) conducted -25 dBm}
    - {station: mobile, frequency: 2326 MHz, limits: (a)(4) conducted -31 dBm}
    - {station: mobile, frequency: 2290 MHz, limits: (a)(4) conducted -37 dBm}
    - {station: mobile, frequency: 4620 MHz, limits: (a)(4) conducted -40 dBm}

- about: 700 MHz protects the public safety and GPS bands, uncited
  trap: 18
  given: {fundamental: 782 MHz, rule: 27.53(c)(2)}
  rows:
    - {frequency: 2346 MHz, rbw: 100 kHz, limits: (c)(2) conducted -13 dBm}
    - {frequency: 788.1 MHz, rbw: 30 kHz, limits: (c)(2) conducted -13 dBm}
    - {frequency: 770 MHz, rbw: 6.25 kHz, station: portable, limits: (c)(4) conducted -35 dBm}
    - {frequency: 770 MHz, error: station}
    - {frequency: 800 MHz, fundamental: 751 MHz, rule: 27.53(c), station: base, limits: (c)(1) conducted -13 dBm; (c)(3) conducted -46 dBm}
    - {frequency: 1564 MHz, limits: (c)(2) conducted -13 dBm; (f) eirp -40 dBm/MHz}
    - {frequency: 1564 MHz, rule: 27.53(f), rbw: 1 kHz, limits: (f) eirp -50 dBm}
    - {frequency: 770 MHz, fundamental: 775.5 MHz, rule: 27.53(e), station: base, limits: (e)(3) conducted -13 dBm; (e)(1) conducted -46 dBm}
    - {frequency: 800 MHz, fundamental: 805.5 MHz, rule: 27.53(e)(2), rbw: 6.25 kHz, limits: (e)(2) conducted -35 dBm}
    - {frequency: 1415 MHz, fundamental: 707.5 MHz, rule: 27.53(g), rbw: 100 kHz, limits: (g) conducted -13 dBm}

- about: AWS, 1.4 and 1.67 GHz
  rows:
    - {rule: 27.53(h), frequency: 3465 MHz, limits: (h)(1) conducted -13 dBm}
    - {rule: 27.53(h), frequency: 1950 MHz, error: fundamental}
    - {fundamental: 2010 MHz, frequency: 1998 MHz, limits: (h)(2)(ii) conducted -40 dBm}
    - {fundamental: 1917 MHz, frequency: 1950 MHz, limits: (h)(2)(iii) conducted -40 dBm}
    - {fundamental: 1997 MHz, frequency: 2010 MHz, limits: (h)(2)(iv) conducted -40 dBm}
    - {fundamental: 1393 MHz, frequency: 2786 MHz, limits: (j)(1) conducted -13 dBm}
    - {fundamental: 1672 MHz, frequency: 3344 MHz, limits: (k) conducted -13 dBm}

- about: The mask of a BRS mobile widens with its channel
  given: {fundamental: 2535 MHz, bandwidth: 20 MHz, rule: 27.53(m)(4)}
  rows:
    - {frequency: 2546 MHz, limits: (m)(4) conducted -10 dBm}
    - {frequency: 2545.5 MHz, rbw: 400 kHz, limits: (m)(4) conducted -10 dBm}
    - {frequency: 2560 MHz, limits: (m)(4) conducted -13 dBm}
    - {frequency: 2566 MHz, limits: (m)(4) conducted -25 dBm}
    - {frequency: 2543 MHz, bandwidth: 5 MHz, limits: (m)(4) conducted -13 dBm}
    - {frequency: 2544 MHz, bandwidth: 5 MHz, limits: (m)(4) conducted -25 dBm}
    - {frequency: 2495 MHz, fundamental: 2506 MHz, limits: (m)(4) conducted -13 dBm}
    - {frequency: 2490 MHz, fundamental: 2506 MHz, limits: (m)(4) conducted -25 dBm}
    - {frequency: 5070 MHz, rule: 27.53(m)(2), limits: (m)(2) conducted -13 dBm}

- about: Far from the band, that mask needs neither the carrier nor its width
  given: {rule: 27.53(m)(4)}
  rows:
    - {frequency: 5070 MHz, limits: (m)(4) conducted -25 dBm}
    - {frequency: 2560 MHz, fundamental: 2535 MHz, error: bandwidth}

- about: 3.45 and 3.7 GHz
  rows:
    - {fundamental: 3750 MHz, frequency: 7500 MHz, station: base, limits: (l)(1) conducted -13 dBm/MHz}
    - {fundamental: 3750 MHz, frequency: 3697 MHz, station: mobile, rbw: 500 kHz, limits: (l)(2) conducted -13 dBm/MHz}
    - {fundamental: 3500 MHz, frequency: 3555 MHz, station: base, limits: (n)(1) conducted -13 dBm/MHz}
    - {fundamental: 3500 MHz, frequency: 3565 MHz, station: base, limits: (n)(1) conducted -25 dBm/MHz}
    - {fundamental: 3500 MHz, frequency: 3420 MHz, station: base, limits: (n)(1) conducted -40 dBm/MHz}
    - {fundamental: 3500 MHz, frequency: 3420 MHz, station: mobile, limits: (n)(2) conducted -13 dBm/MHz}

- about: The AWS bands are separate where they touch
  rows:
    - {fundamental: 1752.5 MHz, frequency: 1755.01 MHz, limits: (h)(1) conducted -13 dBm}
    - {fundamental: 1755 MHz, bandwidth: 10 MHz, frequency: 1752 MHz, limits: "", verdict: inconclusive}
