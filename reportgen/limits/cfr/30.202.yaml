format: 1
section: "30.202"
title: Upper microwave flexible use, power
text_date: 2017 copy
source: eCFR mirror at 8a19c78; bands from 30.4
caution: The bands are those of 2017. For one added since, give `limit`.

adjustments:
  narrow_channel:
    paragraph: (a)
    title: Limit for a channel under 100 MHz
    formula: L + 10 * log10(min(B, 100) / 100)
    statement: in proportion for a narrower channel

limits:
  - bands: 27500-28350, 37000-40000 MHz
    quantity: eirp
    detector: average
    limits:
      - {paragraph: (a), title: Base and fixed stations, stations: [base, fixed], limit: 75 dBm/100MHz, adjust: narrow_channel}
      - {paragraph: (b), title: Mobile stations, stations: [mobile, portable], limit: 43 dBm}
      - {paragraph: (c), title: Transportable stations, stations: transportable, limit: 55 dBm}
