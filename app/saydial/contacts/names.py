"""Making the name of a contact whole: clean text, parts from a full name, and the right order."""

import re
import unicodedata
from collections.abc import Iterable
from itertools import permutations

from saydial.contacts.model import Relation, is_east_asian

MAX_TEXT = 300  # characters in any one field

_TITLES = frozenset(
    "mr mrs ms miss mx dr prof professor doctor sir dame rev fr capt".split()  # noqa: SIM905
)
_SUFFIXES = frozenset("jr sr ii iii iv phd md esq dds rn".split())  # noqa: SIM905
_PARTICLES = frozenset(
    "van von de del della der den di da dos du la le bin ibn al el ter ten st".split()  # noqa: SIM905
)
_TWO_CHARACTER_SURNAMES = frozenset(
    """欧阳 歐陽 司马 司馬 上官 诸葛 諸葛 东方 東方 皇甫 尉迟 尉遲 公孙 公孫 慕容 长孙 長孫 宇文
    司徒 司空 夏侯 令狐 轩辕 軒轅 端木 独孤 獨孤 南宫 南宮 西门 西門 万俟 闻人 聞人 澹台 申屠 太史
    钟离 鍾離 赫连 赫連 呼延 百里 东郭 東郭 淳于 单于 單于 濮阳 濮陽 拓跋 鲜于 鮮于 公冶 宗政 仲孙
    左丘 闾丘 完颜""".split()  # noqa: SIM905
)
# A terminal's colours, control characters, direction marks and surrogates. Joiners stay: emoji and
# Persian need them.
_INVISIBLE = re.compile(
    "\x1b\\[[0-9;]*m|"
    "[\0-\x1f\x7f-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufeff]"
)
_BRACKETED = re.compile(r'[(\[（【“"][^()\[\]（）【】“”"]*[)\]）】”"]')
_UNSPOKEN = re.compile(
    r'[(\[{<（【《][^)\]}>）】》]*[)\]}>）】》]|["“][^"”]+["”]'
    "|[\u2190-\u2bff\ufe0f\u200d\U0001f000-\U0001faff]"
)


def clean(text: str) -> str:
    """One line of visible text with single spaces, in composed form."""
    text = " ".join(text.split())
    if not (text.isascii() and text.isprintable()):
        text = unicodedata.normalize("NFC", " ".join(_INVISIBLE.sub("", text).split()))
    return text


def clean_relations(relations: Iterable[Relation]) -> tuple[Relation, ...]:
    """Each once, without those that lack a kind or a name."""
    cleaned = (Relation(clean(kind).lower(), clean(name)) for kind, name in relations)
    return tuple(dict.fromkeys(filter(all, cleaned)))


def plain(name: str) -> str:
    """Without emoji, remarks in brackets, or a nickname in quotes."""
    if name.isascii() and name.replace(" ", "").isalpha():
        return " ".join(name.split())
    return " ".join(_UNSPOKEN.sub(" ", name).split())


def name_key(name: str) -> str:
    """What two spellings of one name have in common."""
    folded = unicodedata.normalize("NFKC", name).casefold()
    return "".join(filter(str.isalnum, folded)) or folded


def complete_name(fields: dict[str, str]) -> dict[str, str]:
    """Given clean text fields of a Contact, fill in the parts and drop a redundant full name."""
    full, company = fields.get("formatted_name", ""), fields.get("company", "")
    given, middle, family = (fields.get(part, "") for part in ("given", "middle", "family"))
    parts = [part for part in (family, middle, given) if part]
    if full == company and parts in ([], [company]) and company:
        return fields | {"formatted_name": "", "given": "", "middle": "", "family": ""}
    if len(parts) == 1 and is_east_asian(parts[0]) and full in ("", parts[0]):
        fields = fields | {"given": "", "middle": "", "family": ""} | _split_east_asian(parts)
    elif not parts and full and not _follows_from_parts(full, fields):
        fields = fields | split_name(full)
    elif middle and is_east_asian("".join(parts)):  # Android splits a given name of two characters
        fields = fields | {"given": middle + given, "middle": ""}
    if full and _follows_from_parts(full, fields):
        fields = fields | {"formatted_name": ""}
    return fields


def split_name(full: str) -> dict[str, str]:
    """The parts of a name written in one piece, leaving out emoji and remarks in brackets."""
    words = [word for word in _BRACKETED.sub(" ", full).split() if any(map(str.isalnum, word))]
    if not any(map(str.isalpha, "".join(words))) or "@" in full:
        return {}
    if is_east_asian("".join(words)):
        return _split_east_asian(words)
    parts = {}
    if len(words) > 1 and _bare(words[0]) in _TITLES:
        parts["prefix"] = words.pop(0)
    if len(words) > 2 and _bare(words[-1]) in _SUFFIXES:
        parts["suffix"] = words.pop()
    family, comma, others = " ".join(words).strip(", ").partition(",")
    words = (others if comma else family).split()
    if not comma:
        start = len(words) - 1 if len(words) > 1 or "prefix" in parts else 1
        while start > 1 and _bare(words[start - 1]) in _PARTICLES:
            start -= 1
        family, words = " ".join(words[start:]), words[:start]
    given, middle = " ".join(words[:1]), " ".join(words[1:])
    return parts | {"given": given, "middle": middle, "family": family.strip()}


def _split_east_asian(words: list[str]) -> dict[str, str]:
    if len(words) == 2:
        family, given = words
        if len(family) == 2 and len(given) == 1 and family not in _TWO_CHARACTER_SURNAMES:
            family, given = given, family  # 小明 王, from a program that puts surnames last
        return {"family": family, "given": given}
    name = "".join(words)
    length = 2 if name[:2] in _TWO_CHARACTER_SURNAMES else 1
    # 妈妈, 老王 and 中国银行 do not begin with a surname.
    if len(name) > length + 2 or name[0] in "老小阿" or name[0] == name[1:2]:
        return {"given": name}
    return {"family": name[:length], "given": name[length:]}


def _follows_from_parts(full: str, fields: dict[str, str]) -> bool:
    prefix, given, middle, family, suffix = (
        fields.get(part, "") for part in ("prefix", "given", "middle", "family", "suffix")
    )
    if not is_east_asian(family + middle + given):
        return full == " ".join(filter(None, (prefix, given, middle, family, suffix)))
    written = re.sub("[ ,，]", "", full).removeprefix(prefix).removesuffix(suffix)
    return written in map("".join, permutations((family, middle, given)))


def _bare(word: str) -> str:
    return word.replace(".", "").strip(",").lower()
