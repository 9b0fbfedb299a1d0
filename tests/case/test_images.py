import io
import struct
import zlib

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from reportgen.case.images import clean_image
from reportgen.common.errors import InputError
from tests.proof.samples import PLACE, picture

KINDS = [("JPEG", {}), ("JPEG", {"progressive": True}), ("JPEG", {"restart_marker_blocks": 1}), ("PNG", {})]


def opened(content):
    return Image.open(io.BytesIO(content))


@pytest.mark.parametrize(("kind", "options"), KINDS)
def test_a_photo_loses_its_location_and_keeps_its_pixels_and_orientation(kind, options):
    original = picture(kind, orientation=6, **options)
    assert opened(original).getexif().get_ifd(0x8825)
    clean = clean_image(original, "photo")
    assert PLACE.encode() not in clean
    assert dict(opened(clean).getexif()) == {0x0112: 6}
    assert opened(clean).tobytes() == opened(original).tobytes()
    assert clean_image(clean, "photo") == clean


def test_a_second_picture_appended_to_a_photo_goes():
    assert clean_image(picture() + picture(colour="red"), "photo") == clean_image(picture(), "photo")


def test_a_colour_profile_stays():
    assert opened(clean_image(picture(icc_profile=b"profile"), "photo")).info["icc_profile"] == b"profile"


@pytest.mark.parametrize("kind", ["JPEG", "PNG"])
def test_a_photo_cut_short_is_refused(kind):
    with pytest.raises(InputError, match="damaged or cut short"):
        clean_image(picture(kind)[:-60], "photo")


def test_another_format_is_refused():
    with pytest.raises(InputError, match="not a PNG or JPEG"):
        clean_image(b"<svg/>", "logo.svg")


def test_fifty_megapixels_are_read():
    content = io.BytesIO()
    Image.new("1", (8660, 5774)).save(content, "PNG")
    assert opened(clean_image(content.getvalue(), "photo")).size == (8660, 5774)


def test_a_huge_photo_is_refused_by_its_header():
    small = picture("PNG")
    header = b"IHDR" + struct.pack(">II", 60_000, 60_000) + small[24:29]
    with pytest.raises(InputError, match="60000 × 60000 pixels, more than 80 megapixels"):
        clean_image(small[:12] + header + struct.pack(">I", zlib.crc32(header)) + small[33:], "photo")


@given(st.sampled_from(["JPEG", "PNG"]), st.lists(st.tuples(st.integers(3, 900), st.integers(0, 255)), max_size=6))
def test_a_corrupted_photo_is_read_or_refused(kind, edits):
    content = bytearray(picture(kind, orientation=3))
    for index, byte in edits:
        content[index % len(content)] = byte
    try:
        clean = clean_image(bytes(content), "photo")
    except InputError:
        return
    assert clean_image(clean, "photo") == clean
