"""Of the limits that may bind a row, those whose conditions it meets."""

import math
from typing import NamedTuple

from reportgen.common.errors import InputError, quoted
from reportgen.limits.facts import Facts
from reportgen.limits.ranges import Band, band_text
from reportgen.limits.rules import Condition, Limit
from reportgen.limits.scope import Candidate, Choice, Placement, Scenario, listed
from reportgen.limits.wording import condition_words

# By frequency, for a Part 15 field strength: 15.35(b) above 1000 MHz, and below it about the CISPR bandwidths to
# which 15.35(a) refers. They only ever keep a narrower reading from passing.
NARROWEST_RBW_MHZ = {1000: 1.0, 30: 0.1, 0.15: 0.009, 0: 0.0002}

_Tested = dict[tuple[int, Band | None], bool | None]  # the limits of a group share their conditions


class Selected(NamedTuple):
    limit: Limit
    band: Band | None
    when: tuple[Condition, ...]
    missing: str  # a key without which it is not known whether the limit binds
    local_rbw: Band | None  # the bandwidths accepted at this frequency, if not the limit's own

    @property
    def accepted(self) -> Band | None:
        return self.local_rbw or self.limit.reference_mhz


def select(placement: Placement, facts: Facts) -> list[Selected]:
    if facts.block:
        _check_block(placement, facts, facts.block)
    selected = [each for choice in placement.choices for each in _agreed(choice, facts)]
    for each in selected:
        if each.limit.refuse and not each.missing:
            limit = each.limit
            raise InputError.of(f"{limit.rule}: {limit.refuse}", limit.remedy, key=limit.blame or "rule")
    selected = [each for each in selected if not each.limit.refuse]
    band = placement.carrier_band
    if facts.is_unwanted and band and band[0] < facts.frequency < band[1]:
        return [each for each in selected if each.band]  # 15.209, cited beside the carrier's rule, stays outside
    return selected


def _check_block(placement: Placement, facts: Facts, block: Band) -> None:
    if facts.carrier is not None and not block[0] <= facts.carrier <= block[1]:
        raise InputError.of("the carrier is outside it", "Give the block that the carrier is in.", key="block")
    if placement.bands and not any(low <= block[0] and block[1] <= high for low, high in placement.bands):
        cause = f"it reaches outside the rule's band, {', '.join(map(band_text, placement.bands))} MHz"
        raise InputError.of(cause, "Check its edges.", key="block")


def edges_of(limit: Limit, band: Band | None, facts: Facts) -> Band | None:
    return facts.block if facts.block and limit.heading.licensed else band


def is_asked_for(limit: Limit, facts: Facts) -> bool:
    """False for a limit on something that only a row which states it can speak to."""
    if limit.quantity == "peak_to_average":
        return facts.row.peak_to_average is not None
    return not limit.when or facts.row.elevation is not None or not limit.condition_on("elevation")


def _agreed(choice: Choice, facts: Facts) -> list[Selected]:
    outcomes = [_meeting(scenario, facts) for scenario in choice.scenarios]
    index = 0
    if len(outcomes) > 1:
        asked = [_asked(outcome, facts) for outcome in outcomes]
        if any(each != asked[0] for each in asked):
            raise _ambiguity(choice, asked, facts)
        index = min(range(len(outcomes)), key=lambda index: len(outcomes[index]))
    outcome = outcomes[index]
    if _has_only_riders(choice.scenarios[index], outcome, facts):
        _refuse_unmet(choice, choice.scenarios[index], facts)
    return outcome


def _meeting(scenario: Scenario, facts: Facts) -> list[Selected]:
    tested: _Tested = {}
    return [selected for candidate in scenario.candidates if (selected := _met(candidate, facts, tested))]


def _met(candidate: Candidate, facts: Facts, tested: _Tested) -> Selected | None:
    limit, band, when, _ = candidate
    edges, missing = edges_of(limit, band, facts), ""
    for condition in when:
        if (key := (id(condition), edges)) not in tested:
            tested[key] = facts.holds(condition, edges)
        held = tested[key]
        if held is False:
            return None
        if held is None:
            missing = missing or facts.key_for(condition.name)
    local = _near_edge(limit, facts, edges) if limit.near_edge else _detector_bandwidths(limit, facts)
    return Selected(limit, band, when, missing, local)


def _detector_bandwidths(limit: Limit, facts: Facts) -> Band | None:
    if not facts.rbw or limit.quantity != "field_strength" or limit.reference_mhz or limit.heading.is_own:
        return None
    return next(least for above, least in NARROWEST_RBW_MHZ.items() if facts.frequency > above), math.inf


def _near_edge(limit: Limit, facts: Facts, edges: Band | None) -> Band | None:
    reference = limit.reference_mhz
    if not reference or not facts.rbw or facts.rbw >= reference[0]:
        return None
    allowed = [reference[0]]
    for rule in limit.near_edge:
        name = "channel_offset" if limit.condition_on("channel_offset") else "edge_offset"
        if facts.offset_bounds(name, edges)[1] <= rule.within_mhz:
            share = rule.share * facts.bandwidth if rule.share and facts.bandwidth else None
            allowed += filter(None, (rule.rbw_mhz, share))
    return (min(allowed), reference[1]) if len(allowed) > 1 else None


def _asked(outcome: list[Selected], facts: Facts) -> set[object]:
    """Equal for two classes or bands that ask the same of this row."""
    return {
        (each.limit.shape, each.local_rbw, each.missing, "D_Edge" in each.limit.formula and each.band)
        for each in outcome
        if is_asked_for(each.limit, facts) and not (each.limit.refuse and each.missing)
    }


def _ambiguity(choice: Choice, asked: list[set[object]], facts: Facts) -> InputError:
    scenarios = choice.scenarios
    first_in_band: dict[Band | None, set[object]] = {}
    if all(first_in_band.setdefault(one.band, each) == each for one, each in zip(scenarios, asked, strict=True)):
        cause = f"the limit of {choice.cited} at this frequency depends on where the carrier is"
        return InputError.of(cause, "Add the carrier's frequency.", key="fundamental")
    classes = "; ".join(dict.fromkeys(_class_words(scenario, scenarios) for scenario in scenarios))
    cause = f"{choice.cited} has different limits for several classes of station here: {classes}"
    if facts.row.station:
        cause += f". {quoted(facts.row.station)} does not tell which"
    return InputError.of(cause, "Give one of them as `station`, or cite its paragraph.", key="station")


def _class_words(scenario: Scenario, scenarios: tuple[Scenario, ...]) -> str:
    shared = set.intersection(*({each.limit for each in one.candidates} for one in scenarios))
    own = [each.limit for each in scenario.candidates if each.limit not in shared and not each.is_rider]
    rules = sorted({limit.through or limit.rule for limit in own if not limit.refuse})
    names = listed(scenario.stations or ("other",), "or")
    return f"{names} under {listed(rules)}" if rules else names


def _has_only_riders(scenario: Scenario, outcome: list[Selected], facts: Facts) -> bool:
    if facts.is_unwanted or len(outcome) == len(scenario.candidates):
        return False
    named = {each.limit for each in scenario.candidates if not each.is_rider}
    return not any(each.limit in named and not (each.limit.refuse and each.missing) for each in outcome)


def _refuse_unmet(choice: Choice, scenario: Scenario, facts: Facts) -> None:
    """A carrier that meets the conditions of none of the limits cited has been cited wrongly."""
    unmet = [
        condition
        for limit, band, when, is_rider in scenario.candidates
        for condition in when
        if band and not is_rider and not limit.refuse and facts.holds(condition, edges_of(limit, band, facts)) is False
    ]
    if unmet:
        cause = f"{choice.cited} holds only for: {listed(map(condition_words, unmet), 'or')}"
        raise InputError.of(cause, "Check the value, or cite the paragraph that fits.", key=unmet[0].name)
