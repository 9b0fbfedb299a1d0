# Case format 1, with made-up readings. Every later release must open this folder and ../archive as they are.
format: 1
report: {number: EX-0100, revision: "1", issued: 2026-03-18}
applicant: {name: Example Devices Inc., address: "1 Example Way, Springfield"}
lab: lab.yaml
device: {fcc_id: 2EXMP-GW100, name: LTE gateway, model: GW100, serial: "0012", received: 2026-03-02}
antennas:
  whip: {type: Dipole, gain: 3.0 dBi, feed_loss: 0.5 dB, source: Data sheet}
equipment:
  analyzer: {name: Spectrum analyzer, model: SA-26, serial: "1001", calibrated: 2025-09-01, due: 2026-09-01}
tests:
  - title: LTE band 2
    method: conducted
    rule: 24.232(c)
    date: 2026-03-05
    equipment: [analyzer]
    antenna: whip
    cable_loss: 0.8 dB
    attenuation: 10 dB
    measurements: band2.csv
exposure: {distance: 20 cm, population: general}
