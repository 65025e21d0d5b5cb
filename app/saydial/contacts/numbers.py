"""Phone numbers: from what people write to what can be dialled.

`phonenumbers` is slow to import and only needed once the country matters, so it is loaded late.
"""

import locale
import os
import re
import sys
import unicodedata
from dataclasses import replace
from functools import cache
from urllib.parse import unquote

from saydial.contacts.model import PhoneNumber
from saydial.errors import SaydialError
from saydial.languages import LANGUAGES
from saydial.translation import Message

__all__ = [
    "format_number",
    "is_real_number",
    "known_region",
    "normalize",
    "parse_number",
    "user_region",
]

WHOLE_DIGITS = 7  # fewer are a service's or an office's own, or only a part of a number

# Twenty digits: the fifteen of E.164 after the longest prefix for dialling abroad.
_DIALABLE = re.compile(r"\+?[0-9]{2,20}(?:[*#][0-9*#]{0,20})?|[*#]{1,3}[0-9][0-9*#+]{0,40}")
_GROUPED = re.compile(r"\+?\(?[0-9](?:\)?[ -]?[0-9]){1,16}")
_TWO_IN_ONE = re.compile(r"(?=.*\d[ /]+[(+]*\d)(?:\D*\d){18,}")
_UNGROUP = str.maketrans("", "", "() -")
_PUNCTUATION = re.compile(r"[\s().\[\]/\-\u2010-\u2015\u2212\u30fc·]")
_SCIENTIFIC = re.compile(r"[+-]?\d+(?:[.,]\d+)?E[+-]?\d+", re.IGNORECASE)
_WHOLE_POWER = re.compile(r"([1-9])[.,](\d{6,14})[Ee]\+?(\d+)")
_DATE = re.compile(r"(?:19|20)\d\d([-/])\d\d?\1\d\d?(?:[ T][\d:]+)?|\d\d?/\d\d?/(?:19|20)\d\d")
_AS_QUANTITY = re.compile(r"(\d{1,3}(?:,\d{3}){2,}|\d{7,})(?:[.,]00?)?")
_EXTENSION = re.compile(
    r"(?<=[\d)#])[\s,;(]*(?:ext(?:ension|n)?[.:=]?|x\.?|分机号?:?|分機:?|转|轉|[,;pw]|\s#)[\s,;]*"
    r"([\d*#][\d*#,;]*)\)?$",
    re.IGNORECASE,
)
_REMARK = re.compile(r"\([^\d()]+\)$|^[^\W\d]+\.?:")
_TOLL_FREE_WORD = re.compile(r"(?:\+?1[ -]?)?\(?8\d\d\)?[ -](?!.*XXX)(?=.*[A-Z]{3})[A-Z\d-]{7,9}")
_NORTH_AMERICAN = re.compile(r"[2-9]\d{9}")
_AFTER_A_ZERO = re.compile(r"0[1-9]\d{6,}")
_KEYPAD = str.maketrans("ABCDEFGHIJKLMNOPQRSTUVWXYZ", "22233344455566677778889999")


def parse_number(text: str) -> tuple[str, str]:
    """The dialable characters of a number, and the extension to key in once it answers."""
    if _DIALABLE.fullmatch(text):
        return text, ""
    if _GROUPED.fullmatch(text) and not _DATE.fullmatch(text):  # the usual case, made quick
        return text.translate(_UNGROUP), ""
    if len(text) > 200:
        raise SaydialError(
            Message(
                "contacts.number_too_long",
                "“{start}…” is too long for a phone number",
                start=text[:30],
            )
        )
    written = _plain(text)
    if (power := _WHOLE_POWER.fullmatch(written)) and len(power[2]) == int(power[3]):
        written = power[1] + power[2]  # every digit is there
    elif _SCIENTIFIC.fullmatch(written):
        raise SaydialError(
            Message(
                "contacts.number_rounded",
                "a spreadsheet turned the number into {written} and its digits are lost; "
                "format the column as text and enter it again",
                written=written,
            )
        )
    extension = ""
    if written.lower().startswith("tel:"):
        written, extension = _from_uri(written[4:])
    if quantity := _AS_QUANTITY.fullmatch(written):
        written = quantity[1].replace(",", "")
    written = _REMARK.sub("", written).strip()
    if found := _EXTENSION.search(written):
        extension = _long_pause(written[found.start() : found.start(1)]) + found[1].replace(
            ";", ","
        )
        written = written[: found.start()]
    if _TOLL_FREE_WORD.fullmatch(written):
        written = written.translate(_KEYPAD)
    # In +44 (0)20 the zero is dialled only from within the country.
    number = _PUNCTUATION.sub("", re.sub(r"^((?:\+|00)\d{1,3})[ .-]?\(0\)", r"\1", written))
    # A spreadsheet works out +1-201-555-0123 as -878.
    is_other = written.startswith("-") or _DATE.fullmatch(written) or _TWO_IN_ONE.fullmatch(written)
    if is_other or not _DIALABLE.fullmatch(number):
        raise SaydialError(
            Message("contacts.bad_number", "“{text}” is not a phone number", text=_plain(text))
        )
    return number, extension


def normalize(phone: PhoneNumber, region: str) -> PhoneNumber:
    """In E.164 if it is a real number there or has a country code, else as it would be keyed."""
    number, extension = parse_number(phone.number)
    if typed := _PUNCTUATION.sub("", _plain(phone.extension)):
        if not re.fullmatch(r"[0-9*#,]+", typed):
            raise SaydialError(
                Message(
                    "contacts.bad_extension",
                    "“{extension}” is not an extension",
                    extension=phone.extension,
                )
            )
        extension = typed
    number = _international(number, region) or number
    if (number, extension) == (phone.number, phone.extension):
        return phone
    return replace(phone, number=number, extension=extension)


def is_real_number(number: str, region: str, *, as_dialled: bool = False) -> bool:
    """Whether dialable characters are a whole number in a range that exists.

    Where numbers vary in length, almost any digits are one. `as_dialled` also asks for the trunk
    prefix, except of a mobile, from which a spreadsheet may have taken it.
    """
    if not (region or number.startswith("+")):
        return False
    import phonenumbers

    try:
        parsed = phonenumbers.parse(number, region or None)
    except phonenumbers.NumberParseException:
        return False
    if not phonenumbers.is_valid_number(parsed):
        return False
    if not as_dialled or number != phonenumbers.national_significant_number(parsed):
        return True
    national = phonenumbers.format_number(parsed, phonenumbers.PhoneNumberFormat.NATIONAL)
    is_mobile = phonenumbers.number_type(parsed) == phonenumbers.PhoneNumberType.MOBILE
    return is_mobile or re.sub(r"\D", "", national) == number


def format_number(number: str, region: str, extension: str = "") -> str:
    """Grouped for reading, with the country code unless it is that of `region`."""
    import phonenumbers

    if number.startswith("+") and number[1:].isdecimal():
        try:
            parsed = phonenumbers.parse(number)
        except phonenumbers.NumberParseException:
            pass
        else:
            styles = phonenumbers.PhoneNumberFormat
            at_home = phonenumbers.is_possible_number(parsed) and (
                parsed.country_code == phonenumbers.country_code_for_region(region)
            )
            style = styles.NATIONAL if at_home else styles.INTERNATIONAL
            number = phonenumbers.format_number(parsed, style)
    return f"{number} x{extension}" if extension else number


def user_region() -> str:
    """The country in the settings, else the system's, else ""."""
    from saydial.settings import load_settings

    settings = load_settings()
    if settings.region:
        return settings.region.upper()
    region = _system_region()
    spoken = LANGUAGES.get(settings.language)
    return "" if spoken and region in spoken.misleading_regions else region


def known_region(code: str) -> str:
    import phonenumbers

    if code.upper() not in phonenumbers.SUPPORTED_REGIONS:
        raise SaydialError(
            Message(
                "contacts.bad_country",
                "“{code}” is not a country code such as US, GB or CN",
                code=code,
            )
        )
    return code.upper()


def _long_pause(separator: str) -> str:
    """A comma or two only set an extension off. More are there to wait out a greeting."""
    commas = separator.count(",") - (not separator.strip(", "))
    return "," * commas if commas > 1 and separator.rstrip().endswith(",") else ""


def _system_region() -> str:
    names = [os.environ.get(name, "") for name in ("LC_ALL", "LC_TELEPHONE", "LANG")]
    if sys.platform == "win32":
        import ctypes

        names.append(locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultLCID(), ""))
    elif sys.platform == "darwin":
        names.append(_apple_locale())
    for name in names:
        if found := re.search(r"_([A-Z]{2})\b", name):
            return found[1]
    return ""


def _apple_locale() -> str:
    """A program started from the Finder has no LANG."""
    import plistlib
    from pathlib import Path

    try:
        preferences = Path.home() / "Library/Preferences/.GlobalPreferences.plist"
        return str(plistlib.loads(preferences.read_bytes()).get("AppleLocale", ""))
    except (OSError, ValueError):
        return ""


def _international(number: str, region: str) -> str | None:
    if "*" in number or "#" in number or not (region or number.startswith("+")):
        return None
    if number.startswith("+") and not _may_have_trunk_prefix(number):
        return number  # valid or not, there is nothing to change
    import phonenumbers

    # Ten digits are always a whole number in North America, even in a range not yet listed.
    code = phonenumbers.country_code_for_region(region)
    if code == 1 and _NORTH_AMERICAN.fullmatch(number):
        return "+1" + number
    if _has_plain_zero(region) and _AFTER_A_ZERO.fullmatch(number):
        is_valid = phonenumbers.is_valid_number(phonenumbers.PhoneNumber(code, int(number)))
        return f"+{code}{number[1:]}" if is_valid else None
    try:
        parsed = phonenumbers.parse(number, region or None)
    except phonenumbers.NumberParseException:
        return None
    if not phonenumbers.is_valid_number(parsed):
        return None
    # Service numbers such as China's 95588 are valid, but do not connect with a country code.
    if len(number) < WHOLE_DIGITS:
        return None
    return phonenumbers.format_number(parsed, phonenumbers.PhoneNumberFormat.E164)


def _may_have_trunk_prefix(number: str) -> bool:
    """As in +44 020. Parsing is most of the time that an import takes, so this spares it."""
    code, prefix = _trunk_prefix(number[1:4])
    return not code or bool(prefix and prefix.match(number, 1 + len(code)))


@cache
def _has_plain_zero(region: str) -> bool:
    """Whether a number at home is simply 0 and the rest, and one abroad begins with 00."""
    import phonenumbers

    plan = phonenumbers.PhoneMetadata.metadata_for_region(region)
    if plan is None or plan.national_prefix_transform_rule:
        return False
    is_zero = (plan.national_prefix_for_parsing or "").split("|")[0] == "0"
    return is_zero and (plan.international_prefix or "").startswith("00")


@cache
def _trunk_prefix(start: str) -> tuple[str, re.Pattern[str] | None]:
    """The country code with which three digits begin, and what its plan takes off a number."""
    import phonenumbers

    for code in (start[:1], start[:2], start):
        region = phonenumbers.region_code_for_country_code(int(code))
        if code[0] != "0" and (plan := phonenumbers.PhoneMetadata.metadata_for_region(region)):
            pattern = plan.national_prefix_for_parsing
            return code, re.compile(pattern) if pattern else None
    return "", None


def _from_uri(body: str) -> tuple[str, str]:
    """RFC 3966: a local number is completed by a context that is a number's beginning."""
    number, *parameters = body.split(";")
    named = {k.lower(): unquote(v) for k, _, v in (item.partition("=") for item in parameters)}
    number, context = unquote(number).strip("/ "), named.get("phone-context", "")
    if context.startswith("+") and not number.startswith("+"):
        number = context + number
    return number, re.sub(r"[^0-9*#,]", "", named.get("ext", ""))


def _plain(text: str) -> str:
    """With ASCII digits, and without the invisible direction marks that phones put around them."""
    if not (text.isascii() and text.isprintable()):
        text = "".join(
            str(unicodedata.decimal(character, character))
            for character in " ".join(unicodedata.normalize("NFKC", text).split())
            if character.isprintable()
        )
    return text.strip()
