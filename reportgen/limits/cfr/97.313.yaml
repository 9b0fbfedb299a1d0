format: 1
section: "97.313"
title: Amateur stations
text_date: 2017-09-20
source: the copy of Part 97 at tarxvftech/47CFR, 020fdd9; bands from 97.301(a) and (b), ITU Region 2, at 501cadd

limits:
  - paragraph: (b)
    title: Any station, peak envelope power
    quantity: conducted
    detector: peak
    limit: 1.5 kW
    notes: >-
      The lower caps that depend on licence class, area or emission type are not held here.
      The bands are those of the Amateur Extra class in ITU Region 2.
    limits:
      - bands: 135.7-137.8, 472-479, 1800-2000, 5351.5-5366.5 kHz  # the last only to meet the refusal under (i)
      - channels: 5332, 5348, 5373, 5405 kHz
      - bands: >-
          3.5-4, 7-7.3, 10.1-10.15, 14-14.35, 18.068-18.168, 21-21.45, 24.89-24.99, 28-29.7,
          50-54, 144-148, 219-220, 222-225, 420-450, 902-928, 1240-1300, 2300-2310, 2390-2450 MHz
      - bands: 5.65-5.925, 10-10.5, 24-24.25, 47-47.2, 76-81, 122.25-123, 134-141, 241-250, above 275 GHz

  - paragraph: (f)
    title: Earth and telecommand stations in a US270 area
    only_if_cited: (f)
    bands: 435-438 MHz
    quantity: eirp
    limit: 1 kW
    notes:
      - The rule gives both 611 W ERP and 1 kW EIRP. The lower is used, which is the stricter reading.
      - The lower half-power edge of the beam must be more than 10° above the horizon.

  - paragraph: (i)
    title: 60 m band, peak envelope power
    applies_with: (b)
    caution: Since 2026-02-13, 5351.5-5366.5 kHz is reported to have a far lower limit. For that segment, give `limit`.
    limits:
      - {channels: "5332, 5348, 5373, 5405 kHz", quantity: erp, detector: peak, limit: 100 W}
      - bands: 5351.5-5366.5 kHz
        refuse: the text at hand predates the segment 5351.5-5366.5 kHz, opened on 2026-02-13
        remedy: Look the present limit up, and give it as `limit` in place of `rule`.

  - applies_with: (b)
    limits:
      - paragraph: (k)
        title: 2200 m band
        bands: 135.7-137.8 kHz
        limits:
          - {quantity: eirp, limit: 1 W}
          - {quantity: conducted, detector: peak, limit: 1.5 kW}
      - paragraph: (l)
        title: 630 m band
        bands: 472-479 kHz
        limits:
          - {quantity: eirp, limit: 5 W, notes: In Alaska within 800 km of Russia the limit is 1 W.}
          - {quantity: conducted, detector: peak, limit: 500 W}
      - {paragraph: (c)(1), title: 30 m band, bands: 10.10-10.15 MHz, quantity: conducted, detector: peak, limit: 200 W}
      - {paragraph: (h), title: 219-220 MHz, bands: 219-220 MHz, quantity: conducted, detector: peak, limit: 50 W}
      - {paragraph: (m), title: 76-81 GHz, bands: 76-81 GHz, quantity: eirp, detector: peak, limit: 316 W}
