format: 1
section: "24.232"
title: Broadband PCS power
text_date: 2008-05-02
source: eCFR mirror at 8a19c78; bands from 24.229, with the usual split between mobile and base

height_tables:
  ordinary: {300 m: 1640 W, 500 m: 1070 W, 1000 m: 490 W, 1500 m: 270 W, 2000 m: 160 W}
  rural: {300 m: 3280 W, 500 m: 2140 W, 1000 m: 980 W, 1500 m: 540 W, 2000 m: 320 W}

limits:
  - paragraph: (c)
    title: Mobile and portable stations
    bands: 1850-1915 MHz
    stations: [mobile, portable]
    quantity: eirp
    limit: 2 W

  - bands: 1930-1995 MHz
    stations: base
    quantity: eirp
    limits:
      - title: Base stations
        when: {rural: no}
        height_table: ordinary
        limits:
          - {paragraph: (a)(1), when: {bandwidth: up to 1 MHz}, limit: 1640 W}
          - {paragraph: (a)(2), when: {bandwidth: above 1 MHz}, limit: 1640 W/MHz}
      - title: Rural base stations
        when: {rural: yes}
        height_table: rural
        notes: It needs coordination, and more than 120 km from Canada and 75 km from Mexico.
        limits:
          - {paragraph: (b)(1), when: {bandwidth: up to 1 MHz}, limit: 3280 W}
          - {paragraph: (b)(2), when: {bandwidth: above 1 MHz}, limit: 3280 W/MHz}

  - paragraph: (d)
    title: All stations, where power is measured as an average
    applies_with: [(a), (b), (c)]
    bands: 1850-1915, 1930-1995 MHz
    when: {detector: average}
    quantity: peak_to_average
    limit: 13 dB
