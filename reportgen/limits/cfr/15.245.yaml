format: 1
section: "15.245"
title: Field disturbance sensors
text_date: 2003-12-09
source: eCFR mirror at 8a19c78
only_if_named: indoor_sensor

adjustments:
  cap:
    paragraph: (b)(3)
    title: No more than the strongest fundamental allowed would give
    formula: min(L, 20 * log10(500000 * 3 / d) - 50)
  cap_peak:
    paragraph: (b)(3)
    title: No more than the strongest fundamental allowed would give
    formula: min(L, 20 * log10(500000 * 3 / d) + 20 - 50)
  high_band_cap:
    paragraph: (b)(3)
    title: No more than the strongest fundamental allowed would give
    formula: min(L, 20 * log10(2500000 * 3 / d) - 50)
  high_band_cap_peak:
    paragraph: (b)(3)
    title: No more than the strongest fundamental allowed would give
    formula: min(L, 20 * log10(2500000 * 3 / d) + 20 - 50)

limits:
  - quantity: field_strength
    distance: 3 m
    detector: average
    peak_allowance: 20 dB
    paragraph: (b)
    limits:
      - title: Fundamental
        limits:
          - {bands: 902-928 MHz, limit: 500 mV/m}
          - {bands: "2435-2465, 5785-5815 MHz", limit: 500 mV/m, reference_bandwidth: at least 1 MHz}
          - {bands: "10500-10550, 24075-24175 MHz", limit: 2500 mV/m, reference_bandwidth: at least 1 MHz}

      - title: Harmonics
        emission: unwanted
        when: {harmonic: yes}
        reference_bandwidth: at least 1 MHz
        limits:
          - {bands: "902-928, 2435-2465, 5785-5815 MHz", limit: 1.6 mV/m}
          - {bands: "10500-10550, 24075-24175 MHz", limit: 25 mV/m}
          - title: Harmonics in restricted bands from 17.7 GHz
            when: {restricted: yes}
            limits:
              - paragraph: (b)(1)(i)
                limit: 25 mV/m
                limits:
                  - {bands: 24075-24175 MHz, when: {frequency: below 80 GHz}}
                  - bands: 902-928, 2435-2465, 5785-5815, 10500-10550, 24075-24175 MHz
                    stations: indoor_sensor
                    when: {frequency: at least 17.7 GHz}
              - paragraph: (b)(1)(ii)
                limit: 7.5 mV/m
                not_for: indoor_sensor
                notes: A sensor for use only indoors or to open doors may claim 25 mV/m as the station indoor_sensor.
                limits:
                  - {bands: "902-928, 2435-2465, 5785-5815, 10500-10550 MHz", when: {frequency: at least 17.7 GHz}}
                  - {bands: 24075-24175 MHz, when: {frequency: at least 80 GHz}}  # from the fourth harmonic

  - emission: unwanted
    bands: 902-928, 2435-2465, 5785-5815, 10500-10550, 24075-24175 MHz
    limits:
      - {paragraph: (b)(1), when: {harmonic: yes, restricted: yes, frequency: below 17.7 GHz}, see: 15.209(a)}
      - {paragraph: (b)(3), applies_with: (b), see: 15.209(c)}
      - paragraph: (b)(3)
        title: Emissions outside the band, other than harmonics
        when: {harmonic: no, edge_offset: at least 0 MHz}
        either: outside
        limits:
          - when: {fundamental_level: given, restricted: no, method: field_strength}
            quantity: emission_power
            below_carrier: 50 dB
            limits:
              - {bands: "902-928, 2435-2465, 5785-5815 MHz", adjust: cap}
              - {bands: "10500-10550, 24075-24175 MHz", adjust: high_band_cap}
              - when: {detector: given}
                limits:
                  - {when: {detector: peak}, bands: "902-928, 2435-2465, 5785-5815 MHz", adjust: cap_peak}
                  - {when: {detector: peak}, bands: "10500-10550, 24075-24175 MHz", adjust: high_band_cap_peak}
          - see: 15.209(a)
            notes: Outside the restricted bands, 50 dB below the `fundamental_level` is accepted instead.
