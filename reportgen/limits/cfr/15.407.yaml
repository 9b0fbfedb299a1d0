format: 1
section: "15.407"
title: U-NII devices
text_date: 2024-02-06
source: eCFR mirror at 7cbbd9e
station_names:
  access_point: [indoor_access_point, outdoor_access_point, standard_power_access_point]
  lpi: indoor_access_point
  client: &clients [client, indoor_client, standard_power_client]
  mobile: *clients
  portable: *clients
  vlp: very_low_power

adjustments:
  gain:
    paragraph: (a)
    title: Reduction for antenna gain
    formula: L - max(0, G - 6)
    statement: less 1 dB for each dB of gain over 6 dBi
  link_gain:
    paragraph: (a)(1)(iii)
    title: Reduction for the gain of a point-to-point link
    formula: L - max(0, G - 23)
    statement: less 1 dB for each dB of gain over 23 dBi
  any_link_gain:
    paragraph: (a)(3)(i)
    title: No reduction for a point-to-point link
    claimed_by: point_to_point
    replaces: gain
    formula: L
    statement: at any antenna gain
  link_density_gain:
    paragraph: (a)(3)(i)
    title: Reduction for antenna gain
    claimed_by: point_to_point
    replaces: gain
    formula: L - max(0, G - 6)
    statement: less 1 dB for each dB of gain over 6 dBi
    notes: The point-to-point exception names only the power. The density is reduced, which is the stricter reading.
  bandwidth:
    paragraph: (a)(2)
    title: Limit for the emission bandwidth
    formula: min(L, 11 + 10 * log10(B))
    statement: or 11 dBm + 10 log B if that is lower
    notes: B is the measured 26 dB bandwidth.
  access_point:
    paragraph: (a)(7)
    title: Limit below the access point's power
    when: {access_point_power: given}
    formula: min(L, P_AP - 6)

limits:
  # Below 5850 MHz the limits are on conducted power.
  - quantity: conducted
    detector: average
    adjust: gain
    limits:
      - bands: 5150-5250 MHz
        limits:
          - paragraph: (a)(1)(i)
            title: Outdoor access points
            stations: outdoor_access_point
            limits:
              - {limit: 1 W}
              - {limit: 17 dBm/MHz}
              - &skyward
                when: {elevation: above 30 deg}
                quantity: eirp
                limit: 125 mW
                adjust: []
                statement: 125 mW EIRP above 30° of elevation
                notes: The rule gives both 125 mW and 21 dBm. The lower is used, which is the stricter reading.
          - paragraph: (a)(1)(ii)
            title: Indoor access points
            stations: indoor_access_point
            notes: An outdoor access point has the same limits under (a)(1)(i), and one more above 30° of elevation.
            limits: [{limit: 1 W}, {limit: 17 dBm/MHz}]
          - paragraph: (a)(1)(iii)
            title: Fixed point-to-point access points
            stations: point_to_point
            adjust: link_gain
            limits: [{limit: 1 W}, {limit: 17 dBm/MHz}]
          - paragraph: (a)(1)(iv)
            title: Client devices
            stations: client
            limits: [{limit: 250 mW}, {limit: 11 dBm/MHz}]
      - paragraph: (a)(2)
        title: All devices
        bands: 5250-5350, 5470-5725 MHz
        may_span: 5150-5250 MHz  # the 26 dB bandwidth of channel 52 does, and the limits there are never tighter
        limits: [{limit: 250 mW, adjust: [bandwidth, gain]}, {limit: 11 dBm/MHz}]
      - paragraph: (a)(3)(i)
        title: All devices
        bands: 5725-5850 MHz
        limits:
          - {limit: 1 W, adjust: [gain, any_link_gain]}
          - {limit: 30 dBm/500kHz, adjust: [gain, link_density_gain]}

  # From 5850 MHz they are on EIRP.
  - quantity: eirp
    detector: average
    limits:
      - bands: 5850-5895 MHz
        may_span: 5725-5850 MHz
        limits:
          - paragraph: (a)(3)(ii)
            title: Indoor access points
            stations: indoor_access_point
            limits: [{limit: 36 dBm}, {limit: 20 dBm/MHz}]
          - paragraph: (a)(3)(iii)
            title: Clients of an indoor access point
            stations: indoor_client
            limits: [{limit: 30 dBm}, {limit: 14 dBm/MHz}]
          - paragraph: (a)(3)(iv)
            title: Subordinate devices
            stations: subordinate
            limits: [{limit: 36 dBm}, {limit: 20 dBm/MHz}]

      - caution: >-
          The 6 GHz paragraphs are those of 2024. In 2026 they were renumbered and (a)(7) went to geofenced variable
          power, a class that is not held here: for that, give `limit`.
        limits:
          - bands: 5925-6425, 6525-6875 MHz
            limits:
              - paragraph: (a)(4)
                title: Standard power access points and fixed clients
                stations: [standard_power_access_point, outdoor_access_point, fixed_client]
                notes: The frequency coordination system may allow less.
                limits:
                  - {limit: 36 dBm}
                  - {limit: 23 dBm/MHz}
                  - title: Standard power devices outdoors
                    cited_as: (n)
                    limits:
                      - {<<: *skyward, stations: outdoor_access_point}
                      - {<<: *skyward, not_for: outdoor_access_point, optional: yes}
              - paragraph: (a)(7)
                title: Clients of a standard power access point
                stations: standard_power_client
                limits:
                  - limit: 30 dBm
                    adjust: access_point
                    notes: The client must also stay 6 dB below its access point's authorized power.
                  - {limit: 17 dBm/MHz}
              - paragraph: (a)(9)
                title: Very low power devices
                stations: very_low_power
                caution: >-
                  The text is that of 2024. Since 2025-05-05 this class is reported to have all of 5925-7125 MHz:
                  for the added ranges, give `limit`.
                limits: [{limit: 14 dBm}, {limit: -5 dBm/MHz}]
          - bands: 5925-7125 MHz
            limits:
              - paragraph: (a)(5)
                title: Indoor access points
                stations: indoor_access_point
                limits: [{limit: 30 dBm}, {limit: 5 dBm/MHz}]
              - paragraph: (a)(6)
                title: Subordinate devices
                stations: subordinate
                limits: [{limit: 30 dBm}, {limit: 5 dBm/MHz}]
              - paragraph: (a)(8)
                title: Clients of an indoor access point
                stations: indoor_client
                limits: [{limit: 24 dBm}, {limit: -1 dBm/MHz}]

  - emission: unwanted
    title: Unwanted emissions
    quantity: eirp
    unit: dBm/MHz
    limits:
      - limit: -27 dBm/MHz
        limits:
          - paragraph: (b)(1)
            bands: 5150-5250 MHz
            when: {frequency: outside 5150-5350 MHz}
            limits: &by_place
              - when: {restricted: no}
                limits: &by_detector
                  - {when: {detector: not given}, notes: The rule names no detector. Peak is the stricter reading.}
                  - when: {detector: given}
                    limits:
                      - when: {frequency: up to 1000 MHz}
                        notes: The rule names no detector. Up to 1000 MHz the reading is judged as it was taken.
                      - when: {frequency: above 1000 MHz}
                        notes: >-
                          The rule names no detector. It is taken to limit the peak, which is the stricter reading,
                          so an average reading does not show compliance by itself.
                        limits:
                          - {detector: peak}
                          - {when: {detector: [average, quasi_peak]}, detector: [average, quasi_peak]}
              - when: {restricted: yes, method: [conducted, radiated, substitution]}
                notes: The rule names no detector. In a restricted band the reading is judged as it was taken.
              - when: {restricted: yes, method: field_strength}
                detector: average
                notes: The rule names no detector. In a restricted band the peak is judged by 15.209, and this as average.
          - {paragraph: (b)(2), bands: 5250-5350 MHz, when: {frequency: outside 5150-5350 MHz}, limits: *by_place}
          - {paragraph: (b)(3), bands: 5470-5725 MHz, when: {frequency: outside 5470-5725 MHz}, limits: *by_place}
          - {paragraph: (b)(6), bands: 5925-7125 MHz, when: {frequency: outside 5925-7125 MHz}, limits: *by_place}

      - paragraph: (b)(4)(i)
        bands: 5725-5850 MHz
        whole_emission: yes
        limits:
          - {when: {edge_offset: 0-5 MHz}, formula: 27 - (27 - 15.6) * D_Edge / 5, limits: *by_detector}
          - {when: {edge_offset: 5-25 MHz}, formula: 15.6 - (15.6 - 10) * (D_Edge - 5) / 20, limits: *by_detector}
          - {when: {edge_offset: 25-75 MHz}, formula: 10 - (10 + 27) * (D_Edge - 25) / 50, limits: *by_detector}
          - {when: {edge_offset: at least 75 MHz}, limit: -27 dBm/MHz, limits: *by_place}

      - bands: 5850-5895 MHz
        may_span: 5725-5850 MHz
        limits:
          - paragraph: (b)(5)(i)
            stations: [indoor_access_point, subordinate]
            limits:
              - {when: {frequency: 5895-5925 MHz}, formula: 15 - (15 + 7) * (F - 5895) / 30, limits: *by_detector}
              - {when: {frequency: at least 5925 MHz}, limit: -7 dBm/MHz, limits: *by_detector}
          - paragraph: (b)(5)(ii)
            stations: indoor_client
            limits:
              - {when: {frequency: 5895-5925 MHz}, formula: -5 - (27 - 5) * (F - 5895) / 30, limits: *by_detector}
              - {when: {frequency: at least 5925 MHz}, limit: -27 dBm/MHz, limits: *by_place}
          - paragraph: (b)(5)(iii)
            applies_with: (b)(5)
            limits:
              - {when: {frequency: up to 5650 MHz}, limit: -27 dBm/MHz, limits: *by_place}
              - {when: {frequency: 5650-5700 MHz}, formula: -27 + (10 + 27) * (F - 5650) / 50, limits: *by_detector}
              - {when: {frequency: 5700-5720 MHz}, formula: 10 + (15.6 - 10) * (F - 5700) / 20, limits: *by_detector}
              - {when: {frequency: 5720-5725 MHz}, formula: 15.6 + (27 - 15.6) * (F - 5720) / 5, limits: *by_detector}

      - paragraph: (b)(7)
        title: Mask around the channel
        bands: 5925-7125 MHz
        when: {frequency: 5925-7125 MHz}
        quantity: emission_power
        limits:
          - when: {channel_offset: at least 1 MHz, channel_widths: up to 1}
            below_carrier: 20 + 8 * (D_c - B / 2 - 1) / (B / 2 - 1) dB
          - {when: {channel_widths: 1-1.5}, below_carrier: 28 + 12 * (D_c - B) / (B / 2) dB}
          - {when: {channel_widths: at least 1.5}, below_carrier: 40 dB}

  - emission: unwanted
    bands: 5150-5350, 5470-5895, 5925-7125 MHz
    applies_with: (b)
    limits:
      - {paragraph: (b)(9), when: {frequency: below 1000 MHz}, see: 15.209(a)}
      - {paragraph: (b)(10), when: {restricted: yes}, see: 15.209(a), notes: The emission is in a restricted band.}
      - {paragraph: (b)(9), when: {method: field_strength, frequency: below 1000 MHz}, see: 15.209(c)}
      - {paragraph: (b)(10), when: {method: field_strength, restricted: yes}, see: 15.209(c)}

  - paragraph: (a)(11)
    only_if_cited: (a)(11)
    applies_with: (a)
    bands: 5925-7125 MHz
    when: {bandwidth: above 320 MHz}
    refuse: a 6 GHz channel may be at most 320 MHz wide
    remedy: Give the channel's width.
    blame: bandwidth
