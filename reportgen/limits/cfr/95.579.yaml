format: 1
section: "95.579"
title: Family Radio Service unwanted emissions
text_date: 2017 or later
source: eCFR mirror at ad05570; channels from 95.563

limits:
  - emission: unwanted
    channels: [462.5500-462.7250 MHz every 12.5 kHz, 467.5625-467.7125 MHz every 25 kHz]
    quantity: emission_power
    limits:
      - {paragraph: (a)(1), when: {carrier_offset: 6.25-12.5 kHz}, below_carrier: 25 dB, reference_bandwidth: 300 Hz}
      - {paragraph: (a)(2), when: {carrier_offset: 12.5-31.25 kHz}, below_carrier: 35 dB, reference_bandwidth: 300 Hz}
      - paragraph: (a)(3)
        when: {carrier_offset: above 31.25 kHz}
        attenuation: 43 + 10 log P
        reference_bandwidth: at least 30 kHz
