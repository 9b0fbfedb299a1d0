format: 1
section: "22.913"
title: Cellular power
text_date: 2017-04-12
source: eCFR mirror at b79d16e; bands from 22.905, with the usual split between mobile and base

limits:
  - bands: 824-849 MHz
    stations: [mobile, portable, auxiliary_test]
    limits:
      - {paragraph: (a)(5), title: Mobile and auxiliary test transmitters, quantity: erp, limit: 7 W}
      - paragraph: (d)
        title: Mobile transmitters
        applies_with: (a)
        optional: yes
        quantity: peak_to_average
        limit: 13 dB
        notes: The paragraph may mean base stations only. Applying it to a mobile is the stricter reading.

  - bands: 869-894 MHz
    stations: [base, repeater]
    title: Base transmitters and repeaters
    limits:
      - quantity: erp
        detector: average
        limits:
          - when: {rural: no}
            either: power or density
            limits:
              - {paragraph: (a)(1)(i), limit: 500 W}
              - {paragraph: (a)(1)(ii), limit: 400 W/MHz}
          - paragraph: (a)(2)
            title: Rural base transmitters and repeaters
            when: {rural: yes}
            either: power or density
            notes: The station must be more than 72 km from a border.
            limits: [{limit: 1000 W}, {limit: 800 W/MHz}]
          - notes: The flux limit of (b) and the notice of (c) must be met too.
            limits:
              - {paragraph: (a)(3), only_if_cited: (a)(3), limit: 1000 W/MHz}
              - paragraph: (a)(4)
                title: Rural base transmitters and repeaters
                only_if_cited: (a)(4)
                when: {rural: yes}
                limit: 2000 W/MHz
                notes: The station must be more than 72 km from a border.
      - {paragraph: (d), applies_with: (a), quantity: peak_to_average, limit: 13 dB}
