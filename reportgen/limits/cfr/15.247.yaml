format: 1
section: "15.247"
title: Hopping and digitally modulated systems
text_date: 2020-04-01
source: eCFR mirror at 0ea348b; paragraph (a) at 0e8fcfd; 15.37 at 0ea348b

# These names say nothing of the modulation, which the citation or `hopping_channels` must then settle.
station_names:
  digital: dts
  fhss: hopping
  point_to_point: &either_kind [dts, hopping]
  multiple_beams: *either_kind
  all_beams: *either_kind
  access_point: *either_kind
  client: *either_kind
  fixed: *either_kind
  mobile: *either_kind
  portable: *either_kind
only_if_named: [hybrid, reduced_spacing]
hopping_stations: [hopping, hybrid, reduced_spacing]

adjustments:
  gain:
    paragraph: (b)(4)
    title: Reduction for antenna gain
    formula: L - max(0, G - 6)
    statement: less 1 dB for each dB of gain over 6 dBi
  link_gain:
    paragraph: (c)(1)(i)
    title: Reduction for the gain of a point-to-point link
    claimed_by: [point_to_point, (c)(1)]
    replaces: gain
    formula: L - max(0, G - 6) / 3
    statement: less 1 dB for each 3 dB of gain over 6 dBi
    notes: &part_steps >-
      The rule does not say how part of a 3 dB step counts. It is counted in proportion, which is the stricter reading.
  any_link_gain:
    paragraph: (c)(1)(ii)
    title: No reduction for a point-to-point link
    claimed_by: [point_to_point, (c)(1)]
    replaces: gain
    formula: L
    statement: at any antenna gain
  beam_gain:
    paragraph: (c)(2)(ii)
    title: Reduction for the gain of a multiple-beam antenna
    claimed_by: [multiple_beams, all_beams, (c)(2)]
    replaces: [gain, link_gain]
    formula: L - max(0, G - 6) / 3
    statement: less 1 dB for each 3 dB of gain over 6 dBi
    notes: *part_steps
  all_beams:
    paragraph: (c)(2)(iii)
    title: Allowance for simultaneous beams together
    claimed_by: all_beams
    formula: L + 8
    statement: plus 8 dB for all beams together

limits:
  - quantity: conducted
    limits:
      - bands: 902-928 MHz
        cited_as: (b)(4)
        adjust: gain
        limits:
          - paragraph: (b)(2)
            title: Hopping systems
            stations: hopping
            detector: peak
            limits:
              - {when: {hopping_channels: at least 50}, limit: 1 W}
              - when: {hopping_channels: 25-49}
                limit: 0.25 W
                notes: Fewer than 50 channels need a 20 dB bandwidth of 250 to 500 kHz.
              - when: {hopping_channels: below 25}
                refuse: a hopping system needs at least 25 channels in 902-928 MHz
                remedy: For a hybrid system, cite 15.247(f).
                blame: hopping_channels
          - &digital
            paragraph: (b)(3)
            title: Digitally modulated systems
            stations: dts
            detector: [peak, average]
            limit: 1 W
            narrowest_emission: 500 kHz
          - &hybrid
            paragraph: (b)
            title: Hybrid systems
            stations: hybrid
            detector: [peak, average]
            limit: 1 W
            notes: Paragraph (f) sets no power limit, so the highest of (b) is applied.

      - bands: 2400-2483.5 MHz
        cited_as: [(b)(4), (c)(1)(i), (c)(2)(ii), (c)(2)(iii)]
        adjust: [gain, link_gain, beam_gain, all_beams]
        limits:
          - paragraph: (b)(1)
            title: Hopping systems
            stations: [hopping, reduced_spacing]
            detector: peak
            limits:
              - when: {hopping_channels: at least 75}
                limit: 1 W
                notes: >-
                  Carriers spaced closer than the 20 dB bandwidth are held to 125 mW by 15.247(a)(1),
                  as the station reduced_spacing.
              - {when: {hopping_channels: 15-74}, limit: 0.125 W}
              - when: {hopping_channels: below 15}
                applies_with: (a)(1)
                refuse: a hopping system needs at least 15 channels in 2400-2483.5 MHz
                remedy: For a hybrid system, cite 15.247(f).
                blame: hopping_channels
          - paragraph: (a)(1)
            title: Hopping systems with reduced channel spacing
            applies_with: (b)(1)
            stations: reduced_spacing
            limit: 125 mW
            adjust: [gain, link_gain, beam_gain]
            notes: The paragraph has no gain rule. That of (b) is applied, which is the stricter reading.
          - *digital
          - *hybrid

      - bands: 5725-5850 MHz
        paragraph: (b)(1)
        title: Hopping systems
        cited_as: [(b)(4), (c)(1)(ii)]
        stations: hopping
        limits:
          - {when: {hopping_channels: at least 75}, limit: 1 W, detector: peak, adjust: [gain, any_link_gain]}
          - when: {hopping_channels: below 75}
            refuse: a hopping system needs at least 75 channels in 5725-5850 MHz
            remedy: Check the number of channels.
            blame: hopping_channels

      - limit: 8 dBm/3kHz
        notes: >-
          The paragraph has no gain rule of its own. The reduction for power is applied to the density too,
          which is the stricter reading.
        limits:
          - paragraph: (e)
            title: Digitally modulated systems, power density
            stations: dts
            limits: &density_bands
              - {bands: 902-928 MHz, adjust: gain}
              - {bands: 2400-2483.5 MHz, adjust: [gain, link_gain, beam_gain]}
          - paragraph: (f)
            title: Hybrid systems with hopping off, power density
            stations: hybrid
            limits: *density_bands

  - paragraph: (b)(3)
    cited_as: [(b)(4), (c)(1)(ii), (e), (f)]
    bands: 5725-5850 MHz
    stations: dts
    refuse: since 2015-06-02, 15.37(h) certifies digital modulation in 5725-5850 MHz under 15.407
    remedy: Cite 15.407(a)(3). For an older grant, give `limit`.

  - paragraph: (d)
    title: Emissions outside the band
    emission: unwanted
    bands: 902-928, 2400-2483.5, 5725-5850 MHz
    when: {edge_offset: at least 0 MHz}
    limits:
      - either: outside
        quantity: emission_power
        reference_bandwidth: 100 kHz
        limits:
          - when: {method: conducted}
            limits: &relative
              - {when: {power_detector: peak}, below_carrier: 20 dB, detector: peak}
              - {when: {power_detector: average}, below_carrier: 30 dB}
          - when: {method: [radiated, field_strength, substitution], restricted: no}
            limits: *relative
      - {either: outside, when: {method: field_strength, restricted: no}, see: 15.209(a)}
      - when: {method: [radiated, field_strength, substitution], restricted: yes}
        see: 15.209(a)
        notes: The emission is in a restricted band.
      - {when: {method: conducted, restricted: yes}, see: 15.209(a), separate_test: yes}
      - {when: {method: [radiated, field_strength, substitution]}, see: 15.209(c)}

  # What (a) asks of the bandwidth, where the row gives it.
  - applies_with: (b)
    blame: bandwidth
    remedy: Check the bandwidth and the class of system. For a hybrid system, cite 15.247(f).
    limits:
      - paragraph: (a)(1)(i)
        only_if_cited: (a)(1)(i)
        stations: hopping
        bands: 902-928 MHz
        limits:
          - {when: {bandwidth: above 500 kHz}, refuse: a hopping channel's 20 dB bandwidth may be at most 500 kHz}
          - when: {bandwidth: below 250 kHz, hopping_channels: 25-49}
            refuse: channels narrower than 250 kHz must number at least 50
      - paragraph: (a)(2)
        only_if_cited: (a)(2)
        stations: dts
        bands: 902-928, 2400-2483.5 MHz
        when: {bandwidth: below 500 kHz}
        refuse: a digitally modulated system needs a 6 dB bandwidth of at least 500 kHz
