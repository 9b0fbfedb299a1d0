format: 1
section: "27.1507"
title: 900 MHz broadband power
text_date: undated copy
source: eCFR mirror at 94dfc51; bands from the subpart's title
caution: This section is reported to have changed since the text at hand. Check it, and give `limit` if it differs.

height_tables:
  ordinary:
    305 m: 400 W
    458 m: 240 W
    610 m: 140 W
    763 m: 80 W
    915 m: 56 W
    1067 m: 40 W
    1220 m: 30 W
    1372 m: 28 W
    higher: 26 W
  rural:
    305 m: 800 W
    458 m: 480 W
    610 m: 280 W
    763 m: 160 W
    915 m: 112 W
    1067 m: 80 W
    1220 m: 60 W
    1372 m: 56 W
    higher: 52 W
  higher_tier:
    305 m: 1000 W
    458 m: 600 W
    610 m: 350 W
    763 m: 200 W
    915 m: 140 W
    1067 m: 100 W
    1220 m: 75 W
    1372 m: 70 W
    higher: 65 W
  rural_higher_tier:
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
  - bands: 897.5-900.5, 936.5-939.5 MHz
    quantity: erp
    notes: It holds more than 110 km from Mexico and 140 km from Canada.
    limits:
      - stations: [base, repeater]
        detector: average
        notes: The text says 304 m where its table says 305 m. The table is used.
        limits:
          - title: Base stations and repeaters
            when: {rural: no}
            limits:
              - {paragraph: (a)(1)(i), limit: 400 W/MHz, height_table: ordinary}
              - paragraph: (a)(1)(ii)
                only_if_cited: (a)(1)(ii)
                limit: 1000 W/MHz
                height_table: higher_tier
                notes: &flux The flux limit of (b) must be met too.
          - title: Rural base stations and repeaters
            when: {rural: yes}
            limits:
              - {paragraph: (a)(2)(i), limit: 800 W/MHz, height_table: rural}
              - paragraph: (a)(2)(ii)
                only_if_cited: (a)(2)(ii)
                limit: 2000 W/MHz
                height_table: rural_higher_tier
                notes: *flux
      - paragraph: (a)(3)
        title: Mobile, control and auxiliary test stations
        stations: [mobile, control, auxiliary_test]
        limit: 10 W
      - {paragraph: (a)(4), title: Portable stations, stations: portable, limit: 3 W}
      - {paragraph: (d), title: All stations, applies_with: (a), quantity: peak_to_average, limit: 13 dB}
