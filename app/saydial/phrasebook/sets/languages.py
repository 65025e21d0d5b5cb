"""The names of common languages, and how to answer a question in them.

The table is model-written and unreviewed. A set can use any language, listed here or not.
"""

import unicodedata
from typing import NamedTuple

from saydial import languages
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


def base_language(code: str) -> str:
    """`pt` for `pt-BR`."""
    return code.partition("-")[0]


def language_name(code: str, reader: str = "en") -> str:
    """What a reader of English or Mandarin calls the language; its code if it is not listed."""
    base, _, variety = code.partition("-")
    if base not in LANGUAGES:
        return code
    name = LANGUAGES[base].mandarin if reader == "zh" else LANGUAGES[base].english
    return f"{name} ({variety})" if variety else name


def spoken_names(code: str, spoken: str) -> list[str]:
    """Every name that a speaker of English or Mandarin may use for a listed language."""
    base = base_language(code)
    if base not in LANGUAGES:
        return []
    others = [name for name in _OTHER_NAMES.get(base, ()) if name.isascii() == (spoken == "en")]
    return [language_name(base, spoken), *others]


def find_language(name: str) -> str | None:
    """The code of a language that is given by any of its names, or by a code."""
    wanted = unicodedata.normalize("NFC", name).strip().casefold()
    for code, language in LANGUAGES.items():
        names = (language.english, language.mandarin, language.native, *_OTHER_NAMES.get(code, ()))
        if wanted in map(str.casefold, names):
            return code
    base, *subtags = wanted.replace("_", "-").split("-")
    code = "-".join([base, *(tag.upper() if len(tag) == 2 else tag.title() for tag in subtags)])
    return code if is_language(code) else None


def is_right_to_left(text: str) -> bool:
    """As Unicode decides it: by the first letter."""
    directions = (unicodedata.bidirectional(character) for character in text)
    return next((kind for kind in directions if kind in ("L", "R", "AL")), "L") != "L"
