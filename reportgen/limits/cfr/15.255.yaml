format: 1
section: "15.255"
title: Operation in 57-71 GHz
text_date: 2023-07-24
source: eCFR mirror at 0ea348b
station_names:
  radar: [indoor_radar, outdoor_radar]
  access_point: communication
  client: communication
  fixed: communication
  mobile: communication
  portable: communication
only_if_named: [point_to_point, pulsed_radar, airborne_radar]

adjustments:
  average_gain:
    paragraph: (c)(1)(ii)
    title: Reduction for low antenna gain
    formula: max(40, L - 2 * max(0, 51 - G))
    statement: less 2 dB for each dB of gain under 51 dBi, down to 40 dBm
  peak_gain:
    paragraph: (c)(1)(ii)
    title: Reduction for low antenna gain
    formula: max(43, L - 2 * max(0, 51 - G))
    statement: less 2 dB for each dB of gain under 51 dBi, down to 43 dBm

limits:
  - bands: 57-71 GHz
    limits:
      - paragraph: (c)(1)(i)
        title: Devices other than radars
        stations: communication
        quantity: eirp
        limits:
          - {detector: average, limit: 40 dBm}
          - {detector: peak, limit: 43 dBm}
      - paragraph: (c)(1)(ii)
        title: Outdoor fixed point-to-point links
        stations: point_to_point
        quantity: eirp
        limits:
          - {detector: average, limit: 82 dBm, adjust: average_gain}
          - {detector: peak, limit: 85 dBm, adjust: peak_gain}
      - title: Devices other than radars, output power
        applies_with: (c)(1)
        stations: [communication, point_to_point]
        quantity: conducted
        detector: peak
        limits:
          - {paragraph: (e)(1), when: {bandwidth: at least 100 MHz}, limit: 500 mW}
          - {paragraph: (e)(2), when: {bandwidth: below 100 MHz}, formula: 500 * B / 100, unit: mW}
      - paragraph: (c)(2)
        title: Radars
        stations: [indoor_radar, outdoor_radar]
        detector: peak
        notes: A radar that meets one of (c)(2)(i) to (v) may cite that instead.
        limits:
          - {quantity: conducted, limit: -10 dBm}
          - {quantity: eirp, limit: 10 dBm}

  - title: Radars
    quantity: eirp
    detector: peak
    stations: [indoor_radar, outdoor_radar]
    limits:
      - paragraph: (c)(2)(i)
        only_if_cited: (c)(2)(i)
        bands: 57-59.4 GHz
        limits:
          - {title: Indoor radars, stations: indoor_radar, limit: 20 dBm}
          - {title: Outdoor radars, stations: outdoor_radar, limit: 30 dBm}
      - paragraph: (c)(2)(ii)
        only_if_cited: (c)(2)(ii)
        bands: 57-61.56 GHz
        limits:
          - {when: {off_time: not given}, limit: 3 dBm, notes: An `off_time` of 16.5 ms or more allows 20 dBm.}
          - when: {off_time: given}
            limits:
              - {when: {off_time: below 16.5 ms}, limit: 3 dBm}
              - {when: {off_time: at least 16.5 ms}, limit: 20 dBm}
      - only_if_cited: (c)(2)(iii)
        bands: 57-64 GHz
        either: off-time
        limits:
          - {paragraph: (c)(2)(iii)(A), when: {off_time: at least 25.5 ms}, limit: 14 dBm}
          - paragraph: (c)(2)(iii)(B)
            title: Outdoor radars, fixed or on a vehicle but not in its cabin
            stations: outdoor_radar
            when: {off_time: at least 16.5 ms}
            limit: 20 dBm
      - paragraph: (c)(2)(v)
        only_if_cited: (c)(2)(v)
        bands: 61-61.5 GHz
        limits:
          - {detector: average, limit: 40 dBm}
          - {detector: peak, limit: 43 dBm}
          - title: Radars, elsewhere in 57-71 GHz
            emission: unwanted
            when: {frequency: "57-61, 61.5-71 GHz"}
            limits:
              - {detector: average, limit: 10 dBm}
              - {detector: peak, limit: 13 dBm}
      - paragraph: (c)(3)
        title: Pulsed radars
        stations: pulsed_radar
        notes: Pulses may last 6 ns, with a duty cycle of 10 % in any 0.3 µs.
        limits:
          - {bands: 57-64 GHz, detector: average, limit: 13 dBm}
          - {bands: 57-64 GHz, detector: peak, formula: 13 + 20, unit: dBm}
          - {bands: 61.5-64 GHz, part_in_band: yes, detector: average, limit: 5 dBm, statement: 5 dBm EIRP in 61.5-64 GHz}
      - paragraph: (b)(3)
        title: Radars on unmanned aircraft
        stations: airborne_radar
        bands: 60-64 GHz
        when: {off_time: at least 16.5 ms}
        limit: 20 dBm

  - emission: unwanted
    title: Spurious emissions
    bands: 57-71 GHz
    limits:
      - {paragraph: (d)(2), when: {frequency: below 40 GHz}, see: 15.209(a)}
      - paragraph: (d)(3)
        when: {frequency: "40-57, 71-200 GHz"}
        quantity: eirp
        formula: 90 * 4 * pi * 300**2 / 10**9
        unit: mW
        reference_bandwidth: at least 1 MHz
        statement: 90 pW/cm² at 3 m
        notes: The limit is stated as the EIRP that gives this density over a sphere of 300 cm.
      - paragraph: (d)(4)
        applies_with: (d)
        when: {fundamental_level: given}
        quantity: emission_power
        below_carrier: 0 dB
        statement: No stronger than the fundamental
