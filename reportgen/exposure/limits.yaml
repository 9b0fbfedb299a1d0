# The exposure limits and exemption thresholds of 47 CFR. Ranges are in MHz and hold both ends;
# where two rows share an end, the lower value holds. Each formula runs, and prints, as written here.
format: 1

# Maximum permissible exposure in mW/cm², with f in MHz. Up to 30 MHz it is a plane-wave equivalent.
mpe:
  rule: 1.1310(e)(1)
  text_date: "2020-04-01"
  general:
    - {mhz: [0.3, 1.34], formula: "100"}
    - {mhz: [1.34, 30], formula: "180 / f**2"}
    - {mhz: [30, 300], formula: "0.2"}
    - {mhz: [300, 1500], formula: "f / 1500"}
    - {mhz: [1500, 100000], formula: "1.0"}
  occupational:
    - {mhz: [0.3, 3], formula: "100"}
    - {mhz: [3, 30], formula: "900 / f**2"}
    - {mhz: [30, 300], formula: "1.0"}
    - {mhz: [300, 1500], formula: "f / 300"}
    - {mhz: [1500, 100000], formula: "5"}
  # 2.1093(b) and 1.1310(d)(2): closer than this, and up to this frequency, SAR is limited instead.
  portable_within_cm: 20
  sar_up_to_mhz: 6000

# From published quotations of the paragraph: the rule text itself was not at hand.
exemptions:
  rule: 1.1307(b)(3)
  in_force: "2021-05-03"
  # (i)(A) and (ii)(A): time-averaged output power, at any distance.
  low_power_mw: 1
  # (i)(B): the threshold at 20 cm in mW, with f_GHz in GHz, and how it falls with d in cm.
  sar_based:
    cm: [0.5, 40]
    at_20_cm:
      - {mhz: [300, 1500], formula: "2040 * f_GHz"}
      - {mhz: [1500, 6000], formula: "3060"}
    exponent: "-log10(60 / (ERP_20 * sqrt(f_GHz)))"
    threshold: "ERP_20 * (min(d, 20) / 20)**x"
  # (i)(C): ERP in W, with R in m and f in MHz. R must be at least a wavelength over 2π.
  mpe_based:
    - {mhz: [0.3, 1.34], formula: "1920 * R**2"}
    - {mhz: [1.34, 30], formula: "3450 * R**2 / f**2"}
    - {mhz: [30, 300], formula: "3.83 * R**2"}
    - {mhz: [300, 1500], formula: "0.0128 * R**2 * f"}
    - {mhz: [1500, 100000], formula: "19.2 * R**2"}
