format: 1
section: "27.50"
title: Miscellaneous wireless services, power
text_date: 2021 copy
source: eCFR mirror at 2de5c89; band edges from 27.5
station_names:
  fixed: fixed_user
  customer_premises: fixed_user
only_if_named: fixed_user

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

adjustments:
  beamwidth:
    paragraph: (h)(1)(ii)
    title: Allowance for a directional antenna
    formula: L + 10 * log10(360 / min(W_Beam, 360))
    statement: plus 10 log(360/beamwidth)

limits:
  # (a): 2.3 GHz
  - quantity: eirp
    limits:
      - title: Base and fixed stations
        stations: [base, fixed]
        limits:
          - bands: 2305-2315, 2350-2360 MHz
            limits:
              - {paragraph: (a)(1)(i)(A), detector: average, limit: 2000 W/5MHz}
              - {paragraph: (a)(1)(i)(A), detector: average, limit: 400 W/MHz}
              - {paragraph: (a)(1)(i)(B), applies_with: (a)(1)(i), quantity: peak_to_average, limit: 13 dB}
          - {paragraph: (a)(1)(ii), bands: "2315-2320, 2345-2350 MHz", detector: peak, limit: 2000 W}
      - paragraph: (a)(2)
        title: Fixed customer premises equipment
        stations: customer_premises
        bands: 2305-2320, 2345-2360 MHz
        detector: peak
        limit: 20 W/5MHz
      - paragraph: (a)(3)(i)
        bands: 2305-2315, 2350-2360 MHz
        detector: average
        notes: "Not judged here: TDD may have a duty cycle of at most 38 %, and FDD may transmit only in 2305-2315 MHz."
        limits:
          - title: Mobile and portable stations
            stations: [mobile, portable]
            limit: 50 mW/MHz
            notes: With LTE or a like protocol the limit is 250 mW in 5 MHz instead, as the station lte_mobile.
          - {title: Mobile and portable stations using LTE or the like, stations: lte_mobile, limit: 250 mW/5MHz}

  # (b): upper 700 MHz
  - quantity: erp
    limits:
      - paragraph: (b)(1)
        title: Base and fixed stations
        bands: 757-758, 775-776 MHz
        stations: [base, fixed]
        limit: 1000 W
        height_table: ordinary
      - title: Base and fixed stations
        bands: 746-757, 776-787 MHz
        stations: [base, fixed]
        limits:
          - when: {rural: no}
            height_table: ordinary
            limits:
              - {paragraph: (b)(2), when: {bandwidth: up to 1 MHz}, limit: 1000 W}
              - {paragraph: (b)(4), when: {bandwidth: above 1 MHz}, limit: 1000 W/MHz}
          - title: Rural base and fixed stations
            when: {rural: yes}
            height_table: rural
            notes: Above 1000 W, (b)(6) to (b)(8) add duties of notice and coordination.
            limits:
              - {paragraph: (b)(3), when: {bandwidth: up to 1 MHz}, limit: 2000 W}
              - {paragraph: (b)(5), when: {bandwidth: above 1 MHz}, limit: 2000 W/MHz}
      - paragraph: (b)(9)
        limit: 30 W
        limits:
          - {title: Control and mobile stations, stations: [control, mobile], bands: "746-757, 776-788, 805-806 MHz"}
          - {title: Fixed stations, stations: fixed, bands: "787-788, 805-806 MHz"}
      - paragraph: (b)(10)
        title: Portable stations
        stations: portable
        bands: 746-757, 776-788, 805-806 MHz
        limit: 3 W

  # (c): 600 MHz and lower 700 MHz
  - quantity: erp
    limits:
      - title: Base and fixed stations
        bands: 617-652, 698-746 MHz
        stations: [base, fixed]
        limits:
          - when: {rural: no}
            height_table: ordinary
            limits:
              - {paragraph: (c)(1), when: {bandwidth: up to 1 MHz}, limit: 1000 W}
              - {paragraph: (c)(3), when: {bandwidth: above 1 MHz}, limit: 1000 W/MHz}
          - title: Rural base and fixed stations
            when: {rural: yes}
            height_table: rural
            notes: A rural county has at most 100 persons a square mile.
            limits:
              - {paragraph: (c)(2), when: {bandwidth: up to 1 MHz}, limit: 2000 W}
              - {paragraph: (c)(4), when: {bandwidth: above 1 MHz}, limit: 2000 W/MHz}
      - title: High-power base and fixed stations
        stations: [base, fixed]
        limit: 50 kW
        notes: The limit is on the total in the 6 MHz block, and 27.55(b) must be met.
        limits:
          - {paragraph: (c)(7), only_if_cited: (c)(7), bands: "710-716, 740-746 MHz"}
          - paragraph: (c)(12)
            only_if_cited: (c)(12)
            bands: 716-722, 722-728 MHz
            notes: Affected licensees within 120 km must consent in writing.
      - {paragraph: (c)(9), title: Control and mobile stations, stations: [control, mobile], bands: 698-746 MHz, limit: 30 W}
      - paragraph: (c)(10)
        limit: 3 W
        limits:
          - {title: Portable stations, stations: portable, bands: 698-746 MHz}
          - {title: "Portable, mobile and fixed stations", stations: [portable, mobile, fixed], bands: 663-698 MHz}

  # (d): AWS
  - quantity: eirp
    limits:
      - bands: 1995-2000, 2110-2200 MHz
        stations: [base, fixed]
        limits:
          - title: Rural base and fixed stations
            when: {rural: yes}
            notes: Above 1640 W or 1640 W/MHz, coordination is needed.
            limits:
              - {paragraph: (d)(1)(i), when: {bandwidth: up to 1 MHz}, limit: 3280 W}
              - {paragraph: (d)(1)(ii), when: {bandwidth: above 1 MHz}, limit: 3280 W/MHz}
          - title: Base and fixed stations
            when: {rural: no}
            limits:
              - {paragraph: (d)(2)(i), when: {bandwidth: up to 1 MHz}, limit: 1640 W}
              - {paragraph: (d)(2)(ii), when: {bandwidth: above 1 MHz}, limit: 1640 W/MHz}
      - title: Fixed, mobile and portable stations
        stations: [fixed, mobile, portable]
        limits:
          - {paragraph: (d)(4), bands: 1710-1755 MHz, limit: 1 W}
          - paragraph: (d)(4)
            title: Mobile and portable stations
            stations: [mobile, portable]
            bands: 1695-1710, 1755-1780 MHz
            limit: 1 W
          - {paragraph: (d)(7), bands: 2000-2020 MHz, limit: 2 W}
          - paragraph: (d)(7)
            bands: 2000-2005 MHz
            part_in_band: yes
            limit: 5 mW
            statement: 5 mW EIRP in 2000-2005 MHz
            notes: All licensees of 1995-2000 MHz together may agree to more. For that, give `limit`.
          - {paragraph: (d)(9), bands: 1915-1920 MHz, limit: 300 mW}
      - paragraph: (d)(5)
        title: All stations, where power is measured as an average
        applies_with: (d)
        bands: 1695-1780, 1915-1920, 1995-2020, 2110-2200 MHz
        when: {detector: average}
        quantity: peak_to_average
        limit: 13 dB

  # (e) and (f): 1.4 and 1.67 GHz
  - quantity: eirp
    detector: peak
    limits:
      - paragraph: (e)(1)
        title: Fixed stations
        stations: fixed
        limits:
          - {bands: "1390-1392, 1432-1435 MHz", limit: 2000 W}
          - {bands: 1392-1395 MHz, limit: 100 W}
      - {paragraph: (f)(1), title: Base and fixed stations, stations: [base, fixed], bands: 1670-1675 MHz, limit: 2000 W}
      - title: Mobile stations
        stations: [mobile, portable]
        limits:
          - {paragraph: (e)(2), bands: "1390-1392, 1432-1435 MHz", limit: 4 W}
          - {paragraph: (e)(2), bands: 1392-1395 MHz, limit: 1 W}
          - {paragraph: (f)(2), bands: 1670-1675 MHz, limit: 4 W}

  # (h): BRS and EBS. B is the channel's width.
  - title: Main, booster and base stations
    stations: [base, booster]
    quantity: eirp
    unit: dBW
    notes: An uneven spectrum is also held, by (h)(4), to the even level in each 100 kHz, which is not judged here.
    limits:
      - paragraph: (h)(1)(i)
        when: {beamwidth: not given}
        limits: &by_segment
          - bands: 2496-2572, 2614-2690 MHz
            formula: 33 + 10 * log10(B / 5.5)
            notes: The 5.5 MHz holds once the market has made the transition to the present band plan.
          - {bands: 2572-2614 MHz, formula: 33 + 10 * log10(B / 6)}
      - paragraph: (h)(1)(i)
        only_if_cited: (h)(1)(i)
        when: {beamwidth: given}
        notes: The allowance for a directional antenna is not claimed. Cite 27.50(h)(1)(ii) for it.
        limits: *by_segment
      - {paragraph: (h)(1)(ii), when: {beamwidth: given}, adjust: beamwidth, limits: *by_segment}
  - paragraph: (h)(1)(ii)
    only_if_cited: (h)(1)(ii)
    bands: 2496-2690 MHz
    when: {beamwidth: not given}
    refuse: the limit depends on the antenna's horizontal half-power beamwidth
    remedy: Add it, or cite 27.50(h)(1)(i).
    blame: beamwidth
  - paragraph: (h)(2)
    bands: 2496-2690 MHz
    limit: 2 W
    limits:
      - {title: Mobile stations, stations: [mobile, portable], quantity: eirp}
      - {title: All user stations, stations: [mobile, portable, fixed_user], quantity: conducted}

  # (j) and (k): 3.7 and 3.45 GHz
  - quantity: eirp
    limits:
      - bands: 3700-3980 MHz
        caution: >-
          An order of 2026-07-22 opened 3980-4140 MHz and may have changed this paragraph.
          Check the present text, and give `limit` if it differs.
        limits:
          - stations: [base, fixed]
            limits:
              - {paragraph: (j)(1), title: Rural base and fixed stations, when: {rural: yes}, limit: 3280 W/MHz}
              - {paragraph: (j)(2), title: Base and fixed stations, when: {rural: no}, limit: 1640 W/MHz}
          - {paragraph: (j)(3), title: Mobile and portable stations, stations: [mobile, portable], limit: 1 W}
          - &ratio
            paragraph: (j)(4)
            title: All stations, where power is measured as an average
            applies_with: (j)
            when: {detector: average}
            quantity: peak_to_average
            limit: 13 dB
      - bands: 3450-3550 MHz
        limits:
          - stations: [base, fixed]
            limits:
              - {paragraph: (k)(1), title: Rural base and fixed stations, when: {rural: yes}, limit: 3280 W/MHz}
              - {paragraph: (k)(2), title: Base and fixed stations, when: {rural: no}, limit: 1640 W/MHz}
          - {paragraph: (k)(3), title: Mobile stations, stations: [mobile, portable], limit: 1 W}
          - {<<: *ratio, paragraph: (k)(4), applies_with: (k)}
