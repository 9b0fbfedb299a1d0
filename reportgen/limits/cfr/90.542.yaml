format: 1
section: "90.542"
title: Public safety broadband at 700 MHz
text_date: 2014-01-06
source: eCFR mirror at 8a19c78

height_tables:
  ordinary:
    305 m: 1000 W
    458 m: 600 W
    610 m: 350 W
    763 m: 200 W
    915 m: 140 W
    1067 m: 100 W
    1220 m: 75 W
    1372 m: 70 W
    higher: 65 W
  rural:
    305 m: 2000 W
    458 m: 1200 W
    610 m: 700 W
    763 m: 400 W
    915 m: 280 W
    1067 m: 200 W
    1220 m: 150 W
    1372 m: 140 W
    higher: 130 W

limits:
  - quantity: erp
    limits:
      - title: Base and fixed stations
        bands: 758-768 MHz
        stations: [base, fixed]
        limits:
          - when: {rural: no}
            height_table: ordinary
            limits:
              - {paragraph: (a)(1), when: {bandwidth: up to 1 MHz}, limit: 1000 W}
              - {paragraph: (a)(3), when: {bandwidth: above 1 MHz}, limit: 1000 W/MHz}
          - title: Rural base and fixed stations
            when: {rural: yes}
            height_table: rural
            notes: Above 1000 W, the flux limit of (b) must be met too.
            limits:
              - {paragraph: (a)(2), when: {bandwidth: up to 1 MHz}, limit: 2000 W}
              - {paragraph: (a)(4), when: {bandwidth: above 1 MHz}, limit: 2000 W/MHz}
      - bands: 758-768, 788-798 MHz
        limits:
          - {paragraph: (a)(6), title: Control and mobile stations, stations: [control, mobile], limit: 30 W}
          - {paragraph: (a)(7), title: Portable stations, stations: portable, limit: 3 W}
