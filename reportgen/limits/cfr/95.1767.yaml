format: 1
section: "95.1767"
title: General Mobile Radio Service power
text_date: 2017 or later
source: eCFR mirror at ad05570; channels from 95.1763 at 7694a6c

limits:
  - quantity: conducted
    channels: [462.5500-462.7250 MHz every 25 kHz, 467.5500-467.7250 MHz every 25 kHz]
    limits:
      - paragraph: (a)(1)
        limit: 50 W
        limits:
          - title: Mobile stations on main channels
            stations: [mobile, portable]
            notes: The paragraph does not name hand-held units. They are judged as mobile stations.
          - title: Repeater and base stations on main channels
            stations: [repeater, base]
            channels: 462.5500-462.7250 MHz every 25 kHz
      - {paragraph: (a)(2), title: Fixed stations on main channels, stations: fixed, limit: 15 W}

  - quantity: erp
    limits:
      - paragraph: (b)
        title: 462 MHz interstitial channels
        stations: [mobile, portable, base]
        channels: 462.5625-462.7125 MHz every 25 kHz
        limit: 5 W
      - paragraph: (c)
        title: Hand-held units on 467 MHz interstitial channels
        stations: portable
        channels: 467.5625-467.7125 MHz every 25 kHz
        limit: 0.5 W
