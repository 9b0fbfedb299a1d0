format: 1
section: "22.917"
title: Cellular unwanted emissions
text_date: 2017-04-12
source: eCFR mirror at b79d16e; bands from 22.905
licensed: yes

limits:
  - paragraph: (a)
    emission: unwanted
    bands: 824-849, 869-894 MHz
    when: {edge_offset: at least 0 MHz}
    quantity: emission_power
    attenuation: 43 + 10 log P
    near_edge: {within: 1 MHz, share: 1 %}
    limits:
      - {cited_as: (b)(1), when: {frequency: below 1000 MHz}, reference_bandwidth: 100 kHz}
      - {cited_as: (b)(2), when: {frequency: at least 1000 MHz}, reference_bandwidth: 1 MHz}
