format: 1
section: "95.2767"
title: Multi-Use Radio Service power
text_date: 2017 or later
source: eCFR mirror at ad05570; channels from 95.2763

limits:
  - channels: 151.820, 151.880, 151.940, 154.570, 154.600 MHz
    quantity: conducted
    limit: 2 W
