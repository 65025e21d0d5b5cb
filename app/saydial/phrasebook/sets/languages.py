"""The names of common languages, and how to answer a question in them.

The table is model-written and unreviewed. Other names come from Unicode's CLDR, through Babel. A
set can use any language, named there or not.
"""

import pickle
import unicodedata
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

from saydial import languages
from saydial.files.spreadsheet import header_key
from saydial.phrasebook.sets.validation import is_language

SPOKEN_LANGUAGES = tuple(languages.LANGUAGES)


class Language(NamedTuple):
    english: str
    mandarin: str
    native: str
    yes: str
    no: str
    unknown: str


LANGUAGES = {
    "en": Language("English", "英语", "English", "Yes", "No", "I don't know"),
    "zh": Language("Mandarin", "中文", "中文", "是", "不是", "不知道"),
    "es": Language("Spanish", "西班牙语", "Español", "Sí", "No", "No sé"),
    "fr": Language("French", "法语", "Français", "Oui", "Non", "Je ne sais pas"),
    "am": Language("Amharic", "阿姆哈拉语", "አማርኛ", "አዎ", "አይ", "አላውቅም"),
    "ar": Language("Arabic", "阿拉伯语", "العربية", "نعم", "لا", "لا أعرف"),
    "bn": Language("Bengali", "孟加拉语", "বাংলা", "হ্যাঁ", "না", "জানি না"),
    "de": Language("German", "德语", "Deutsch", "Ja", "Nein", "Ich weiß nicht"),
    "el": Language("Greek", "希腊语", "Ελληνικά", "Ναι", "Όχι", "Δεν ξέρω"),
    "fa": Language("Persian", "波斯语", "فارسی", "بله", "نه", "نمی‌دانم"),
    "he": Language("Hebrew", "希伯来语", "עברית", "כן", "לא", "לא ידוע לי"),
    "hi": Language("Hindi", "印地语", "हिन्दी", "हाँ", "नहीं", "पता नहीं"),
    "ht": Language("Haitian Creole", "海地克里奥尔语", "Kreyòl", "Wi", "Non", "Mwen pa konnen"),
    "id": Language("Indonesian", "印尼语", "Bahasa Indonesia", "Ya", "Tidak", "Tidak tahu"),
    "it": Language("Italian", "意大利语", "Italiano", "Sì", "No", "Non lo so"),
    "ja": Language("Japanese", "日语", "日本語", "はい", "いいえ", "わかりません"),
    "ko": Language("Korean", "韩语", "한국어", "네", "아니요", "모르겠어요"),
    "nl": Language("Dutch", "荷兰语", "Nederlands", "Ja", "Nee", "Ik weet het niet"),
    "pl": Language("Polish", "波兰语", "Polski", "Tak", "Nie", "Nie wiem"),
    "prs": Language("Dari", "达里语", "دری", "بلی", "نخیر", "نمی‌دانم"),
    "ps": Language("Pashto", "普什图语", "پښتو", "هو", "نه", "نه پوهېږم"),
    "pt": Language("Portuguese", "葡萄牙语", "Português", "Sim", "Não", "Não sei"),
    "ro": Language("Romanian", "罗马尼亚语", "Română", "Da", "Nu", "Nu știu"),
    "ru": Language("Russian", "俄语", "Русский", "Да", "Нет", "Не знаю"),
    "so": Language("Somali", "索马里语", "Soomaali", "Haa", "Maya", "Ma aqaan"),
    "sw": Language("Swahili", "斯瓦希里语", "Kiswahili", "Ndiyo", "Hapana", "Sijui"),
    "th": Language("Thai", "泰语", "ไทย", "ใช่", "ไม่ใช่", "ไม่ทราบ"),
    "tl": Language("Tagalog", "他加禄语", "Tagalog", "Oo", "Hindi", "Hindi ko alam"),
    "tr": Language("Turkish", "土耳其语", "Türkçe", "Evet", "Hayır", "Bilmiyorum"),
    "uk": Language("Ukrainian", "乌克兰语", "Українська", "Так", "Ні", "Не знаю"),
    "ur": Language("Urdu", "乌尔都语", "اردو", "ہاں", "نہیں", "معلوم نہیں"),
    "vi": Language("Vietnamese", "越南语", "Tiếng Việt", "Có", "Không", "Tôi không biết"),
    "yue": Language("Cantonese", "粤语", "粵語", "係", "唔係", "唔知"),
}

_OTHER_NAMES = {
    "en": ("英文",),
    "zh": ("Chinese", "汉语", "普通话"),
    "es": ("西班牙文", "Espanol"),
    "fr": ("法文", "Francais"),
    "fa": ("Farsi",),
}
# What people write and CLDR does not list.
_ALSO_KNOWN_AS = {
    "ckb": ("Sorani", "سۆرانی"),
    "ku": ("Kurmanji", "Kurmanci"),
    "ps": ("Pashtu", "Pushto"),
    "pa": ("Panjabi",),
    "sl": ("Slovene",),
    "ti": ("Tigrigna",),
    "mnk": ("Mandinka",),
    "ksw": ("Karen",),
}
_SAME_CODES = {"cmn": "zh", "fa-AF": "prs"}
_NO_LANGUAGES = ("und", "mul", "zxx", "root")
# Besides English and each language itself, those in which people often head a sheet.
_WIDELY_READ = ("de", "fr", "es", "pt", "it", "ru", "ar", "tr", "zh")


def base_language(code: str) -> str:
    """`pt` for `pt-BR`."""
    return code.partition("-")[0]


def language_name(code: str, reader: str = languages.DEFAULT_LANGUAGE) -> str:
    """What a reader of English or Mandarin calls the language; its code if it has no name."""
    base, _, variety = code.partition("-")
    if known := LANGUAGES.get(base):
        name = known.mandarin if reader == "zh" else known.english
    elif not (name := names_in(reader).get(base) or "".join(_ALSO_KNOWN_AS.get(base, ())[:1])):
        return code
    return f"{name} ({variety.removeprefix('x-')})" if variety else name


def names_in(reader: str) -> dict[str, str]:
    """Every language that CLDR names for a reader, by code."""
    names = _cldr(reader)["languages"].items()
    return {code: name for code, name in names if is_language(code) and code not in _NO_LANGUAGES}


def spoken_names(code: str, spoken: str) -> list[str]:
    """Every name that a speaker of English or Mandarin may use for a listed language."""
    base = base_language(code)
    if base not in LANGUAGES:
        return []
    others = [name for name in _OTHER_NAMES.get(base, ()) if name.isascii() == (spoken == "en")]
    return [language_name(base, spoken), *others]


def find_language(name: str) -> str | None:
    """The code of a language that is given by any of its names, or by a code."""
    code = code_of(name)
    if code and base_language(code) in LANGUAGES:
        return code
    return language_named(name, thoroughly=code is None) or code


def code_of(text: str) -> str | None:
    """`pt-BR` for `PT_br`; None for what has not the shape of a code."""
    base, *subtags = text.strip().casefold().replace("_", "-").split("-")
    code = "-".join(
        [base, *({2: tag.upper(), 4: tag.title()}.get(len(tag), tag) for tag in subtags)]
    )
    return _SAME_CODES.get(code, code) if is_language(code) else None


def language_named(name: str, *, thoroughly: bool = True) -> str | None:
    """Beyond the common names, the first search takes about half a second."""
    key = header_key(name)
    return common_names().get(key) or (_all_names().get(key) if thoroughly and key else None)


@cache
def common_names() -> dict[str, str]:
    """Codes by the `header_key` of their English names, and of all those in the table."""
    listed = {code: (each.english, each.mandarin, each.native) for code, each in LANGUAGES.items()}
    tables = (listed, _OTHER_NAMES, _ALSO_KNOWN_AS)
    ours = [(code, name) for table in tables for code, names in table.items() for name in names]
    return _by_key([*_cldr(languages.DEFAULT_LANGUAGE)["languages"].items(), *ours])


def subtag_named(name: str, language: str) -> str | None:
    """`BR` for "Brazil" and `Cyrl` for "Cyrillic"; "" for the language's usual script."""
    from babel.core import get_global

    english = _cldr(languages.DEFAULT_LANGUAGE)
    for kind in ("territories", "scripts"):
        for tag, known in english[kind].items():
            if name and (name == tag or header_key(name) == header_key(known)):
                is_usual = kind == "scripts" and tag in get_global("likely_subtags").get(
                    language, ""
                )
                return "" if is_usual else tag
    return None


def is_latin(text: str) -> bool:
    return all(unicodedata.name(each, "").startswith("LATIN") for each in text if each.isalpha())


def is_right_to_left(text: str) -> bool:
    """By most of its words, since an Arabic sentence may begin with a medicine's Latin name."""
    words = ({*map(unicodedata.bidirectional, word)} for word in text.split())
    votes = [bool(kinds & {"R", "AL"}) for kinds in words if kinds & {"L", "R", "AL"}]
    return 2 * sum(votes) >= len(votes) > 0


@cache
def _all_names() -> dict[str, str]:
    from babel import localedata

    names = [item for reader in _WIDELY_READ for item in _read_cldr(reader)["languages"].items()]
    for code in filter(is_language, localedata.locale_identifiers()):
        names.append((code, _read_cldr(code)["languages"].get(code, "")))
    return _by_key(names)


def _by_key(names: Iterable[tuple[str, str]]) -> dict[str, str]:
    """A later name wins."""
    codes = ((header_key(name), code_of(code)) for code, name in names if code not in _NO_LANGUAGES)
    return {key: code for key, code in codes if key and code}


def _read_cldr(code: str) -> Mapping[str, Mapping[str, str]]:
    """Past Babel's cache, which would keep all the calendars and units of 300 locales."""
    from babel import localedata

    with Path(localedata.resolve_locale_filename(code)).open("rb") as file:
        data = pickle.load(file)
    return {kind: data.get(kind, {}) for kind in ("languages", "territories", "scripts")}


_cldr = cache(_read_cldr)
