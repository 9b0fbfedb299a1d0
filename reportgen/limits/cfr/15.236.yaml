format: 1
section: "15.236"
title: Wireless microphones
text_date: 2024-10-18
source: eCFR mirror at 57d79d0
only_if_named: multichannel

limits:
  - quantity: eirp
    limits:
      - bands: 54-72, 76-88, 174-216, 470-608 MHz
        limits:
          - {paragraph: (d)(1)(i), title: Wireless microphones, limit: 50 mW, not_for: multichannel}
          - title: Multichannel audio systems
            stations: multichannel
            limits:
              - {paragraph: (d)(1)(ii), when: {bandwidth: up to 1 MHz}, limit: 50 mW}
              - {paragraph: (d)(1)(iii), when: {bandwidth: above 1 up to 6 MHz}, limit: 100 mW}
      - paragraph: (d)(2)
        limit: 20 mW
        limits:
          - {bands: "614-616, 657-663 MHz", title: Wireless microphones, not_for: multichannel}
          - {bands: 657-663 MHz, title: Multichannel audio systems, stations: multichannel}

  - paragraph: (c)
    applies_with: (d)
    only_if_cited: (c)
    bands: 614-616 MHz
    stations: multichannel
    refuse: multichannel audio systems may not use 614-616 MHz
    remedy: Check the frequency and the station.
    blame: frequency

  - paragraph: (f)(1)
    applies_with: (d)
    only_if_cited: (f)(1)
    bands: 54-72, 76-88, 174-216, 470-608, 614-616, 657-663 MHz
    not_for: multichannel
    when: {bandwidth: above 200 kHz}
    refuse: a wireless microphone may be at most 200 kHz wide
    remedy: Check the bandwidth. For a multichannel audio system, give the station multichannel.
    blame: bandwidth
