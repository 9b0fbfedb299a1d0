# yaml-language-server: $schema=case.schema.json
#
# A reportgen case. It builds as it is: `reportgen check case.yaml`, then `reportgen build case.yaml`.
# Every value here is made up: replace each with your own. Every quantity needs its unit.
# Only `tests` is required. What a filing needs and the case lacks is listed as a finding.
format: 1

report:
  number: EX-0001
  revision: "1"
  issued: 2026-03-18
  paper: letter                     # or a4

applicant:
  name: Example Devices Inc.
  address: 1 Example Way, Springfield

# Any section may be a path, so a lab writes its own once: `lab: ../lab.yaml`
lab:
  name: Example Test Laboratory
  address: 2 Example Road, Springfield
  accreditation: ISO/IEC 17025, Example Accreditation Body certificate 0000.01
  designation: XX0000
  # logo: logo.png

# Pages say DRAFT until someone is named to sign them.
# signatories:
#   - {role: Tested by, name: Your name, title: Test engineer}

device:
  fcc_id: 2EXMP-0001
  name: Example radio
  model: ER1
  serial: "0001"
  received: 2026-03-02

environment: {temperature: 23 °C, humidity: 45 %}

# photos:
#   - {file: set-up.jpg, caption: The test set-up}

