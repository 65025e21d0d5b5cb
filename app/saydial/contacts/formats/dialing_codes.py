"""Joining a number to the country or area code that a sheet keeps in another column."""

import re
from functools import cache, lru_cache

from saydial.contacts.numbers import WHOLE_DIGITS, is_real_number
from saydial.errors import SaydialError
from saydial.files.spreadsheet import header_key
from saydial.translation import Message

__all__ = ["calling_region", "with_area_code", "with_country", "with_country_code"]

_CODE = re.compile(r"\D*?(?:\+|00)? ?([1-9]\d{0,2})(?:[ -]?(\d{3}))?(?:\.0)?\D*")
_NOT_IN_THE_STANDARD = {"uk": "GB", "usa": "US", "uae": "AE"}


def with_country_code(number: str, code: str, region: str) -> str:
    """`number` is dialable characters, and `code` such as 44, +44, 0044, "UK (+44)" or GB."""
    import phonenumbers

    if not _is_national(number):
        return number
    if not (found := _CODE.fullmatch(code)) and not re.search(r"\d", code):
        return with_country(number, code, region)
    if not found or not (country := calling_region(found[1])):
        raise SaydialError(
            Message(
                "contacts.bad_calling_code",
                "{number} has the country code “{code}”, which is no country's",
                number=number,
                code=code[:30],
            )
        )
    if found[2] and len(number) == WHOLE_DIGITS:  # 1-876, of an island in the American plan
        number = found[2] + number
    try:  # the library knows who drops a leading zero, and sees a code that is there already
        parsed = phonenumbers.parse(number, country)
    except phonenumbers.NumberParseException:
        return f"+{found[1]}{number}"
    return phonenumbers.format_number(parsed, phonenumbers.PhoneNumberFormat.E164)


def with_country(number: str, name: str, region: str) -> str:
    """Where somebody lives says less than a code does: the number must also exist there."""
    import phonenumbers

    country = _countries(region).get(header_key(name), region)
    is_abroad = country != region and _is_national(number)
    if not (is_abroad and is_real_number(number, country, as_dialled=True)):
        return number
    parsed = phonenumbers.parse(number, country)
    return phonenumbers.format_number(parsed, phonenumbers.PhoneNumberFormat.E164)


def with_area_code(number: str, code: str, region: str) -> str:
    digits = re.sub(r"\D", "", code)
    if code.startswith(("+", "00")):  # several languages have one word for both codes
        return with_country_code(number, code, region)
    if number[0] in "+0*#" or (len(number) > 8 and number.startswith(digits.lstrip("0"))):
        return number
    if is_real_number(number, region) and not is_real_number(digits + number, region):
        return number  # a mobile, beside a fixed line that needs the code
    return digits + number


@lru_cache(maxsize=512)
def calling_region(code: str) -> str:
    """The main region that has a country code, or ""."""
    import phonenumbers

    digits = code.removeprefix("+").removeprefix("00")
    is_code = digits.isascii() and digits.isdecimal() and len(digits) < 4
    region = phonenumbers.region_code_for_country_code(int(digits)) if is_code else ""
    return region if region in phonenumbers.SUPPORTED_REGIONS else ""


def _is_national(number: str) -> bool:
    return number.isdecimal() and len(number) >= WHOLE_DIGITS - 1 and not number.startswith("00")


@cache
def _countries(region: str) -> dict[str, str]:
    """Regions by their codes, and by their names in English and in the user's region."""
    import phonenumbers
    from babel import Locale, UnknownLocaleError

    names = {code.lower(): code for code in phonenumbers.SUPPORTED_REGIONS} | _NOT_IN_THE_STANDARD
    for place in {"US", region or "US"}:
        try:
            territories = Locale.parse(f"und_{place}").territories
        except (UnknownLocaleError, ValueError):
            continue
        names |= {header_key(name): code for code, name in territories.items() if code.isalpha()}
    return names
