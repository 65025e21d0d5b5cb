import phonenumbers
import pytest

from saydial.contacts import Contact, PhoneNumber
from saydial.contacts.numbers import format_number, normalize, user_region
from saydial.errors import SaydialError
from saydial.settings import update_settings


@pytest.mark.parametrize(
    ("written", "region", "number", "extension"),
    [
        ("(201) 555-0123", "US", "+12015550123", ""),
        ("(201) 555-0123", "", "2015550123", ""),
        ("020 7946 0958", "GB", "+442079460958", ""),
        ("+44 (0)20 7946 0958", "US", "+442079460958", ""),
        ("+44 020 7946 0958", "US", "+442079460958", ""),
        ("+54 11 15 2345 6789", "US", "+5491123456789", ""),
        ("+39 06 6988 1234", "US", "+390669881234", ""),
        ("0044 20 7946 0958", "DE", "+442079460958", ""),
        ("\u202a+1\xa0201‑555‑0123\u202c", "", "+12015550123", ""),
        ("１３８ ００１３ ８０００", "CN", "+8613800138000", ""),
        ("13800138000", "US", "13800138000", ""),
        ("13800138000.0", "CN", "+8613800138000", ""),
        ("13,800,138,000", "CN", "+8613800138000", ""),
        ("1.3800138000E+10", "CN", "+8613800138000", ""),
        ("95588", "CN", "95588", ""),
        ("555-0123", "US", "5550123", ""),
        ("911", "US", "911", ""),
        ("*21*123#", "US", "*21*123#", ""),
        ("1-800-FLOWERS", "US", "+18003569377", ""),
        ("201-555-0123 (evenings)", "US", "+12015550123", ""),
        ("201-555-0123 ext. 45", "US", "+12015550123", "45"),
        ("201-555-0123 #45", "US", "+12015550123", "45"),
        ("2015550123,,45#,6", "US", "+12015550123", "45#,6"),
        ("2015550123,,,,45#", "US", "+12015550123", ",,,45#"),
        ("(201) 555-0123 x,,,45#", "US", "+12015550123", ",,,45#"),
        ("010-65529988转801", "CN", "+861065529988", "801"),
        ("tel:+1-201-555-0123;ext=45", "", "+12015550123", "45"),
        ("tel:555-0123;phone-context=+1-201", "", "+12015550123", ""),
    ],
)
def test_normalize(written, region, number, extension):
    found = normalize(PhoneNumber(written), region)
    assert (found.number, found.extension) == (number, extension)
    assert normalize(found, region) == found


@pytest.mark.parametrize(
    "written",
    [
        "1.38E+10",
        "1,38e10",
        "1.380013E+10",
        "-878",
        "2026-01-31",
        "201-555-O123",
        "800-XXX-XXXX",
        "####",
        "1" * 21,
    ],
)
def test_what_is_no_number_is_not_guessed(written):
    with pytest.raises(SaydialError):
        normalize(PhoneNumber(written), "US")


def test_the_short_cuts_agree_with_the_library_in_every_region():
    styles, kinds = phonenumbers.PhoneNumberFormat, phonenumbers.PhoneNumberType
    for region in sorted(phonenumbers.SUPPORTED_REGIONS):
        for kind in (kinds.FIXED_LINE, kinds.MOBILE):
            if example := phonenumbers.example_number_for_type(region, kind):
                stored = phonenumbers.format_number(example, styles.E164)
                national = phonenumbers.format_number(example, styles.NATIONAL).replace("~", "")
                for written in (stored, national)[: 1 + (sum(map(str.isdigit, national)) >= 7)]:
                    assert normalize(PhoneNumber(written), region).number == stored


def test_format_number():
    assert format_number("+12015550123", "US", "7") == "(201) 555-0123 x7"
    assert format_number("+12015550123", "GB") == "+1 201-555-0123"
    assert format_number("*21#", "GB") == "*21#"


def test_the_region_comes_from_the_settings_then_the_system(home, monkeypatch):
    monkeypatch.setenv("LC_ALL", "en_GB.UTF-8")
    assert user_region() == "US"
    update_settings(region="")
    assert user_region() == "GB"


def test_a_mandarin_speaker_is_not_taken_to_be_american_by_the_locale(home, monkeypatch):
    monkeypatch.setenv("LC_ALL", "en_US.UTF-8")
    update_settings(region="", language="zh")
    assert user_region() == ""


def test_a_fax_or_pager_is_never_the_default():
    machines = (PhoneNumber("11", "work fax", preferred=True), PhoneNumber("22", "pager"))
    home, mobile = PhoneNumber("33", "home"), PhoneNumber("44", "mobile")
    assert Contact(numbers=machines).default_number is None
    assert Contact(numbers=(*machines, home)).default_number == home
    assert Contact(numbers=(*machines, home, mobile)).default_number == mobile
