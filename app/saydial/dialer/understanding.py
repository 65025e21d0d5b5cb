"""From the recognizer's hypotheses to ranked meanings, and whether to act on the best."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace

from saydial.decision import Decision, Policy
from saydial.dialer.directory import Directory, NameBearer
from saydial.dialer.meaning import Meaning
from saydial.dialer.outcomes import Intent, Target
from saydial.dialer.spoken_numbers import has_usual_length, keys_of
from saydial_recognizer import Hypothesis, Result

# When "Aaron" is one contact's whole name, the people whose first name it is get this much between
# them: too little to cause a question, enough to be listed as alternatives.
_SHARE_OF_OUTRANKED = 0.01
# A short word such as "oh" is easily lost, and each key costs. The length of the number tells.
_ODDS_OF_USUAL_LENGTH = 20
# Numbers this unlikely are never the first choice, and the rules for lengths are slow to load.
_WORTH_WEIGHING = 0.02
_FEWEST_KEYS = 3
_FEWEST_KEYS_WITH_PLUS = 8
_NAMES = ("contact", "offered")  # the slots that can differ between words that sound the same


@dataclass(frozen=True)
class Candidate:
    meaning: Meaning
    text: str
    confidence: float
    # Equal among people who cannot be told apart by what was said, and None for anyone else.
    namesakes: Hashable = None


@dataclass(frozen=True)
class Understanding:
    decision: Decision = Decision.REJECT
    # The likeliest first, whatever the decision.
    candidates: tuple[Candidate, ...] = ()
    # What a question should offer, and whether the words were clear but fit several people.
    choices: tuple[Candidate, ...] = ()
    is_ambiguous: bool = False

    @property
    def text(self) -> str:
        return self.candidates[0].text if self.candidates else ""

    @property
    def confidence(self) -> float:
        return self.candidates[0].confidence if self.candidates else 0.0


def understand(
    result: Result, directory: Directory, policy: Policy, region: str = ""
) -> Understanding:
    meanings = _weigh_lengths(_candidates(result.hypotheses, directory), region)
    candidates = tuple(sorted(meanings, key=lambda candidate: -candidate.confidence))
    # Thirty people called James make each unlikely, but leave no doubt that a question is due.
    groups: defaultdict[Hashable, list[Candidate]] = defaultdict(list)
    for candidate in candidates:
        groups[candidate.namesakes or id(candidate)].append(candidate)
    ranked = sorted(groups.values(), key=lambda group: -_total(group))
    confidences = [_total(group) for group in ranked]

    decision = policy.decide(confidences)
    if decision is Decision.REJECT:
        return Understanding(decision, candidates)
    is_ambiguous = len(ranked[0]) > 1
    offered = ranked[: 1 if decision is Decision.ACCEPT else policy.choice_count(confidences)]
    if is_ambiguous or not result.complete:
        decision = Decision.ASK
    choices = sorted((each for group in offered for each in group), key=lambda c: -c.confidence)
    return Understanding(decision, candidates, tuple(choices), is_ambiguous)


def _candidates(hypotheses: Sequence[Hypothesis], directory: Directory) -> list[Candidate]:
    """One candidate for each meaning, with the confidence of all the ways of saying it."""
    alike: defaultdict[Hashable, list[Hypothesis]] = defaultdict(list)
    for hypothesis in hypotheses:
        apart_from_name = sorted(item for item in hypothesis.slots.items() if item[0] not in _NAMES)
        alike[hypothesis.units or hypothesis.text, *apart_from_name].append(hypothesis)

    same: defaultdict[Hashable, list[Candidate]] = defaultdict(list)
    for sound, group in alike.items():
        if "contact" in group[0].slots:
            found = list(_people(sound, group, directory))
        else:
            meaning, total = _nameless(group), _total(group)
            found = [Candidate(meaning, group[0].text, total)] if meaning else []
        for candidate in found:
            same[candidate.meaning.key].append(candidate)

    return [
        replace(max(ways, key=lambda way: way.confidence), confidence=min(_total(ways), 1.0))
        for ways in same.values()
    ]


def _weigh_lengths(candidates: list[Candidate], region: str) -> list[Candidate]:
    """Move confidence among the numbers, and only among them, towards those of a usual length."""
    numbers = [(each, target) for each in candidates if (target := each.meaning.target)]
    share = _total([each for each, _ in numbers])
    if share < _WORTH_WEIGHING or len({len(target.number) for _, target in numbers}) < 2:
        return candidates
    weights = [
        each.confidence * (_ODDS_OF_USUAL_LENGTH if has_usual_length(target.number, region) else 1)
        for each, target in numbers
    ]
    scale = share / (sum(weights) or 1)
    return [each for each in candidates if not each.meaning.target] + [
        replace(each, confidence=weight * scale)
        for (each, _), weight in zip(numbers, weights, strict=True)
    ]


def _people(sound: Hashable, group: list[Hypothesis], directory: Directory) -> Iterator[Candidate]:
    """Share the confidence of one sound among all who go by it, however they are spelled."""
    best: dict[int, tuple[NameBearer, str]] = {}
    for hypothesis in group:
        for holder in directory.holders(hypothesis.slots["contact"]):
            known = best.get(holder.contact.id)
            if not known or _rank(holder) < _rank(known[0]):
                best[holder.contact.id] = holder, hypothesis.text
    if not best:
        return  # deleted while the user was speaking

    # A card with no number is no rival to someone who can be called.
    def standing(holder: NameBearer) -> tuple[bool, bool]:
        return holder.contact.default_number is not None, holder.is_whole

    top = max(standing(holder) for holder, _ in best.values())
    leading = [each for each in best.values() if standing(each[0]) == top]
    outranked = [each for each in best.values() if standing(each[0]) != top]
    spare = _SHARE_OF_OUTRANKED if outranked else 0.0
    intent, label = Intent(group[0].slots["intent"]), group[0].slots.get("label", "")
    for people, share in ((leading, 1 - spare), (outranked, spare)):
        weights = [math.exp(-holder.cost) for holder, _ in people]
        scale = _total(group) * share / (sum(weights) or 1)
        namesakes = sound if people is leading and len(people) > 1 else None
        for (holder, text), weight in zip(people, weights, strict=True):
            yield Candidate(Meaning(intent, holder.contact, label), text, weight * scale, namesakes)


def _nameless(group: list[Hypothesis]) -> Meaning | None:
    slots = group[0].slots
    if "intent" not in slots:
        return None  # cut off before it meant anything
    intent = Intent(slots["intent"])
    if intent in (Intent.CALL, Intent.MESSAGE):
        number, extension = keys_of(slots.get("number", "")), keys_of(slots.get("extension", ""))
        if len(number) < (_FEWEST_KEYS_WITH_PLUS if number.startswith("+") else _FEWEST_KEYS):
            return None
        return Meaning(intent, target=Target(number, extension=extension))
    if "choice" in slots:
        return Meaning(
            intent, picks=(-1 if slots["choice"] == "last" else int(slots["choice"]) - 1,)
        )
    picks = {int(pick) for each in group for pick in each.slots.get("offered", "").split()}
    return Meaning(intent, label=slots.get("label", ""), picks=tuple(sorted(picks)))


def _rank(holder: NameBearer) -> tuple[bool, float]:
    return not holder.is_whole, holder.cost


def _total(items: Sequence[Candidate | Hypothesis]) -> float:
    return sum(item.confidence for item in items)
