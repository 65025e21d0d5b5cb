"""Build resources/reading/letters.json, by which a file's code page is told.

It needs the `train` extra. Words come from wordfreq and, for the languages that it lacks, from the
names of places and languages in the Unicode CLDR.
"""

import json
import math
import unicodedata
from collections import Counter, defaultdict
from itertools import islice, pairwise

import opencc
import wordfreq
from babel import Locale
from babel.core import get_global
from babel.languages import get_official_languages

from saydial.files.spelling import EDGE, TABLE

# The languages that share their code pages.
FAMILIES = {
    "western": "en de fr es pt it nl sv da nb fi is ca et",
    "central": "pl cs sk hu ro sl hr de",
    "cyrillic": "ru uk bg mk sr be",
    "greek": "el",
    "turkish": "tr",
    "hebrew": "he",
    "arabic": "ar fa ur",
    "baltic": "lt lv et",
    "vietnamese": "vi",
    "thai": "th",
    "japanese": "ja",
    "korean": "ko",
    "simplified": "zh",
    "traditional": "zh_Hant",
}
WORDS = 60_000
# Names are spelled like rare words, so a word counts for much less than its frequency.
FLATTENING = 0.25
RAREST_PAIR_BITS = 11
RAREST_LETTER_BITS = 17


def weighted_words(language):
    listed = {"hr": "sh", "zh_Hant": "zh"}.get(language, language)
    if listed not in wordfreq.available_languages():
        locale = Locale.parse(language)
        cities = (zone.get("city", "") for zone in locale.time_zones.values())
        names = [*locale.territories.values(), *locale.languages.values(), *cities]
        return dict.fromkeys(" ".join(names).lower().split(), 1.0)
    convert = opencc.OpenCC("s2tw").convert if language == "zh_Hant" else str
    frequencies = islice(wordfreq.get_frequency_dict(listed).items(), WORDS)
    return {convert(word): frequency**FLATTENING for word, frequency in frequencies}


def statistics(language):
    letters, pairs = Counter(), Counter()
    for word, weight in weighted_words(language).items():
        if all(unicodedata.category(letter)[0] in "LM" for letter in word):
            for before, letter in pairwise(EDGE + word + EDGE):
                letters[letter] += weight
                pairs[before + letter] += weight
    total = letters.total()
    alone = {letter: math.log2(total / count) for letter, count in letters.items()}
    following = {pair: math.log2(letters[pair[0]] / count) for pair, count in pairs.items()}
    is_alphabet = sum(bits < 14 for bits in alone.values()) < 200
    # A pair is of no use after a letter that is itself a stranger to the language.
    following = {pair: bits for pair, bits in following.items() if alone[pair[0]] < 14}
    return {
        "regions": " ".join(regions(language)),
        "letters": by_cost(alone, RAREST_LETTER_BITS),
        "pairs": by_cost(following, RAREST_PAIR_BITS) if is_alphabet else {},
    }


def by_cost(costs, limit):
    groups = defaultdict(str)
    for text, bits in sorted(costs.items()):
        if bits <= limit:
            groups[round(bits)] += text
    return dict(sorted(groups.items()))


def regions(language):
    for region in sorted(get_global("territory_languages")):
        spoken = get_official_languages(region, de_facto=True)
        if language in (each if "Hant" in each else each.partition("_")[0] for each in spoken):
            yield region


def main():
    families = {name: languages.split() for name, languages in FAMILIES.items()}
    languages = sorted({language for members in families.values() for language in members})
    table = {"families": families, "languages": {each: statistics(each) for each in languages}}
    TABLE.write_text(json.dumps(table, ensure_ascii=False, indent=0) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
