format: 1
section: "27.53"
title: Miscellaneous wireless services, unwanted emissions
text_date: 2021 copy
source: eCFR mirror at 2de5c89
licensed: yes
station_names:
  lte_mobile: mobile
  control: mobile
  customer_premises: [high_power_premises, low_power_premises, fixed_user]
  fixed: fixed_user
  booster: base

limits:
  - emission: unwanted
    quantity: emission_power
    limits:
      # (a): 2.3 GHz. Where ranges meet, the lower level holds.
      - bands: 2305-2320, 2345-2360 MHz
        reference_bandwidth: 1 MHz
        near_edge: &one_percent {within: 1 MHz, share: 1 %}
        limits:
          - paragraph: (a)(1)
            cited_as: (a)(2)
            title: Base and fixed stations, and customer premises above 2 W in 5 MHz
            stations: [base, fixed, high_power_premises]
            limits:
              - {when: {edge_offset: at least 0 MHz}, attenuation: 43 + 10 log P}
              - {when: {frequency: 2362.5-2365 MHz}, attenuation: 55 + 10 log P}
              - {when: {frequency: "2287.5-2300, 2365-2367.5 MHz"}, attenuation: 70 + 10 log P}
              - {when: {frequency: "2285-2287.5, 2367.5-2370 MHz"}, attenuation: 72 + 10 log P}
              - {when: {frequency: "up to 2285, 2320-2345, at least 2370 MHz"}, attenuation: 75 + 10 log P}
          - paragraph: (a)(3)
            title: Other customer premises equipment
            stations: low_power_premises
            limits: &low_power
              - {when: {edge_offset: at least 0 MHz}, attenuation: 43 + 10 log P}
              - {when: {frequency: "2296-2300, 2320-2324, 2341-2345 MHz"}, attenuation: 55 + 10 log P}
              - {when: {frequency: "2292-2296, 2324-2328, 2337-2341 MHz"}, attenuation: 61 + 10 log P}
              - {when: {frequency: "2288-2292, 2328-2337 MHz"}, attenuation: 67 + 10 log P}
              - {when: {frequency: "up to 2288, at least 2365 MHz"}, attenuation: 70 + 10 log P}
          - paragraph: (a)(4)
            title: Mobile and portable stations
            stations: [mobile, portable]
            bands: 2305-2315, 2350-2360 MHz
            limits: *low_power

      # 600 and 700 MHz
      - when: {edge_offset: at least 0 MHz}
        title: All stations
        attenuation: 43 + 10 log P
        reference_bandwidth: 100 kHz
        near_edge: {within: 100 kHz, rbw: 30 kHz}
        limits:
          - {paragraph: (c)(1), bands: 746-758 MHz, applies_with: (c)}
          - {paragraph: (c)(2), bands: 776-788 MHz, applies_with: (c)}
          - {paragraph: (e)(3), bands: "775-776, 805-806 MHz", applies_with: (e)}
          - {paragraph: (g), bands: "617-652, 663-698, 698-746 MHz"}
      - reference_bandwidth: 6.25 kHz
        limits:
          - bands: 746-758, 776-788 MHz
            when: {frequency: "763-775, 793-805 MHz"}
            applies_with: [(c)(1), (c)(2)]
            limits:
              - {paragraph: (c)(3), title: Base and fixed stations, stations: [base, fixed], attenuation: 76 + 10 log P}
              - paragraph: (c)(4)
                title: Mobile and portable stations
                stations: [mobile, portable]
                attenuation: 65 + 10 log P
          - bands: 775-776, 805-806 MHz
            when: {frequency: "758-775, 788-805 MHz"}
            applies_with: (e)(3)
            notes: The adjacent-channel tables of (e)(6) are an alternative that is not held here.
            limits:
              - {paragraph: (e)(1), title: Base and fixed stations, stations: [base, fixed], attenuation: 76 + 10 log P}
              - paragraph: (e)(2)
                title: Mobile and portable stations
                stations: [mobile, portable]
                attenuation: 65 + 10 log P
      - paragraph: (f)
        applies_with: [(c), (e)]
        bands: 746-758, 775-788, 805-806 MHz
        when: {frequency: 1559-1610 MHz}
        quantity: eirp
        limits:
          - title: Wideband emissions in 1559-1610 MHz
            limit: -70 dBW/MHz
            notes: A discrete emission under 700 Hz wide has a limit 10 dB lower, judged with an `rbw` up to 1 kHz.
          - title: Discrete emissions in 1559-1610 MHz
            limit: -80 dBW
            when: {rbw: given}
            limits:
              - when: {rbw: up to 1 kHz}

      # AWS, 1.4 and 1.67 GHz
      - title: All stations
        reference_bandwidth: 1 MHz
        near_edge: *one_percent
        limits:
          - when: {edge_offset: at least 0 MHz}
            attenuation: 43 + 10 log P
            limits:
              - paragraph: (h)(1)
                applies_with: (h)
                bands: >-
                  1695-1710, 1710-1755, 1755-1780, 1915-1920, 1995-2000, 2000-2020, 2110-2155, 2155-2180, 2180-2200 MHz
              - {paragraph: (j)(1), bands: "1390-1395, 1432-1435 MHz"}
              - {paragraph: (k), bands: 1670-1675 MHz}
          - attenuation: 70 + 10 log P
            applies_with: (h)(1)
            limits:
              - {paragraph: (h)(2)(ii), bands: 2000-2020 MHz, when: {frequency: up to 2000 MHz}}
              - {paragraph: (h)(2)(iii), bands: 1915-1920 MHz, when: {frequency: 1930-1995 MHz}}
              - {paragraph: (h)(2)(iv), bands: 1995-2000 MHz, when: {frequency: 2005-2020 MHz}}

      # (m): BRS and EBS
      - bands: 2496-2690 MHz
        reference_bandwidth: 1 MHz
        limits:
          - paragraph: (m)(2)
            cited_as: (m)(2)(v)
            title: Digital base stations and fixed user stations
            stations: [base, fixed_user]
            when: {edge_offset: at least 0 MHz}
            attenuation: 43 + 10 log P
            near_edge: *one_percent
          - paragraph: (m)(4)
            title: Digital mobile stations
            stations: [mobile, portable]
            limits:
              - when: {channel_offset: 0-5 MHz}
                attenuation: 40 + 10 log P
                near_edge: {within: 1 MHz, share: 2 %}
              - {when: {channel_offset: at least 5 MHz}, attenuation: 43 + 10 log P}
              # Beyond the greater of 6 MHz and one emission bandwidth from the channel's edge.
              - {when: {channel_offset: at least 6 MHz, channel_widths: at least 1.5}, attenuation: 55 + 10 log P}
              - when: {frequency: 2490.5-2496 MHz}
                attenuation: 43 + 10 log P
                near_edge: {within: 1 MHz, share: 1 %}
              - {when: {frequency: up to 2490.5 MHz}, attenuation: 55 + 10 log P}

      # (l) and (n): 3.7 and 3.45 GHz
      - notes: The rule limits conducted power. A radiated row is held to the same level, since the gain there is unknown.
        limits:
          - bands: 3700-3980 MHz
            when: {edge_offset: at least 0 MHz}
            limit: -13 dBm/MHz
            caution: >-
              An order of 2026-07-22 opened 3980-4140 MHz and may have changed this paragraph.
              Check the present text, and give `limit` if it differs.
            limits:
              - {paragraph: (l)(1), title: Base stations, stations: [base, fixed], near_edge: *one_percent}
              - paragraph: (l)(2)
                title: Mobile stations
                stations: [mobile, portable]
                near_edge: [{within: 1 MHz, share: 1 %, rbw: 350 kHz}, {within: 5 MHz, rbw: 500 kHz}]
          - bands: 3450-3550 MHz
            limits:
              - paragraph: (n)(1)
                title: Base stations
                stations: [base, fixed]
                limits:
                  - when: {edge_offset: at least 0 MHz}
                    limit: -13 dBm/MHz
                    near_edge: &capped {within: 1 MHz, share: 1 %, rbw: 200 kHz}
                  - {when: {frequency: outside 3440-3560 MHz}, limit: -25 dBm/MHz}
                  - {when: {frequency: outside 3430-3570 MHz}, limit: -40 dBm/MHz}
              - paragraph: (n)(2)
                title: Mobile stations
                stations: [mobile, portable]
                when: {edge_offset: at least 0 MHz}
                limit: -13 dBm/MHz
                near_edge: [*capped, {within: 5 MHz, rbw: 500 kHz}]
