format: 1
section: "24.238"
title: Broadband PCS unwanted emissions
text_date: 2002-12-17
source: eCFR mirror at 8a19c78; bands from 24.229
licensed: yes

limits:
  - paragraph: (a)
    cited_as: (b)
    emission: unwanted
    bands: 1850-1915, 1930-1995 MHz
    when: {edge_offset: at least 0 MHz}
    quantity: emission_power
    attenuation: 43 + 10 log P
    reference_bandwidth: 1 MHz
    near_edge: {within: 1 MHz, share: 1 %}
