"""Which legacy code page a file is in.

General detectors need paragraphs, and a lab's file may hold one µ or two names. So each reading of
the file's few non-ASCII words is scored, from 0 to 3 a character, by how much it looks like writing.
"""

import re
from collections.abc import Callable
from functools import cache
from statistics import fmean

from reportgen.common.errors import InputError, quoted

_SAMPLED_LINES = 200
_PLAUSIBLE = 1.4
_CLEAR_LEAD = 0.15

_RUN = re.compile(r"[^\x00-\x7f]+")
_MARKS_IN_WORDS = "’–—·×®™\xa0"
_MARKS = "°±§²³“”‘„«»…•©€£¥½¼÷º‰" + _MARKS_IN_WORDS
_WIDE_MARKS = "μµΩ°℃±×−－–—～·、。，：；（）［］【】《》「」“”‘’％／＋＃．…㎒㎓㎑㏈㎶㎽\u3000§"
_WESTERN_LETTERS = "àáâãäåæçèéêëìíîïñòóôõöøùúûüßœš"
_CENTRAL_LETTERS = "áäâăąćçčďéęěíîĺľłńňóôöőřśşšţťúůüűýźżž"
# What a lab's files hold more often than prose does: surnames, places and words of the trade.
_TRADE_CHARACTERS = (
    "王李张張刘劉陈陳杨楊黄黃赵趙吴吳周徐孙孫朱胡郭林何罗羅郑鄭梁谢謝许許蔡伟偉芳娜敏强強磊军軍华華"
    "深圳莞州苏蘇海京台臺北竹省市区區路街号號楼樓园園股份限公司科技电電子信讯訊室验驗检檢测測试試示例范範"
    "频頻率功道段带帶宽寬线線增益损損耗读讀值模式调調低中高垂直水平谱譜析仪儀器校准準型序列备備注网網关關"
    "김이박최정민수주식회사예시험결과파출력채널대역안테나득손실측값비고모드평직적합장명제조교일번호기"
)

Scorer = Callable[[str, str, str], float]  # a run of non-ASCII text, and the characters before and after it


def likeliest_code_page(content: bytes, origin: str) -> str:
    lines = [line for line in content.split(b"\n") if not line.isascii()][:_SAMPLED_LINES]
    _refuse_damaged_utf_8(b"\n".join(lines)[:100_000], origin)
    readings: dict[str, tuple[float, str]] = {}
    for codec, scorer in _SCORERS.items():
        try:
            content.decode(codec)
        except UnicodeDecodeError:
            continue
        runs = _runs(b"\n".join(lines).decode(codec))
        score = fmean([scorer(*run) for run in runs], [len(run[0]) for run in runs]) if runs else 0
        # Code pages that give the same text are one reading.
        readings.setdefault(" ".join(run[0] for run in runs), (score, codec))
    ranked = sorted(readings.items(), key=lambda reading: -reading[1][0])
    remedy = "Save it as UTF-8. A table or trace may also be given with its `encoding`."
    if not ranked or ranked[0][1][0] < _PLAUSIBLE:
        raise InputError.of("the file is not UTF-8, and its encoding cannot be told", remedy, origin)
    text, (best, codec) = ranked[0]
    for other_text, (score, other) in ranked[1:]:
        # Western text often reads as Central European too, with other accents. Western is far likelier.
        if best - score < _CLEAR_LEAD and {codec, other} != {"cp1252", "cp1250"}:
            cause = f"the encoding is ambiguous: {quoted(text, 12)} in {codec}, {quoted(other_text, 12)} in {other}"
            raise InputError.of(cause, remedy, origin)
    return codec


def is_chinese_by_chance(content: bytes) -> bool:
    """Some words in GBK, such as 模式 and 水平, are also well-formed UTF-8 for a jumble of rare letters."""
    characters = "".join(_RUN.findall(content.decode("gb18030", "replace")))
    return len(characters) > 1 and set(characters) <= set(_TRADE_CHARACTERS)


def _refuse_damaged_utf_8(sample: bytes, origin: str) -> None:
    text = sample.decode("utf-8", "replace")
    broken = text.count("\ufffd")
    whole = sum(map(len, _RUN.findall(text))) - broken
    if whole > 2 * broken:
        cause = "the file is UTF-8, but this line is damaged or in another encoding"
        raise InputError.of(cause, "Retype its special characters, and save the file as UTF-8.", origin)


def _runs(text: str) -> list[tuple[str, str, str]]:
    text = f" {text[:100_000]} "
    return [(run[0], text[run.start() - 1], text[run.end()]) for run in _RUN.finditer(text)]


def _latin(letters: str) -> Scorer:
    def score(run: str, before: str, after: str) -> float:
        word = before + run + after
        return fmean(_latin_character(word[at - 1 : at + 2], word, letters) for at in range(1, len(word) - 1))

    return score


def _latin_character(three: str, word: str, letters: str) -> float:
    before, character, after = tuple(three)
    if len(word) > 5 and word[1:-1].strip(_MARKS_IN_WORDS):
        return 0
    if character == "µ":
        return 3 if after.isascii() else 0
    if character in _MARKS:
        within_word = before.isalpha() and after.isalpha() and character not in _MARKS_IN_WORDS + "°"
        beside_other = len(word) > 3 and not any(mark in word for mark in "\xa0“”’–")
        alone = character == "§" and not (after.isdigit() or after.isspace())
        return 0 if within_word else 1 if beside_other or alone else 3
    if character.lower() not in letters or (character.isupper() and before.islower()):
        return 0
    in_word = word[0].isalpha() or word[-1].isalpha()
    return 2.6 if in_word else 2 if len(word) == 3 else 0


def _cyrillic(run: str, before: str, after: str) -> float:
    if not re.fullmatch("[«]?[А-яЁё]+[»]?", run) or before.isalpha() or after.isalpha():
        return 1 if len(run) == 1 and run in _MARKS + "№" else 0
    word = run.strip("«»")
    return 2.8 if len(word) > 2 and (word.islower() or word.istitle()) else 1


def _east_asian(codec: str, everyday: range, rarer: range, usual: float = 2) -> Scorer:
    """Each national standard keeps its everyday characters in one range of codes."""

    def of_character(character: str, in_latin_word: bool) -> float:
        if character in _WIDE_MARKS or "０" <= character <= "ｚ":
            return 3.2 if "㎀" <= character <= "㏟" else 2.9  # one-character units are this trade's own
        if "ぁ" <= character <= "ー":
            return 3 if codec == "cp932" else 0.5
        code = int.from_bytes(character.encode(codec, "replace"))
        if code & 0xFF < 0xA1 and codec in ("gb18030", "cp949"):  # a later extension, of rare characters
            return 0.2
        score = 3 if character in _frequent() else usual if code in everyday else 1 if code in rarer else 0
        return score - 1.2 if in_latin_word else score

    def score(run: str, before: str, after: str) -> float:
        # An accent or µ misread as a wide character stands alone among Latin letters.
        in_latin_word = len(run) == 1 and (before.islower() or after.islower() or before == "B")
        mean = fmean(of_character(character, in_latin_word) for character in run)
        if not "가" <= run[0] <= "힣":
            return mean
        # Korean has spaces between its words, and Chinese has none. A lone syllable proves little.
        return min(mean, 2.2) if len(run) == 1 else mean + 0.8 * (after == " ")

    return score


@cache
def _frequent() -> frozenset[str]:
    from charset_normalizer.constant import COMMON_CJK_CHARACTERS

    return frozenset(COMMON_CJK_CHARACTERS) | frozenset(_TRADE_CHARACTERS)


_SCORERS: dict[str, Scorer] = {
    "cp1252": _latin(_WESTERN_LETTERS),
    "gb18030": _east_asian("gb18030", range(0xB0A1, 0xD7FA), range(0xD8A1, 0xF7FF), usual=2.2),
    "cp950": _east_asian("cp950", range(0xA440, 0xC67F), range(0xC940, 0xF9D6)),
    "cp932": _east_asian("cp932", range(0x889F, 0x9873), range(0x989F, 0xEAA5)),
    "cp949": _east_asian("cp949", range(0xB0A1, 0xC8FF), range(0), usual=1.8),
    "cp1250": _latin(_CENTRAL_LETTERS),
    "cp1251": _cyrillic,
}
