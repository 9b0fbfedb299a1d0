format: 1
section: "95.567"
title: Family Radio Service power
text_date: 2017 or later
source: eCFR mirror at ad05570; channels from 95.563

limits:
  - quantity: erp
    limits:
      - title: Channels 1 to 7 and 15 to 22
        channels: [462.5625-462.7125 MHz every 25 kHz, 462.5500-462.7250 MHz every 25 kHz]
        limit: 2 W
      - {title: Channels 8 to 14, channels: 467.5625-467.7125 MHz every 25 kHz, limit: 0.5 W}
