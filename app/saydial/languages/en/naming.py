"""How English speakers refer to people and businesses. The lists are model-written."""

import re
from collections.abc import Iterator, Sequence

from saydial.languages.en.short_forms import long_forms, short_forms
from saydial.languages.naming import Alias, Naming, Rank

_GRANDMOTHER = "grandmother, grandma, granny, gran, nana, grandmom"
_GRANDFATHER = "grandfather, grandpa, granddad, gramps, ~grandad"
_SPOUSE = "spouse, partner, ~domestic partner"
_RELATIVES = {
    "mother": "mother, mom, mum, mommy, mummy, mama, ~momma, ~ma, ~mam",
    "father": "father, dad, daddy, papa, old man, ~pa, ~pop, ~pops",
    "parents": "parents, folks, mom and dad, mum and dad",
    "wife": f"wife, ~wifey, {_SPOUSE}",
    "husband": f"husband, hubby, {_SPOUSE}",
    "girlfriend": "girlfriend, partner, ~gf",
    "boyfriend": "boyfriend, partner, ~bf",
    "fiance": "fiance, ~fiancee, ~fiancé, ~fiancée",
    "son": "son, child, kid",
    "daughter": "daughter, child, kid",
    "elder brother": "brother, big brother, older brother, ~elder brother, ~bro",
    "younger brother": "brother, little brother, younger brother, ~bro",
    "elder sister": "sister, big sister, older sister, ~elder sister, ~sis",
    "younger sister": "sister, little sister, younger sister, ~sis",
    "father's mother": _GRANDMOTHER,
    "mother's mother": _GRANDMOTHER,
    "father's father": _GRANDFATHER,
    "mother's father": _GRANDFATHER,
    "grandson": "grandson",
    "granddaughter": "granddaughter",
    "aunt": "aunt, auntie, ~aunty",
    "uncle": "uncle",
    "cousin": "cousin",
    "niece": "niece",
    "nephew": "nephew",
    "wife's mother": "mother in law",
    "husband's mother": "mother in law",
    "wife's father": "father in law",
    "husband's father": "father in law",
    "boss": "boss, manager, supervisor",
    "assistant": "assistant, secretary",
    "neighbour": "neighbor, ~neighbour",
    "roommate": "roommate, flatmate",
    "carer": "carer, caregiver",
}
_TRADES = {
    "doctor": "doctor, physician, doctor's office, ~dr, ~doc, ~gp, ~md, ~medical",
    "clinic": "clinic, health center",
    "hospital": "hospital",
    "nurse": "nurse",
    "dentist": "dentist, dentist's office, ~dental, ~dentistry, ~dds",
    "optician": "optician, optometrist, eye doctor, ~optical",
    "therapist": "therapist, ~therapy",
    "pharmacy": "pharmacy, drugstore, chemist, pharmacist",
    "vet": "vet, veterinarian, ~veterinary, ~animal",
    "plumber": "plumber, ~plumbing",
    "electrician": "electrician, ~electric, ~electrical",
    "mechanic": "mechanic, garage, ~auto, ~automotive",
    "handyman": "handyman",
    "cleaner": "cleaner, housekeeper, ~cleaning",
    "gardener": "gardener, landscaper, ~landscaping",
    "hairdresser": "hairdresser, barber, salon, stylist, hair salon, ~hair, ~barbershop",
    "lawyer": "lawyer, attorney, solicitor, ~law",
    "accountant": "accountant, ~accounting, ~cpa",
    "landlord": "landlord, landlady",
    "babysitter": "babysitter, sitter, nanny",
    "teacher": "teacher",
    "school": "school, ~elementary, ~academy",
    "bank": "bank, credit union",
    "insurance": "insurance, insurance company, insurance agent, insurance guy",
    "taxi": "taxi, cab",
    "pizza": "pizza place, ~pizza, pizzeria, pizza guy",
    "restaurant": "restaurant",
    "hotel": "hotel",
    "library": "library",
    "gym": "gym, ~fitness",
    "church": "church",
    "office": "office",
    "bakery": "bakery",
    "florist": "florist, flower shop, ~flowers, ~floral",
    "dry cleaner": "dry cleaner, dry cleaners, ~cleaners",
    "locksmith": "locksmith",
    "roofer": "roofer, ~roofing",
    "painter": "painter, ~painting",
    "builder": "builder, contractor, ~construction, ~builders",
    "air conditioning": "heating guy, a c guy, ~hvac",
    "realtor": "realtor, real estate agent, estate agent, ~realty",
    "daycare": "daycare, nursery, preschool",
    "tutor": "tutor",
    "coach": "coach",
    "trainer": "trainer, personal trainer",
    "yoga": "yoga, yoga teacher, yoga studio",
    "pediatrician": "pediatrician, ~pediatrics, ~pediatric",
    "chiropractor": "chiropractor, ~chiropractic",
    "physiotherapist": "physiotherapist, physio, physical therapist, ~physiotherapy",
    "orthodontist": "orthodontist, ~orthodontics",
    "dog walker": "dog walker",
}

_LEGAL_FORMS = re.compile(
    r"(?:(?:[\s,]+(?:&|and))?[\s,]+(?:inc|incorporated|ltd|limited|l\.?l\.?[cp]|p?llc|plc|pty|corp"
    r"|corporation|co|company|gmbh|ag|n\.a|s\.a|p\.c|l\.p|b\.v)\.?)+$",
    re.IGNORECASE,
)
_TRIPLED = re.compile(r"([A-Z])\1\1")
_LINKING = {"and", "&", "+", "of", "the", "for", "at", "on", "in", "de", "st", "st.", "dr", "dr."}
_GENERIC = frozenset(
    """agency airlines airways associates auto bakery bank bar books cafe care center centre clinic
    coffee communications consulting customer dental desk diner electric energy enterprises
    financial fitness foods grill group hardware health heating help holdings hospital hotel
    industries insurance international labs market medical motors office partners pharmacy pizza
    plumbing repair restaurant roofing salon school service services shop software solutions store
    studio supply support systems technologies wholesale wireless""".split()  # noqa: SIM905
)


def _familiar_names(given: str, family: str, titles: Sequence[str]) -> Iterator[Alias]:
    for short in short_forms(given.lower()):
        yield Alias((short,), Rank.DERIVED, 5.5)
        if family:
            yield Alias((short, family), Rank.DERIVED, 1.5)
    if family:
        # Chris may be Christopher or Christine, and they are not the same person.
        longer = long_forms(given.lower())
        for name in longer:
            yield Alias((name, family), Rank.GUESSED if longer[1:] else Rank.DERIVED, 2.5)


def _shortened_business(name: str) -> Iterator[Alias]:
    """The end of a name is left off, as in "Wells Fargo" and "Joe's Plumbing"."""
    words = name.replace("/", " ").split()
    if words and (letter := _TRIPLED.fullmatch(words[0])):
        yield Alias((f"triple {letter[1]}",), Rank.DERIVED, 1.0)
    if words[1:] and words[0].lower() == "the":
        words = words[1:]
        yield Alias((" ".join(words),), Rank.PART, 1.0)
    for length in range(len(words) - 1, 0, -1):
        kept, rest = words[:length], [word.lower() for word in words[length:]]
        if kept[-1].lower() not in _LINKING:
            is_distinctive = length > 1 or kept[0].isupper()
            is_plain = (is_distinctive and rest[0] in _LINKING) or set(rest) <= _GENERIC | _LINKING
            is_sure = is_plain and (length > 1 or kept[0].lower() not in _GENERIC)
            yield Alias((" ".join(kept),), Rank.DERIVED if is_sure else Rank.GUESSED, 2.0)
    if words[2:] and words[-1].lower() in _GENERIC:  # "Riverside Clinic", without "Family"
        yield Alias((f"{words[0]} {words[-1]}",), Rank.GUESSED, 3.0)
    if 3 <= len(initials := [word[0] for word in words if word.lower() not in _LINKING]) <= 4:
        yield Alias((" ".join(initials),), Rank.GUESSED, 5.0)


NAMING = Naming(
    family_name_first=False,
    fewest_characters=1,
    familiar_names=_familiar_names,
    without_legal_form=lambda name: _LEGAL_FORMS.sub("", name),
    shortened_business=_shortened_business,
    relatives=_RELATIVES,
    trades=_TRADES,
    my=("my",),
    the=("the", "my", "our", "a", "an"),
    before_business="the",
    possessive="'s ",
)
