from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from reportgen.common.errors import InputError
from reportgen.common.text import decode

LEGACY = {
    "cp1252": ["dBµV", "23 °C", "23°", "8±1", "Müller, Größe", "São João, Conceição", "a – b", "“Low”", "§24.232"],
    "gbk": ["张伟", "李明", "低", "欧阳修", "模式", "水平", "深圳市示例科技有限公司", "频率（MHz）", "dBμV", "23℃"],
    "big5": ["陳大文", "範例科技股份有限公司", "頻率", "dBμV"],
    "cp932": ["株式会社サンプル", "周波数"],
    "cp949": ["주식회사 예시", "Frequency(㎒)"],
    "cp1250": ["Łódź"],
    "cp1251": ["Частота"],
}


@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode_is_not_inferred(codec):
    text = "name: 示例\nreading: 60 dBµV\n"
    decoded = decode(text.encode(codec), "f")
    assert (decoded.text, decoded.inferred) == (text, False)


@pytest.mark.parametrize(("codec", "words"), [(codec, words) for codec in LEGACY for words in LEGACY[codec]])
def test_a_few_characters_show_the_code_page(codec, words):
    text = f"label,x\n{words},1\n"
    decoded = decode(text.encode(codec), "f")
    assert (decoded.text, decoded.inferred) == (text, True)


@pytest.mark.parametrize("text", ["Freq\0,Level\0\r\n100\0,-50\0\r\n", "100\0" * 8 + "\n", "1,2\n\0\0\0\0\0\0\0\0"])
def test_nul_bytes_are_left_for_the_trace_readers(text):
    assert decode(text.encode(), "f").text == text


def test_a_stated_encoding_is_used_unless_a_mark_contradicts_it():
    assert decode("Dvořák".encode("cp1250"), "f", "windows-1250") == ("Dvořák", "cp1250", False)
    assert decode("µ".encode("utf-8-sig"), "f", "gbk").text == "µ"


@pytest.mark.parametrize(
    ("content", "encoding", "message"),
    [
        (b"\x89PNG\r\n", None, "is an image"),
        (b"PK\x03\x04", None, "a workbook"),
        (bytes(range(256)), None, "binary"),
        (b"a\n\x81\x8d\xff\n", None, "f:2: the file is not UTF-8, and its encoding cannot be told"),
        ("name: 深圳示例\n".encode() + b"23 \xb0C\n", None, "f:2: the file is UTF-8, but this line is damaged"),
        ("a\n场\n".encode("gbk"), None, "the encoding is ambiguous"),
        ("a\nb".encode("utf-16")[:-1], None, "f:2: the file is not utf-16 text"),
        (b"a", "klingon", "not a text encoding"),
        (b"a", "rot13", "not a text encoding"),
    ],
)
def test_refusals(content, encoding, message):
    with pytest.raises(InputError, match=message):
        decode(content, "f", encoding)


@given(st.binary(max_size=60))
def test_any_bytes_are_decoded_or_refused(content):
    with suppress(InputError):
        assert decode(content, "f").text.encode("utf-8") is not None
