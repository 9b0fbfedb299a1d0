format: 1
section: "96.41"
title: Citizens Broadband Radio Service
text_date: 2018-12-07
source: eCFR mirror at d3d94ed; band from 96.11
station_names:
  cbsd: &cbsd [category_a, category_b]
  base: *cbsd
  eud: end_user
  mobile: end_user
  portable: end_user

limits:
  - bands: 3550-3700 MHz
    limits:
      - paragraph: (b)
        quantity: eirp
        limits:
          - {title: End User Devices, stations: end_user, limit: 23 dBm/10MHz}
          - title: Category A CBSDs
            stations: category_a
            limits:
              - {limit: 30 dBm/10MHz}
              - limit: 20 dBm/MHz
                notes: &psd The rule heads this column only PSD. It is taken as EIRP, like the column beside it.
          - title: Category B CBSDs
            stations: category_b
            limits:
              - {limit: 47 dBm/10MHz}
              - {limit: 37 dBm/MHz, notes: *psd}
      - {paragraph: (g), title: CBSDs, applies_with: (b), stations: *cbsd, quantity: peak_to_average, limit: 13 dB}

      # The assigned channel is the carrier's frequency and `bandwidth`.
      - emission: unwanted
        quantity: emission_power
        notes: The rule limits conducted power. A radiated row is held to the same level, since the gain there is unknown.
        limits:
          - when: {frequency: 3540-3710 MHz}
            limits:
              - paragraph: (e)(1)(i)
                title: CBSDs, outside the channel
                stations: *cbsd
                limits:
                  - when: {channel_offset: 0-10 MHz}
                    limit: -13 dBm/MHz
                    near_edge: &one_percent {within: 1 MHz, share: 1 %}
                  - {when: {channel_offset: above 10 MHz}, limit: -25 dBm/MHz}
              - paragraph: (e)(1)(ii)
                title: End User Devices, outside the channel
                stations: end_user
                notes: The adjacent channel leakage ratio must also be at least 30 dB, which is not judged here.
                limits:
                  - when: {channel_offset: at least 0 MHz, channel_widths: up to 1.5}
                    limit: -13 dBm/MHz
                    near_edge: *one_percent
                  - {when: {channel_widths: above 1.5}, limit: -25 dBm/MHz}
          - paragraph: (e)(2)
            title: All devices, outside the band
            applies_with: (e)(1)
            limits:
              - {when: {frequency: outside 3540-3710 MHz}, limit: -25 dBm/MHz}
              - {when: {frequency: outside 3530-3720 MHz}, limit: -40 dBm/MHz}
