"""From the recognizer's hypotheses to ranked meanings, and whether to act on the best."""

from collections import defaultdict
from collections.abc import Hashable
from dataclasses import dataclass, replace

from saydial.decision import Decision, Policy
from saydial.dialer.candidates import WORTH_CHECKING, Candidate, candidates_of, total
from saydial.dialer.directory import Directory
from saydial.dialer.names.descriptions import distinctions
from saydial.dialer.outcomes import Intent
from saydial.dialer.spoken_numbers import NumberingPlan
from saydial_recognizer import Result

__all__ = ["Candidate", "Understanding", "understand"]

# A short word such as "oh" is easily lost, and each key costs. Whether the number is real tells.
_ODDS_OF_VALID_NUMBER = 20
_LIKELY = 0.5


@dataclass(frozen=True)
class Understanding:
    decision: Decision = Decision.REJECT
    # The likeliest first, whatever the decision.
    candidates: tuple[Candidate, ...] = ()
    # What a question should offer, and whether the words were clear but fit several people.
    choices: tuple[Candidate, ...] = ()
    is_ambiguous: bool = False
    # The first choice is a spoken number that the region does not have, so it is never accepted.
    is_invalid_number: bool = False
    # The first choice is likelier than not, and the utterance was whole.
    is_likely: bool = False

    @property
    def is_harmless(self) -> bool:
        """Likely, and so easily undone that a question would cost more than a mistake."""
        return self.is_likely and self.choices[0].meaning.intent in (Intent.HELP, Intent.OPEN)

    @property
    def intent(self) -> Intent | None:
        """That of the first choice."""
        return self.choices[0].meaning.intent if self.choices else None

    @property
    def text(self) -> str:
        return self.candidates[0].text if self.candidates else ""

    @property
    def confidence(self) -> float:
        return self.candidates[0].confidence if self.candidates else 0.0


def understand(
    result: Result, directory: Directory, policy: Policy, plan: NumberingPlan
) -> Understanding:
    candidates = _favour_valid_numbers(candidates_of(result.hypotheses, directory, plan), plan)
    # Thirty people called James make each unlikely, but leave no doubt that a question is due.
    groups: defaultdict[Hashable, list[Candidate]] = defaultdict(list)
    for candidate in candidates:
        groups[candidate.namesakes or id(candidate)].append(candidate)
    ranked = sorted(groups.values(), key=lambda group: -total(group))
    confidences = [total(group) for group in ranked]

    decision = policy.decide(confidences, result)
    if decision is Decision.REJECT:
        return Understanding(decision, candidates)
    offered = ranked[: 1 if decision is Decision.ACCEPT else policy.choice_count(confidences)]
    choices = _told_apart(_best_first([each for group in offered for each in group]), directory)
    is_ambiguous = len(ranked[0]) > 1
    is_invalid = bool((target := choices[0].meaning.target) and not plan.is_valid(target.number))
    if is_ambiguous or is_invalid or choices[0].is_guess:
        decision = Decision.ASK
    is_likely = choices[0].confidence >= _LIKELY and result.complete and not result.too_long
    return Understanding(decision, candidates, choices, is_ambiguous, is_invalid, is_likely)


def _told_apart(choices: tuple[Candidate, ...], directory: Directory) -> tuple[Candidate, ...]:
    people = {contact.id: contact for each in choices if (contact := each.meaning.contact)}
    if len(people) < 2:
        return choices
    found = dict(zip(people, distinctions(list(people.values()), directory.names), strict=True))
    return tuple(
        replace(each, distinction=found[each.meaning.contact.id]) if each.meaning.contact else each
        for each in choices
    )


def _favour_valid_numbers(found: list[Candidate], plan: NumberingPlan) -> tuple[Candidate, ...]:
    """Move confidence among the numbers, and only among them."""
    numbers = [(each, target) for each in found if (target := each.meaning.target)]
    share = total(each for each, _ in numbers)
    if share < WORTH_CHECKING or len(numbers) < 2:
        return tuple(found)
    weights = [
        each.confidence * (_ODDS_OF_VALID_NUMBER if plan.is_valid(target.number) else 1)
        for each, target in numbers
    ]
    weighed = [
        replace(each, confidence=share * weight / sum(weights))
        for (each, _), weight in zip(numbers, weights, strict=True)
    ]
    return _best_first([each for each in found if not each.meaning.target] + weighed)


def _best_first(candidates: list[Candidate]) -> tuple[Candidate, ...]:
    return tuple(sorted(candidates, key=lambda candidate: -candidate.confidence))
