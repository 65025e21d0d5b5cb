import pytest

from saydial.dialer.spoken_numbers import NumberingPlan
from saydial.languages import LANGUAGES


@pytest.mark.parametrize(
    ("code", "words", "keys"),
    [
        ("en", "twenty eight forty three", "2843"),
        ("en", "sixty seventy", "6070"),
        ("en", "twenty oh one", "2001"),
        ("en", "two twelve oh one forty two", "2120142"),
        ("en", "one eight hundred five five five", "1800555"),
        ("en", "two hundred and twelve", "212"),
        ("en", "three hundred forty one", "341"),
        ("en", "twenty five hundred", "2500"),
        ("en", "twelve hundred", "1200"),
        ("en", "forty double five", "4055"),
        ("en", "star six seven pound sign", "*67#"),
        ("zh", "二十八四十三", "2843"),
        ("zh", "十二六十", "1260"),
        ("zh", "四百三个八幺二", "40088812"),
        ("zh", "一万", "10000"),
        ("zh", "加号八六星号井号", "+86*#"),
    ],
)
def test_the_likeliest_reading(code, words, keys):
    assert LANGUAGES[code].key_readings(words)[0] == keys


@pytest.mark.parametrize(
    ("words", "number"),
    [
        ("two oh one five five five twenty eight forty three", "2015552843"),
        ("two oh one five five five sixty seven one", "2015556071"),
        ("eight hundred twenty two three oh one ninety nine", "8002230199"),
        ("three hundred five five five five oh one four two", "3055550142"),
    ],
)
def test_the_reading_that_makes_a_real_number_is_taken(words, number):
    assert NumberingPlan(LANGUAGES["en"], "US").keys(words) == number


@pytest.mark.parametrize(
    ("region", "valid", "invalid"),
    [
        ("US", "2015550142 12015550142 411 911 *21# *672015550142", "5550142 201555014 123 12*3"),
        ("GB", "02079460958 +12015550142 101", "0207946095 +1201555014"),
        ("CN", "13800138000 10086 95588 01055550101", "1380013800 138001380001 138"),
    ],
)
def test_which_numbers_are_valid(region, valid, invalid):
    plan = NumberingPlan(LANGUAGES["en"], region)
    assert list(filter(plan.is_valid, f"{valid} {invalid}".split())) == valid.split()
