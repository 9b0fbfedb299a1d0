format: 1
section: "90.635"
title: Land mobile at 800 and 900 MHz
text_date: 2005-10-20
source: eCFR mirror at 8a19c78; bands from the subpart's title

height_tables:
  base:
    305 m: 1000 W
    458 m: 600 W
    610 m: 350 W
    763 m: 200 W
    915 m: 140 W
    1067 m: 100 W
    1220 m: 75 W
    1372 m: 70 W
    higher: 65 W

limits:
  - bands: 806-824, 851-869, 896-901, 935-940 MHz
    limits:
      - paragraph: (a)
        title: Base stations
        stations: base
        quantity: erp
        limit: 1 kW
        height_table: base
        notes: The text says 304 m where its table says 305 m. The table is used.
      - {paragraph: (b), title: Mobile stations, stations: [mobile, portable], quantity: conducted, limit: 100 W}
