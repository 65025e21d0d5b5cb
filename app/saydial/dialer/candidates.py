"""What each hypothesis may mean: who goes by its name, or which number or command it is."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from saydial.contacts import Contact
from saydial.contacts.formats.labels import standard_label
from saydial.decision import by_meaning
from saydial.dialer.directory import Directory, NameBearer
from saydial.dialer.grammar import CONTACT
from saydial.dialer.meaning import Meaning
from saydial.dialer.names.descriptions import Distinction
from saydial.dialer.names.parts import head_and_remarks
from saydial.dialer.outcomes import Intent, Target
from saydial.dialer.spoken_numbers import NumberingPlan
from saydial.languages.naming import Rank
from saydial_recognizer import Hypothesis
from saydial_recognizer.result import Doubt, ParseNode

# When "Aaron" is one contact's whole name, the people whose first name it is get this much between
# them: too little to cause a question, enough to be listed as alternatives.
_SHARE_OF_OUTRANKED = 0.01
# Numbers this unlikely are never the first choice, and the numbering plans are slow to load.
WORTH_CHECKING = 0.02
_FEWEST_KEYS = 3
_FEWEST_KEYS_WITH_PLUS = 8
_FEWEST_KEYS_WITHOUT_VERB = 7
# The slots that can differ between words that sound the same and play the same part.
_NAMES = ("contact", "detail", "offered", "also_offered")


@dataclass(frozen=True)
class Candidate:
    meaning: Meaning
    text: str
    confidence: float
    # Equal among people who cannot be told apart by what was said, and None for anyone else.
    namesakes: Hashable = None
    # The word that may have been another, to name in a question.
    doubt: Doubt | None = None
    # Even if the words were heard rightly, they may well mean another person or number.
    is_guess: bool = False
    # Set where a question offers several people.
    distinction: Distinction = field(default_factory=Distinction)


def candidates_of(
    hypotheses: Sequence[Hypothesis], directory: Directory, plan: NumberingPlan
) -> list[Candidate]:
    """One candidate for each meaning, with the confidence of all the ways of saying it."""
    sounds: defaultdict[Hashable, list[Hypothesis]] = defaultdict(list)
    for hypothesis in hypotheses:
        sounds[hypothesis.units or hypothesis.text].append(hypothesis)
    found = []
    for sound, alike in sounds.items():
        meanings = [
            each for parse in _parses(alike) for each in _meanings(sound, parse, directory, plan)
        ]
        # A parse that fits nobody, such as "at work" for a company, is no rival to one that does.
        scale = total(alike) / (total(meanings) or 1)
        found += [
            replace(each, confidence=each.confidence * scale, text=plan.language.written(each.text))
            for each in meanings
        ]
    return by_meaning(found, lambda each: each.meaning.key)


def total(items: Iterable[Candidate | Hypothesis]) -> float:
    return sum(item.confidence for item in items)


def _parses(alike: list[Hypothesis]) -> Iterable[list[Hypothesis]]:
    parses: defaultdict[Hashable, list[Hypothesis]] = defaultdict(list)
    for each in alike:
        slots = ((slot, "" if slot in _NAMES else value) for slot, value in each.slots.items())
        parses[frozenset(slots)].append(each)
    return parses.values()


def _meanings(
    sound: Hashable, parse: list[Hypothesis], directory: Directory, plan: NumberingPlan
) -> Iterator[Candidate]:
    first = parse[0]
    if "intent" not in first.slots or any(map(_is_made_up, first.tree.find(CONTACT))):
        return  # cut off before it meant anything
    if "contact" in first.slots:
        yield from _people(sound, parse, directory)
    elif meaning := _nameless(parse, plan):
        # "Twenty eight" as 208 may make a number whole that has only lost a digit.
        usual = plan.language.key_readings(first.slots.get("number", ""))[0]
        number = meaning.target.number if meaning.target else usual
        # With no verb, a few digits are as likely to be a price or a year.
        is_short = "verbless" in first.slots and len(number) < _FEWEST_KEYS_WITHOUT_VERB
        is_guess = is_short or not number.endswith(usual)
        yield Candidate(meaning, first.text, total(parse), doubt=first.doubt, is_guess=is_guess)


def _people(sound: Hashable, parse: list[Hypothesis], directory: Directory) -> Iterator[Candidate]:
    """Share the confidence of one sound among all who go by it, however they are spelled."""
    best: dict[int, tuple[NameBearer, Hypothesis]] = {}
    for hypothesis in parse:
        slots = hypothesis.slots
        for holder in directory.holders(slots["contact"]):
            if "detail" in slots and not directory.has_detail(holder.contact, slots["detail"]):
                continue
            known = best.get(holder.contact.id)
            if not known or _rank(holder) < _rank(known[0]):
                best[holder.contact.id] = holder, hypothesis
    if not best:
        return  # nobody of that name is at that company, or they were deleted meanwhile
    intent, label = Intent(parse[0].slots["intent"]), parse[0].slots.get("label", "")
    # Some keep a card for each number, as in "Sarah (work)" or "Mom Cell".
    if marked := {key: each for key, each in best.items() if _is_marked(each[0].contact, label)}:
        best, label = marked, ""

    # A card with no number is no rival to someone who can be called.
    def standing(holder: NameBearer) -> tuple[bool, int]:
        return holder.contact.default_number is not None, -holder.rank

    top = max(standing(holder) for holder, _ in best.values())
    leading = [each for each in best.values() if standing(each[0]) == top]
    outranked = [each for each in best.values() if standing(each[0]) != top]
    spare = _SHARE_OF_OUTRANKED if outranked else 0.0
    for people, share in ((leading, 1 - spare), (outranked, spare)):
        weights = [math.exp(-holder.cost) for holder, _ in people]
        scale = total(parse) * share / (sum(weights) or 1)
        namesakes = sound if people is leading and len(people) > 1 else None
        for (holder, heard), weight in zip(people, weights, strict=True):
            meaning = Meaning(intent, holder.contact, label)
            # With no verb, "Will" and "Sue" are as likely to be other talk.
            is_guess = holder.rank >= (Rank.GUESSED if heard.words[1:] else Rank.DERIVED)
            is_guess |= "unproven" in heard.slots
            yield Candidate(meaning, heard.text, weight * scale, namesakes, heard.doubt, is_guess)


def _is_made_up(name: ParseNode) -> bool:
    """The search ends an unfinished sentence with words that take no time."""
    return all(word.start_ms == word.end_ms for word in name.words)


def _is_marked(contact: Contact, label: str) -> bool:
    head, remarks = head_and_remarks(contact.name)
    return bool(label) and label in map(standard_label, (*remarks, *head.split()[1:][-1:]))


def _nameless(parse: list[Hypothesis], plan: NumberingPlan) -> Meaning | None:
    slots = parse[0].slots
    intent, trunk = Intent(slots["intent"]), slots.get("trunk", "")
    if "number_follows" in slots:
        return Meaning(intent, number_follows=True)
    if intent in (Intent.CALL, Intent.MESSAGE):
        words = slots.get("number", "")
        number = trunk + plan.language.key_readings(words)[0]
        if total(parse) >= WORTH_CHECKING:
            number = plan.keys(words, trunk)
        if len(number) < (_FEWEST_KEYS_WITH_PLUS if number.startswith("+") else _FEWEST_KEYS):
            return None
        extension = plan.language.key_readings(slots.get("extension", ""))[0]
        return Meaning(intent, target=Target(number, extension=extension))
    if "keys" in slots:
        return Meaning(intent, keys=trunk + plan.language.key_readings(slots["keys"])[0])
    if "choice" in slots:
        choice = slots["choice"]
        return Meaning(intent, picks=(-1 if choice == "last" else int(choice) - 1,))
    picks = _picks(parse, "offered")
    if "also_offered" in slots:
        picks &= _picks(parse, "also_offered")
        if not picks:
            return None
    label, page = slots.get("label", ""), slots.get("page", "")
    return Meaning(intent, label=label, picks=tuple(sorted(picks)), page=page)


def _picks(parse: list[Hypothesis], slot: str) -> set[int]:
    return {int(pick) for each in parse for pick in each.slots.get(slot, "").split()}


def _rank(holder: NameBearer) -> tuple[Rank, float]:
    return holder.rank, holder.cost
