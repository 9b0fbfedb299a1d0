"""Small cases, pictures and keys for the tests of reports and packages."""

import io
from datetime import UTC, datetime, timedelta

from PIL import Image, PngImagePlugin

PLACE = "Example Harbour"
TESTS = """\
tests:
  - title: LTE band 2
    method: conducted
    rule: 24.232(c)
    antenna_gain: 3.0 dBi
    measurements:
      - {label: Low, frequency: 1850.7 MHz, reading: 22.10 dBm}
"""
COMPLETE = """\
report: {number: EX-1, revision: "1", issued: 2026-03-18}
applicant: {name: Example Devices Inc., address: 1 Example Way}
lab: {name: Example Laboratory, address: 2 Example Road, accreditation: ISO/IEC 17025}
signatories: [{name: Laboratory manager}]
device: {fcc_id: 2EXMP-GW1, name: Gateway, model: GW1, serial: "1", received: 2026-03-02, use: mobile}
uncertainty: {conducted: 0.7 dB}
procedures: [ANSI C63.26-2015]
antennas:
  whip: {gain: 3.0 dBi, feed_loss: 0.5 dB, source: Data sheet}
equipment:
  analyzer: {name: Analyzer, serial: "1001", calibrated: 2025-09-01, due: 2026-09-01}
tests:
  - title: LTE band 2
    method: conducted
    rule: 24.232(c)
    date: 2026-03-05
    equipment: [analyzer]
    antenna: whip
    cable_loss: 0.8 dB
    attenuation: 10 dB
    bandwidth: 1.4 MHz
    emission_class: G7D
    measurements:
      - {label: Low, frequency: 1850.7 MHz, reading: 12.10 dBm}
      - {label: Mid, frequency: 1880 MHz, reading: 12.35 dBm}
      - {label: High, frequency: 1909.3 MHz, reading: 12.20 dBm}
"""


def picture(kind="JPEG", colour="teal", orientation=None, **options):
    """With its location in every place where a camera or an editor leaves one."""
    exif = Image.Exif()
    exif[0x010E] = PLACE
    exif.get_ifd(0x8825).update({1: "N", 2: (12.0, 34.0, 56.0)})
    if orientation:
        exif[0x0112] = orientation
    xmp = f'<x:xmpmeta xmlns:x="adobe:ns:meta/"><GPSLatitude>{PLACE}</GPSLatitude></x:xmpmeta>'
    if kind == "PNG":
        options["pnginfo"] = chunks = PngImagePlugin.PngInfo()
        chunks.add_itxt("XML:com.adobe.xmp", xmp)
        chunks.add_text("Comment", PLACE)
        chunks.add(b"prVt", PLACE.encode())
    else:
        options |= {"xmp": xmp.encode(), "comment": PLACE}
    image = Image.new("RGB", (48, 32), colour)
    image.paste(Image.radial_gradient("L").resize((24, 24)), (4, 4))
    content = io.BytesIO()
    image.save(content, kind, exif=exif, **options)
    return content.getvalue() + PLACE.encode()


def write_key(folder, name="Example Laboratory", password="secret", days=(-1, 30)):
    """A self-signed key as PKCS#12, and its certificate."""
    from cryptography import x509
    from cryptography.hazmat.primitives import hashes, serialization
    from cryptography.hazmat.primitives.asymmetric import ec
    from cryptography.hazmat.primitives.serialization import pkcs12

    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    builder = x509.CertificateBuilder(
        subject, subject, key.public_key(), x509.random_serial_number(), *(now + timedelta(days=n) for n in days)
    )
    certificate = builder.sign(key, hashes.SHA256())
    encryption = serialization.BestAvailableEncryption(password.encode()) if password else serialization.NoEncryption()
    folder.mkdir(exist_ok=True)
    (folder / "key.p12").write_bytes(pkcs12.serialize_key_and_certificates(b"key", key, certificate, None, encryption))
    (folder / "cert.pem").write_bytes(certificate.public_bytes(serialization.Encoding.PEM))
    return folder / "key.p12", folder / "cert.pem"
