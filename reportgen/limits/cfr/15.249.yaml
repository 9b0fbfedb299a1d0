format: 1
section: "15.249"
title: Low-power devices
text_date: 2012-02-01
source: eCFR mirror at 0ea348b
only_if_named: point_to_point

adjustments:
  cap:
    paragraph: (d)
    title: No more than the strongest fundamental allowed would give
    formula: min(L, 20 * log10(50000 * 3 / d) - 50)
  cap_peak:
    paragraph: (d)
    title: No more than the strongest fundamental allowed would give
    formula: min(L, 20 * log10(50000 * 3 / d) + 20 - 50)
  high_band_cap:
    paragraph: (d)
    title: No more than the strongest fundamental allowed would give
    formula: min(L, 20 * log10(250000 * 3 / d) - 50)
  high_band_cap_peak:
    paragraph: (d)
    title: No more than the strongest fundamental allowed would give
    formula: min(L, 20 * log10(250000 * 3 / d) + 20 - 50)

limits:
  - quantity: field_strength
    distance: 3 m
    limits:
      - paragraph: (a)
        title: Fundamental
        cited_as: [(c), (e)]
        limits:
          - {bands: 902-928 MHz, limit: 50 mV/m, detector: quasi_peak}
          - detector: average
            peak_allowance: 20 dB
            reference_bandwidth: at least 1 MHz
            limits:
              - {bands: "2400-2483.5, 5725-5875 MHz", limit: 50 mV/m}
              - {bands: 24000-24250 MHz, limit: 250 mV/m, not_for: point_to_point}
              - title: Harmonics
                emission: unwanted
                applies_with: (b)
                when: {harmonic: yes}
                limits:
                  - {bands: "902-928, 2400-2483.5, 5725-5875 MHz", limit: 500 uV/m}
                  - {bands: 24000-24250 MHz, limit: 2500 uV/m}

      - paragraph: (b)(1)
        title: Fixed point-to-point links
        bands: 24050-24250 MHz
        stations: point_to_point
        limit: 2500 mV/m
        reference_bandwidth: at least 1 MHz
        notes: The antenna must have at least 33 dBi, or a main lobe of at most 3.5° in both planes.
        limits:
          - {detector: average}
          - {detector: peak}

  - emission: unwanted
    paragraph: (d)
    title: Emissions outside the band, other than harmonics
    applies_with: [(a), (b)]
    limits:
      - bands: 902-928, 2400-2483.5, 5725-5875, 24000-24250 MHz
        when: {harmonic: no, edge_offset: at least 0 MHz}
        either: outside
        limits:
          - when: {fundamental_level: given, restricted: no, method: field_strength}
            quantity: emission_power
            below_carrier: 50 dB
            limits:
              - {bands: "902-928, 2400-2483.5, 5725-5875 MHz", adjust: cap}
              - {bands: "24000-24250 MHz", adjust: high_band_cap}
              - when: {detector: given}
                limits:
                  - {when: {detector: peak}, bands: "2400-2483.5, 5725-5875 MHz", adjust: cap_peak}
                  - {when: {detector: peak}, bands: "24000-24250 MHz", adjust: high_band_cap_peak}
          - see: 15.209(a)
            notes: Outside the restricted bands, 50 dB below the `fundamental_level` is accepted instead.
      - {bands: "902-928, 2400-2483.5, 5725-5875, 24000-24250 MHz", see: 15.209(c)}
      # 15.205(d)(9) exempts the second and third harmonics only.
      - bands: 24000-24250 MHz
        when: {harmonic: yes, frequency: above 72.75 GHz}
        see: 15.209(a)
        notes: The emission is in a restricted band.

  - paragraph: (b)(3)
    applies_with: (b)
    bands: 24050-24250 MHz
    stations: point_to_point
    when: {antenna_gain: below 33 dBi}
    refuse: the antenna must have at least 33 dBi, or a main lobe of at most 3.5°
    remedy: Check the gain, or give the wider of the two planes as `beamwidth`.
    blame: antenna_gain
    limits:
      - {when: {beamwidth: not given}}
      - {when: {beamwidth: above 3.5 deg}}
