format: 1
section: "90.691"
title: Emission mask for area-licensed 800 MHz systems
text_date: 2017 copy
source: eCFR mirror at 8a19c78
licensed: yes

# The least attenuation of those named is enough.
limits:
  - emission: unwanted
    bands: 809-824, 851-869 MHz
    quantity: emission_power
    notes: The rule names no reference bandwidth, so the bandwidth of the reading is not checked.
    limits:
      - paragraph: (a)(1)
        when: {edge_offset: 0-37.5 kHz}
        either: near
        limits:
          - attenuation: 50 + 10 log P
            notes: With `fundamental_level`, the lesser attenuations of 116 log(f/6.1) and 80 dB are judged too.
          - when: {fundamental_level: given}
            limits:
              # f is in kHz from the centre of the outer channel, which is 12.5 kHz inside the edge.
              - {below_carrier: 116 * log10((1000 * D_Edge + 12.5) / 6.1) dB}
              - {below_carrier: 80 dB}
      - paragraph: (a)(2)
        when: {edge_offset: above 37.5 kHz}
        either: far
        limits:
          - {attenuation: 43 + 10 log P}
          - {when: {fundamental_level: given}, below_carrier: 80 dB}
