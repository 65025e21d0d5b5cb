"""Written English as the words that one says on reading it aloud."""

import re
import unicodedata

_SMALL = (  # noqa: SIM905
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen "
    "fifteen sixteen seventeen eighteen nineteen"
).split()
_TENS = ("", "", "twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety")
_SCALES = ((10**9, "billion"), (10**6, "million"), (1000, "thousand"), (100, "hundred"))
_ORDINALS = {
    "one": "first", "two": "second", "three": "third", "five": "fifth", "eight": "eighth",
    "nine": "ninth", "twelve": "twelfth",
}  # fmt: skip
_CURRENCIES = {"$": ("dollar", "cent"), "€": ("euro", "cent"), "£": ("pound", "")}
_SYMBOLS = {"&": "and", "+": "plus", "@": "at", "%": "percent", "=": "equals", "°": "degrees"}
_ABBREVIATIONS = {
    "mr": "mister", "mrs": "missus", "dr": "doctor", "prof": "professor", "jr": "junior",
    "sr": "senior", "sgt": "sergeant", "capt": "captain", "lt": "lieutenant", "mt": "mount",
    "rd": "road", "blvd": "boulevard", "dept": "department", "ltd": "limited", "vs": "versus",
    "etc": "et cetera", "ok": "okay", "approx": "approximately", "appt": "appointment",
}  # fmt: skip
# These are words or names too, so only a full stop makes them abbreviations.
_DOTTED = {"ave": "avenue", "rev": "reverend", "apt": "apartment", "fr": "father"}
_SPELLED_IN_CAPITALS = ("AM", "ER", "IT", "LA", "US", "WHO")
_MEASURES = {
    "kg": "kilogram", "mg": "milligram", "km": "kilometer", "cm": "centimeter", "mm": "millimeter",
    "ml": "milliliter", "lb": "pound", "lbs": "pound", "oz": "ounce", "min": "minute", "hr": "hour",
    "hrs": "hour",
}  # fmt: skip
_FRACTIONS = {"1/2": "one half", "1/3": "one third", "1/4": "one quarter", "3/4": "three quarters"}

_NUMBER = r"(?:[0-9]{1,3}(?:,[0-9]{3})+(?![0-9])|[0-9]+)(?:\.[0-9]+)?"
_LETTERS = r"[^\W0-9_](?:[^\W0-9_]|[\u0300-\u036f])*"
_TOKEN = rf"""(?xi)
    (?P<phone>(?:\([0-9]{{3}}\)\ ?|[0-9]{{1,4}}-)*[0-9]{{3}}-[0-9]{{4}}(?![0-9]))
    |(?P<time>[0-9]{{1,2}}:[0-5][0-9](?![0-9]))
    |(?P<fraction>(?:1[/⁄][234]|3[/⁄]4)(?![0-9/]))
    |(?P<money>[$€£]{_NUMBER})
    |(?P<ordinal>[0-9]{{1,9}})(?:st|nd|rd|th)\b
    |(?P<decade>[0-9]{{1,3}}0)'?s\b
    |(?P<number>{_NUMBER})(?:\ ?(?P<measure>{"|".join(_MEASURES)})\b)?
    |(?P<word>{_LETTERS}(?:'{_LETTERS})*)
    |(?P<symbol>[{"".join(_SYMBOLS)}])"""
_MORE_THAN_WORDS = (
    rf"[0-9{''.join(_SYMBOLS)}]|[^\0-\x7f\u2000-\u206f]|{'|'.join(_SPELLED_IN_CAPITALS)}"
)
_NOT_AS_WRITTEN = frozenset([*_ABBREVIATIONS, *_DOTTED, "st"])


def english_words(text: str) -> list[str]:
    is_one_word = text.isascii() and text.isalpha() and text[1:].islower()
    if is_one_word and text.lower() not in _NOT_AS_WRITTEN:
        return [text.lower()]
    text = re.sub("[’‘ʼʻ`]", "'", unicodedata.normalize("NFKC", text))
    # Most text is plain words, which need not compile or run the large pattern.
    if not re.search(_MORE_THAN_WORDS, text):
        words = re.findall("[a-z]+(?:'[a-z]+)*", text.lower())
        if _NOT_AS_WRITTEN.isdisjoint(words):
            return words
    return [word for token in re.finditer(_TOKEN, text) for word in _spoken(token).split()]


def _spoken(token: re.Match[str]) -> str:
    if token["word"]:
        return _word(token)
    if token["phone"]:
        return digits(token["phone"])
    if token["time"]:
        hours, minutes = map(int, token["time"].split(":"))
        return f"{cardinal(hours)} " + (_second_pair(minutes) if minutes else "o'clock")
    if token["fraction"]:
        return _FRACTIONS[token["fraction"].replace("⁄", "/")]
    if token["money"]:
        return _money(token["money"][1:], *_CURRENCIES[token["money"][0]])
    if token["ordinal"]:
        return ordinal(int(token["ordinal"]))
    if token["decade"]:
        return re.sub("y$", "ie", _bare_number(token["decade"])) + "s"
    if token["measure"]:
        return _counted(token["number"], _MEASURES[token["measure"].casefold()])
    return _bare_number(token["number"]) if token["number"] else _SYMBOLS[token["symbol"]]


def _word(token: re.Match[str]) -> str:
    word, after = token["word"].replace("İ", "i").lower(), token.string[token.end() :][:8]
    if token["word"] in _SPELLED_IN_CAPITALS and not token.string.isupper():
        return " ".join(word)
    if word == "st":
        before_name = re.match(r"\.? ?[A-Z]", after) or not token.start()
        return "saint" if before_name else "street"
    if word == "no" and re.match(r"\. ?[0-9]", after):
        return "number"
    if word in _DOTTED and after.startswith("."):
        return _DOTTED[word]
    return _ABBREVIATIONS.get(word, word)


def cardinal(number: int) -> str:
    for scale, name in _SCALES:
        if number >= scale:
            many, rest = divmod(number, scale)
            return f"{cardinal(many)} {name}" + (f" {cardinal(rest)}" if rest else "")
    if number < 20:
        return _SMALL[number]
    return _TENS[number // 10] + (f" {_SMALL[number % 10]}" if number % 10 else "")


def ordinal(number: int) -> str:
    *first, last = cardinal(number).split()
    return " ".join([*first, _ORDINALS.get(last) or re.sub("y$", "ie", last) + "th"])


def digits(text: str) -> str:
    return " ".join(_SMALL[int(digit)] for digit in re.findall("[0-9]", text))


def _second_pair(number: int) -> str:
    """The minutes of a time or the end of a year."""
    return cardinal(number) if number >= 10 else f"oh {cardinal(number)}"


def _bare_number(text: str) -> str:
    """With no unit beside it, a number may be a year, a code or a telephone number."""
    if re.fullmatch("1[1-9][0-9]{2}|20[1-9][0-9]", text):
        century, year = divmod(int(text), 100)
        return f"{cardinal(century)} " + (_second_pair(year) if year else "hundred")
    if text in ("911", "999") or (text.isdigit() and len(text) > 4 and len(text.rstrip("0")) > 3):
        return digits(text)
    return _quantity(text)


def _quantity(text: str) -> str:
    whole, _, decimals = text.replace(",", "").partition(".")
    said = digits(whole) if whole.startswith("0") or len(whole) > 12 else cardinal(int(whole))
    return f"{said} point {digits(decimals)}" if decimals else said


def _counted(number: str, thing: str) -> str:
    return f"{_quantity(number)} {thing}" + ("" if number == "1" else "s")


def _money(amount: str, unit: str, hundredth: str) -> str:
    whole, _, decimals = amount.partition(".")
    if len(decimals) != 2:
        return _counted(amount, unit)
    if not (cents := decimals.lstrip("0")):
        return _counted(whole, unit)
    change = _counted(cents, hundredth) if hundredth else _quantity(cents)
    return change if whole == "0" and hundredth else f"{_counted(whole, unit)} {change}"
