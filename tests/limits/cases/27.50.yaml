- about: 2.3 GHz, where a base station meets two densities
  trap: [3, 14]
  given: {frequency: 2310 MHz}
  rows:
    - station: base
      peak_to_average: 9 dB
      limits: (a)(1)(i)(A) eirp 63.01 dBm/5MHz; (a)(1)(i)(A) eirp 56.02 dBm/MHz; (a)(1)(i)(B) peak_to_average 13 dB
    - {station: base, frequency: 2317 MHz, limits: (a)(1)(ii) eirp 63.01 dBm}
    - {station: customer_premises, limits: (a)(2) eirp 43.01 dBm/5MHz}
    - {station: mobile, peak_to_average: 14 dB, limits: (a)(3)(i) eirp 16.99 dBm/MHz}
    - {station: lte_mobile, limits: (a)(3)(i) eirp 23.98 dBm/5MHz}
    - {station: mobile, frequency: 2317 MHz, error: station}

- about: Mobile and portable differ by 10 dB, but not at 600 MHz
  trap: [1, 14, 15, 26]
  given: {peak_to_average: 14 dB}
  rows:
    - {frequency: 782 MHz, station: mobile, limits: (b)(9) erp 44.77 dBm}
    - {frequency: 782 MHz, station: portable, limits: (b)(10) erp 34.77 dBm}
    - {frequency: 787.5 MHz, station: fixed, limits: (b)(9) erp 44.77 dBm}
    - {frequency: 782 MHz, rule: 27.50(b), error: station, says: "portable under 27.50(b)(10)"}
    - {frequency: 707.5 MHz, station: mobile, limits: (c)(9) erp 44.77 dBm}
    - {frequency: 707.5 MHz, rule: 27.50(c)(10), limits: (c)(10) erp 34.77 dBm}
    - {frequency: 707.5 MHz, rule: 27.50(c)(10), station: mobile, error: station}
    - {frequency: 680 MHz, station: mobile, limits: (c)(10) erp 34.77 dBm}
    - {frequency: 680 MHz, limits: (c)(10) erp 34.77 dBm}

- about: Base stations at 600 and 700 MHz
  trap: 6
  given: {station: base, antenna_height: 305 m}
  rows:
    - {frequency: 757.5 MHz, limits: (b)(1) erp 60 dBm}
    - {frequency: 751 MHz, bandwidth: 1 MHz, limits: (b)(2) erp 60 dBm}
    - {frequency: 751 MHz, bandwidth: 1 MHz, rural: yes, limits: (b)(3) erp 63.01 dBm}
    - {frequency: 751 MHz, bandwidth: 10 MHz, limits: (b)(4) erp 60 dBm/MHz}
    - {frequency: 751 MHz, bandwidth: 10 MHz, rural: yes, limits: (b)(5) erp 63.01 dBm/MHz}
    - {frequency: 630 MHz, bandwidth: 200 kHz, limits: (c)(1) erp 60 dBm}
    - {frequency: 737 MHz, bandwidth: 200 kHz, rural: yes, limits: (c)(2) erp 63.01 dBm}
    - {frequency: 737 MHz, bandwidth: 10 MHz, limits: (c)(3) erp 60 dBm/MHz}
    - {frequency: 737 MHz, bandwidth: 10 MHz, rural: yes, limits: (c)(4) erp 63.01 dBm/MHz}
    - {frequency: 713 MHz, rule: 27.50(c)(7), limits: (c)(7) erp 76.99 dBm}
    - {frequency: 719 MHz, rule: 27.50(c)(12), limits: (c)(12) erp 76.99 dBm}

- about: The height table is in steps, each including its top
  trap: 21
  given: {frequency: 737 MHz, rule: 27.50(c)(1)}
  rows:
    - {antenna_height: 305.1 m, limits: (c)(1) erp 57.78 dBm}
    - {antenna_height: 610 m, limits: (c)(1) erp 55.44 dBm}
    - {antenna_height: 763 m, limits: (c)(1) erp 53.01 dBm}
    - {antenna_height: 915 m, limits: (c)(1) erp 51.46 dBm}
    - {antenna_height: 1067 m, limits: (c)(1) erp 50.00 dBm}
    - {antenna_height: 1220 m, limits: (c)(1) erp 48.75 dBm}
    - {antenna_height: 1372 m, limits: (c)(1) erp 48.45 dBm}
    - {antenna_height: 3000 m, limits: (c)(1) erp 48.13 dBm}
    - {antenna_height: 1500 ft, rule: 27.50(c)(4), limits: (c)(4) erp 60.79 dBm/MHz}

- about: AWS
  trap: [6, 25]
  rows:
    - {frequency: 2140 MHz, bandwidth: 1 MHz, rural: yes, limits: (d)(1)(i) eirp 65.16 dBm}
    - {frequency: 2140 MHz, bandwidth: 5 MHz, rural: yes, limits: (d)(1)(ii) eirp 65.16 dBm/MHz}
    - {frequency: 2140 MHz, bandwidth: 1 MHz, limits: (d)(2)(i) eirp 62.15 dBm}
    - {frequency: 2140 MHz, bandwidth: 5 MHz, limits: (d)(2)(ii) eirp 62.15 dBm/MHz}
    - {frequency: 1732.5 MHz, rule: §27.50(d), peak_to_average: 6 dB, limits: (d)(4) eirp 30 dBm; (d)(5) peak_to_average 13 dB}
    - {frequency: 1770 MHz, station: fixed, error: station}
    - {frequency: 1755 MHz, bandwidth: 10 MHz, station: mobile, limits: (d)(4) eirp 30 dBm}
    - {frequency: 1755 MHz, bandwidth: 10 MHz, station: fixed, error: bandwidth}
    - {frequency: 1917 MHz, limits: (d)(9) eirp 24.77 dBm}
    - {frequency: 2010 MHz, bandwidth: 10 MHz, limits: (d)(7) eirp 33.01 dBm}
    - {frequency: 2002.5 MHz, bandwidth: 5 MHz, reading: 10 dBm, limits: (d)(7) eirp 6.99 dBm, verdict: fail}
    - {frequency: 2008 MHz, bandwidth: 10 MHz, reading: 10 dBm, verdict: inconclusive}

- about: 1.4 and 1.67 GHz
  rows:
    - {frequency: 1391 MHz, station: fixed, limits: (e)(1) eirp 63.01 dBm}
    - {frequency: 1392 MHz, station: fixed, limits: (e)(1) eirp 50 dBm}
    - {frequency: 1433 MHz, station: mobile, limits: (e)(2) eirp 36.02 dBm}
    - {frequency: 1394 MHz, station: mobile, limits: (e)(2) eirp 30 dBm}
    - {frequency: 1672 MHz, station: base, limits: (f)(1) eirp 63.01 dBm}
    - {frequency: 1672 MHz, station: mobile, limits: (f)(2) eirp 36.02 dBm}

- about: BRS and EBS, where a mobile meets EIRP and output power
  trap: [1, 3]
  given: {frequency: 2535 MHz}
  rows:
    - {rule: 27.50(h)(2), limits: (h)(2) eirp 33.01 dBm; (h)(2) conducted 33.01 dBm}
    - {rule: 27.50(h)(2), reading: 34 dBm, antenna_gain: -3 dBi, verdict: fail}
    - {rule: 27.50(h)(2), station: fixed, limits: (h)(2) conducted 33.01 dBm}
    - {station: base, bandwidth: 11 MHz, limits: (h)(1)(i) eirp 66.01 dBm}
    - {station: base, frequency: 2593 MHz, bandwidth: 6 MHz, beamwidth: 36 deg, limits: (h)(1)(ii) eirp 73 dBm}
    - {rule: 27.50(h)(1)(ii), bandwidth: 5.5 MHz, beamwidth: 36 deg, limits: (h)(1)(ii) eirp 73 dBm}
    - {rule: 27.50(h)(1)(i), bandwidth: 5.5 MHz, beamwidth: 36 deg, limits: (h)(1)(i) eirp 63 dBm}
    - {rule: 27.50(h)(1)(ii), bandwidth: 6 MHz, error: beamwidth}

- about: 3.45 and 3.7 GHz are always per MHz for a base station
  trap: [6, 25]
  given: {peak_to_average: 8 dB}
  rows:
    - {frequency: 3840 MHz, station: base, rural: yes, limits: (j)(1) eirp 65.16 dBm/MHz; (j)(4) peak_to_average 13 dB}
    - {frequency: 3840 MHz, station: base, bandwidth: 200 kHz, detector: peak, limits: (j)(2) eirp 62.15 dBm/MHz}
    - {frequency: 3840 MHz, station: mobile, detector: peak, limits: (j)(3) eirp 30 dBm, says: may have changed}
    - {frequency: 3500 MHz, rule: 27.50(k)(1), limits: (k)(1) eirp 65.16 dBm/MHz; (k)(4) peak_to_average 13 dB}
    - {frequency: 3500 MHz, station: base, detector: peak, limits: (k)(2) eirp 62.15 dBm/MHz}
    - {frequency: 3500 MHz, station: mobile, detector: peak, limits: (k)(3) eirp 30 dBm}
    - {frequency: 3540 MHz, bandwidth: 40 MHz, station: mobile, error: bandwidth}
    - {frequency: 4000 MHz, rule: 27.50(j)(3), error: frequency, says: give `limit`}
