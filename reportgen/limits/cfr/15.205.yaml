format: 1
section: "15.205"
title: Restricted bands
text_date: 2019-06-04
source: eCFR mirror at 0ea348b

limits:
  # The condition `restricted` of other rule files reads this first entry's bands.
  - paragraph: (b)
    cited_as: [(a), (c)]
    emission: any
    see: 15.209(a)
    when: &restricted
      frequency: >-
        0.090-0.110, 0.495-0.505, 2.1735-2.1905, 4.125-4.128,
        4.17725-4.17775, 4.20725-4.20775, 6.215-6.218, 6.26775-6.26825,
        6.31175-6.31225, 8.291-8.294, 8.362-8.366, 8.37625-8.38675,
        8.41425-8.41475, 12.29-12.293, 12.51975-12.52025, 12.57675-12.57725,
        13.36-13.41, 16.42-16.423, 16.69475-16.69525, 16.80425-16.80475,
        25.5-25.67, 37.5-38.25, 73-74.6, 74.8-75.2,
        108-121.94, 123-138, 149.9-150.05, 156.52475-156.52525,
        156.7-156.9, 162.0125-167.17, 167.72-173.2, 240-285,
        322-335.4, 399.9-410, 608-614, 960-1240,
        1300-1427, 1435-1626.5, 1645.5-1646.5, 1660-1710,
        1718.8-1722.2, 2200-2300, 2310-2390, 2483.5-2500,
        2690-2900, 3260-3267, 3332-3339, 3345.8-3358,
        3600-4400, 4500-5150, 5350-5460, 7250-7750,
        8025-8500, 9000-9200, 9300-9500, 10600-12700,
        13250-13400, 14470-14500, 15350-16200, 17700-21400,
        22010-23120, 23600-24000, 31200-31800, 36430-36500,
        at least 38600 MHz

  - {paragraph: (b), applies_with: [(a), (c)], emission: any, when: *restricted, see: 15.209(c)}

  - paragraph: (a)
    applies_with: [(b), (c)]
    emission: any
    when: {fundamental: given, carrier_offset: 0 MHz, restricted: yes}
    refuse: only spurious emissions may fall in a restricted band, and this row is the carrier
    remedy: For a device that 15.205(d) exempts, cite its own rule.
    blame: fundamental
