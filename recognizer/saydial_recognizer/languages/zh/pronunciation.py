"""Mandarin pronunciations. Readings here are tuples of syllables until `in_units` spells them."""

from collections.abc import Iterator, Sequence

from saydial_recognizer.languages.variants import Pronunciation, Variants, dearer, joined, ranked
from saydial_recognizer.languages.zh.characters import characters
from saydial_recognizer.languages.zh.names import FAMILIAR_PREFIXES, GIVEN_NAMES, SURNAMES
from saydial_recognizer.languages.zh.pinyin import syllable_units
from saydial_recognizer.languages.zh.sandhi import with_sandhi

WORD_READINGS = 4
NAME_READINGS = 6
_LONGEST_PERSONAL_NAME = 4
_SECOND_READING_COST = 0.5
_EVERYDAY_READING_COST = 2.0
_TONE_VARIANT_COST = 1.0
_REGIONAL_COST = 0.5
_REGIONAL_PAIRS = [
    ("zh", "z"), ("ch", "c"), ("sh", "s"), ("n", "l"),
    ("ang", "an"), ("eng", "en"), ("ing", "in"), ("iang", "ian"), ("uang", "uan"),
]  # fmt: skip
_MERGED = dict(_REGIONAL_PAIRS)
_TWINS = _MERGED | {merged: standard for standard, merged in _REGIONAL_PAIRS}


def citation(word: str) -> tuple[str, ...]:
    """The likeliest syllables of a simplified word before tone sandhi; () if one is unknown."""
    known = characters()
    if reading := known.word_reading(word):
        return reading
    parts = [known.word_reading(part) or _usual(part) for part in known.segment(word)]
    return sum(parts, ()) if all(parts) else ()


def _usual(character: str) -> tuple[str, ...]:
    return next((reading.units for reading in characters().readings(character)), ())


def word_readings(word: str) -> Variants:
    """A simplified word as spoken, with the tones that a following word may give it."""
    if len(word) == 1:
        readings = list(characters().readings(word))
    elif syllables := citation(word):
        readings = [Pronunciation(with_sandhi(characters().segment(word), syllables))]
        # In Taiwan, and in careful speech, a neutral syllable keeps its own tone.
        if syllables[-1].endswith("5") and (own := _usual(word[-1]))[0][:-1] == syllables[-1][:-1]:
            readings.append(Pronunciation(readings[0].units[:-1] + own, _TONE_VARIANT_COST))
    else:
        return ()
    changed = [
        Pronunciation((*units[:-1], units[-1][:-1] + tone), cost + _TONE_VARIANT_COST)
        for units, cost in readings
        for tone in {"一": "24", "不": "2"}.get(word[-1], "2" if units[-1][-1] == "3" else "")
    ]
    return ranked(readings + changed, WORD_READINGS)


def name_citations(name: str) -> Variants:
    """The plausible readings of a simplified name before tone sandhi, as a person's first."""
    start, end = _surname_span(name)
    if len(name) > _LONGEST_PERSONAL_NAME:
        return ranked([Pronunciation(citation(name))], 1)
    parts = [_name_part(character, GIVEN_NAMES) for character in name]
    parts[start:end] = [_name_part(name[start:end], SURNAMES)]
    found = list(joined(parts, NAME_READINGS))
    if len(name) > 1 and found:
        # The name may be no person's: 银行 and 妈妈 are in address books too.
        is_word = characters().word_reading(name) or len(name) == _LONGEST_PERSONAL_NAME
        has_surname = found[0].units[start:end] != citation(name[start:end])
        cost = _EVERYDAY_READING_COST if not is_word else 0.25 if has_surname else -0.25
        found.append(Pronunciation(citation(name), cost))
    return ranked(found, NAME_READINGS)


def _surname_span(name: str) -> tuple[int, int]:
    start = 1 if len(name) > 1 and name[0] in FAMILIAR_PREFIXES else 0
    if start and name[1:] not in SURNAMES:
        start = 0
    return start, start + (2 if len(name) > start + 1 and name[start:][:2] in SURNAMES else 1)


def _name_part(text: str, special: dict[str, list[list[str]]]) -> Variants:
    everyday = characters().readings(text)
    if text not in special:
        return everyday
    ways = enumerate(special[text])
    own = [Pronunciation(tuple(way), rank * _SECOND_READING_COST) for rank, way in ways]
    return ranked([*own, *dearer(everyday, _EVERYDAY_READING_COST)], WORD_READINGS)


def name_readings(name: str) -> Variants:
    """A simplified name as spoken."""
    if len(name) > _LONGEST_PERSONAL_NAME:
        return word_readings(name)
    _, end = _surname_span(name)
    words, found = [word for word in (name[:end], name[end:]) if word], []
    for syllables, cost in name_citations(name):
        spoken = with_sandhi(words, syllables)
        found.append(Pronunciation(spoken, cost))
        found.append(Pronunciation(with_sandhi([name], syllables), cost + _TONE_VARIANT_COST))
        if "一" in name:
            plain = with_sandhi([word.replace("一", "衣") for word in words], syllables)
            found.append(Pronunciation(plain, cost + _SECOND_READING_COST))
        if len(name) > 1 and name[-1] == name[-2]:
            light = (*syllables[:-1], syllables[-1][:-1] + "5")
            found.append(Pronunciation(with_sandhi(words, light), cost + _TONE_VARIANT_COST))
    return ranked(found, NAME_READINGS)


def in_units(readings: Variants) -> Variants:
    return tuple(Pronunciation(syllable_units(syllables), cost) for syllables, cost in readings)


def with_regional_pairs(variants: Variants, limit: int) -> Variants:
    """Adds the accents that confuse zh/z, ch/c, sh/s, n/l and -n/-ng."""
    found = list(variants)
    for units, cost in variants:
        found += dearer(_accented(units, limit), cost)
    return ranked(found, limit)


def _accented(units: Sequence[str], limit: int) -> Iterator[Pronunciation]:
    # A speaker with an accent has it throughout, so that costs no more than a single change.
    for merges in (list(_MERGED), ["zh", "ch", "sh"], list(_MERGED)[4:]):
        swaps = {unit: _MERGED[unit] for unit in merges}
        yield Pronunciation(_mend([_swap(unit, swaps) for unit in units]), _REGIONAL_COST)
    choices = (
        (Pronunciation((unit,)), Pronunciation((_swap(unit, _TWINS),), _REGIONAL_COST))
        for unit in units
    )
    yield from (Pronunciation(_mend(mixed), cost) for mixed, cost in joined(choices, limit))


def _swap(unit: str, swaps: dict[str, str]) -> str:
    sound = unit.rstrip("12345")
    return swaps.get(sound, sound) + unit[len(sound) :]


def _mend(units: Sequence[str]) -> tuple[str, ...]:
    """The vowel of zi and that of zhi go with their Initials."""
    return tuple(
        ("ii" if before in ("z", "c", "s") else "iii") + unit[-1] if unit[:2] == "ii" else unit
        for before, unit in zip(("", *units), units, strict=False)
    )
