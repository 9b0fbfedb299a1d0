"""The names that labs give their columns.

A name is matched in lower case, without its unit, spaces or punctuation, so that a word which a narrow
column broke in two still matches. It leads to a role: a case key, or a meaning that depends on the test.
"""

import re

from reportgen.common.units import Kind

_LEVEL = (Kind.POWER, Kind.DENSITY)
_ANY_READING = (*_LEVEL, Kind.VOLTAGE, Kind.FIELD)

QUANTITY_KEYS: dict[str, tuple[Kind, ...]] = {
    **dict.fromkeys(("frequency", "bandwidth", "fundamental", "rbw"), (Kind.FREQUENCY,)),
    **dict.fromkeys(("reading", "substitution_reading"), _ANY_READING),
    **dict.fromkeys(("generator_level", "reported_eirp", "reported_erp"), _LEVEL),
    **dict.fromkeys(("field_strength", "reported_field_strength"), (Kind.FIELD,)),
    **dict.fromkeys(("antenna_gain", "receive_gain", "substitution_gain"), (Kind.GAIN,)),
    **dict.fromkeys(("cable_loss", "attenuation", "amplifier_gain", "feed_loss"), (Kind.RATIO,)),
    **dict.fromkeys(("tune_up_tolerance", "peak_to_average", "uncertainty"), (Kind.RATIO,)),
    **dict.fromkeys(("on_time", "period"), (Kind.TIME,)),
    "antenna_factor": (Kind.ANTENNA_FACTOR,),
    "correction": (Kind.RATIO, Kind.ANTENNA_FACTOR),
    "distance": (Kind.LENGTH,),
    "duty_cycle": (Kind.PERCENT,),
    "tune_up": (Kind.POWER,),
}
WORD_KEYS = (
    *("label", "band", "channel", "rule", "station", "detector", "signals", "antenna", "trace", "screenshots"),
    *("correction_gives", "hopping_channels", "spatial_streams"),
)
# A table is found by a column with one of these roles.
LEVEL_ROLES = frozenset(
    {"reading", "power", "total", "level", "result", "field_strength", "generator_level", "tune_up", "trace"}
)
RESULT_ROLES = frozenset({"reported_eirp", "reported_erp", "reported_field_strength", "published"})
GAIN_ROLES = frozenset({"gain", "directional_gain", "antenna_gain"})
DESCRIPTIVE_ROLES = frozenset({"group", "detail", "label", "band", "channel", "bandwidth", "frequency"})

_QUALIFIER = (
    "(?:max|maximum|measured|meas|test|peak|pk|c?average|avg|ave|av|rms|quasipeak|qp|burst|rf|value|calculated"
    "|declared)*"
)
_ANTENNA = "(?:antenna|ant)"
_AMPLIFIER = "(?:pre)?(?:amplifier|amp)"
_POWER = "(?:power|pwr|(?:power)?(?:spectral)?density|p?psd)"
_RADIATED = "(?:power|level|result|psd|density|total|reported|published)*"

# The first match wins. Each may have qualifiers before and after it.
_NAMES = {
    "frequency": "(?:channel|ch|tx|center|centre|carrier|emission|spurious|operating|uplink|ul)?freq(?:uency)?|f"
    "|(?:测试)?频率|頻率",
    "channel": "(?:uplink|ul|tx)?(?:channel?|chan|ch|(?:e|u|nr)?arfcn)(?:number|no|num)?|信道号?",
    "band": "(?:lte|(?:5g)?nr|eutra|wcdma|umts|gsm|wifi|wlan|operating|frequency)?band(?:no|number)?|频段",
    "rbw": "rbw|resolutionbandwidth",
    "bandwidth": "(?:channel|ch)?(?:bandwidth|bw)|带宽",
    "fundamental": "fundamental(?:freq(?:uency)?)?",
    "group": "(?:eut|operating|operation|tx)?mode|mod(?:ulation)?(?:type|scheme)?|(?:data)?rate|mcs(?:index)?|scs"
    "|subcarrierspacing|waveform|模式|调制",
    "detail": f"{_ANTENNA}?(?:pol|polar|polarity|polari[sz]ation)(?:hv)?|hv|(?:ul)?rb(?:size|offset|start|no|number"
    "|allocation|config(?:uration)?)?|resourceblocks?|powersetting|(?:tx)?slots?|subtest|details|chain|port"
    f"|{_ANTENNA}?height|azimuth|(?:turn)?table(?:angle)?|angle|极化",
    "remark": "remarks?|notes?|comments?|备注",
    "detector": "det(?:ector)?(?:type|mode)?",
    "rule": "(?:fcc)?rule",
    "verdict": "verdict|passfail|pf|conclusion|judge?ment|判定|结论",
    "reported_eirp": f"{_RADIATED}eirp{_RADIATED}",
    "reported_erp": f"{_RADIATED}erp{_RADIATED}",
    "published": "published|reported",
    "generator_level": "(?:sg|(?:signal|sig)?gen(?:erator)?)(?:level|output|power|reading|setting|p)?|pg",
    "substitution_reading": "(?:substitution|substituted|subst?)reading",
    "reading": "(?:meter|receiver|rx|analy[sz]er|sa|spa|spectrum|powermeter|eut)?(?:reading|read|raw)(?:level|power)?"
    "|(?:received|receiver|rx|analy[sz]er)(?:level|power)|pmeas?|levelatantennaterminals?|读数|读值",
    "tune_up_tolerance": "(?:tuneup)?tolerance",
    "tune_up": f"tuneup(?:output|conducted)*{_POWER}?(?:limit)?",
    "total": f"(?:total|sum|summed|combined){_QUALIFIER}(?:conducted|output)*{_POWER}?",
    "power": f"(?:conducted|output|transmit|tx|channel){{0,3}}{_QUALIFIER}{_POWER}(?:output|conducted|level)?|conducted"
    "|pout|(?:输出|传导)?功率",
    "field_strength": "(?:e|electric)?field(?:strength)?(?:level)?|场强",
    "level": "level|amplitude",
    "result": "results?|actual|(?:spuri?ous)?emissions?(?:level)?|spurious(?:level)?|radiatedpower"
    "|(?:corrected|corr|final|absolute)(?:level|reading|amplitude|result)|measurement|结果",
    "antenna_factor": f"(?:rx|receive)?{_ANTENNA}factor|af|天线(?:因子|系数)",
    "receive_gain": f"(?:rx|receiv(?:e|er|ing)|horn|measur(?:ing|ement)){_ANTENNA}?gain",
    "substitution_gain": f"(?:substitution|substituted?|subst?){_ANTENNA}?gain",
    "antenna_gain": f"(?:eut|dut|device|product){_ANTENNA}?gain",
    "directional_gain": f"dg|directional{_ANTENNA}?gain",
    "gain": f"(?:tx)?{_ANTENNA}?gain|(?:天线)?增益",
    "amplifier_gain": f"{_AMPLIFIER}(?:gain|factor)?",
    "feed_loss": "feed(?:er|line)?loss",
    "cable_loss": "(?:tx)?cable(?:loss|factor)?|cl|loss|线损",
    "path_loss": "(?:path|insertion|total|system)loss",
    "attenuation": "(?:ext|external)?(?:att|atten|attenuation|attenuator)(?:loss|factor)?|(?:filter|pad)loss",
    "correction": f"(?:total)?(?:correction|corr|correct|corrected)?factors?|correction|corr|cf|offset"
    f"|{_AMPLIFIER}(?:cl|cable(?:loss)?)|(?:cl|cable(?:loss)?){_AMPLIFIER}",
    "distance": "(?:measurement|measuring)?dist(?:ance)?|距离",
    "duty_cycle": "duty(?:cycle)?|占空比",
    "duty_factor": "duty(?:cycle)?(?:correction|corr|factor|cf){1,2}|dccf",
    "peak_to_average": "pap?r|peakto(?:average|avg)(?:power)?(?:ratio)?",
}
_ROLES = re.compile(
    "|".join(f"(?P<{role}>{_QUALIFIER}(?:{names}){_QUALIFIER})" for role, names in _NAMES.items()), re.DOTALL
)
_LIMIT = re.compile("limit|margin|^over$|限值|余量|裕量")
_LONGEST_NAME = 80


def role_of(word: str) -> str:
    if len(word) > _LONGEST_NAME:
        return ""
    if match := _ROLES.fullmatch(word):
        return match.lastgroup or ""
    return "limit" if _LIMIT.search(word) else ""


def only_qualifies(word: str) -> bool:
    """True of "peak" or "max", which say nothing of what was measured."""
    return len(word) <= _LONGEST_NAME and re.fullmatch(_QUALIFIER, word) is not None
