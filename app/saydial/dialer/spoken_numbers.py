"""From the words of a phone number to its keys, and whether those are a real number.

`phonenumbers` is slow to import, so it is loaded only once a number may have been said.
"""

import re
from dataclasses import dataclass

from saydial.contacts.numbers import user_region
from saydial.dialer.emergency import is_emergency
from saydial.languages import Language

__all__ = ["NumberingPlan"]

_NETWORK_CODE = re.compile(r"[*#]{1,2}\d[\d*#]*#|\*\d{2,3}")  # *21#, *#06#, *86
_CALLER_ID_PREFIX = re.compile(r"^(?:[*#]31#|\*67|\*82)(?=\+?\d{7})")
_LONGEST_SHORT_NUMBER = 6


@dataclass(frozen=True)
class NumberingPlan:
    """The numbers that can be dialed in `region`, or with "" in the user's country."""

    language: Language
    region: str = ""

    def keys(self, words: str, prefix: str = "") -> str:
        """Where the words can be read in several ways, the first that makes a real number."""
        readings = [prefix + keys for keys in self.language.key_readings(words)]
        return next(filter(self.is_valid, readings if readings[1:] else ()), readings[0])

    def is_valid(self, number: str) -> bool:
        import phonenumbers

        number = _CALLER_ID_PREFIX.sub("", number)
        if "*" in number or "#" in number:
            return bool(_NETWORK_CODE.fullmatch(number))
        region = self.region.upper() or user_region() or self.language.usual_region
        try:
            parsed = phonenumbers.parse(number, region)
        except phonenumbers.NumberParseException:
            return False
        if len(number) > _LONGEST_SHORT_NUMBER:
            return phonenumbers.is_valid_number(parsed)
        return (
            phonenumbers.is_valid_short_number_for_region(parsed, region)
            or phonenumbers.is_valid_number(parsed)
            or is_emergency(number, region)
        )
