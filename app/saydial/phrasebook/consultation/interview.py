"""The way through a guided interview, in which each answer leads to the next question."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from saydial.phrasebook.consultation.question import Option
from saydial.phrasebook.sets.catalog import OpenSet, Sentence, in_language
from saydial.phrasebook.sets.phrase_set import END, Interview, Step
from saydial.phrasebook.sets.validation import number_range


@dataclass
class Visit:
    """A step that was reached."""

    place: int
    sentence: Sentence
    answer: tuple[Option, ...] = ()


@dataclass
class Progress:
    source: OpenSet
    interview: Interview
    path: list[Visit] = field(default_factory=list)
    is_over: bool = False

    def __post_init__(self) -> None:
        self._visit(0)

    @property
    def key(self) -> str:
        return f"{self.source.id}/{self.interview.id}"

    @property
    def here(self) -> Visit:
        return self.path[-1]

    @property
    def share_done(self) -> float:
        """Answers decide how many steps there will be, so this goes by the place in the list."""
        return 1.0 if self.is_over else self.here.place / len(self.interview.steps)

    def title(self, language: str) -> str:
        return in_language(self.interview.title, language) or self.interview.id

    def is_at(self, sentence: Sentence | None) -> bool:
        """Whether `sentence` is this step's, perhaps with values that the speaker added."""
        own = self.here.sentence
        if self.is_over or sentence is None or sentence.key != own.key:
            return False
        return own.values.items() <= sentence.values.items()

    def advance(self) -> None:
        steps = self.interview.steps
        places = {step.id: at for at, step in enumerate(steps)} | {END: len(steps)}
        following = _following(steps[self.here.place], [each.id for each in self.here.answer])
        place = places[following] if following else self.here.place + 1
        if place == len(steps):
            self.is_over = True
        else:
            self._visit(place)

    def back(self) -> None:
        """The step that is asked again loses its answer, which may now lead elsewhere."""
        if not self.is_over and len(self.path) > 1:
            self.path.pop()
        self.is_over = False
        self.here.answer = ()

    def follow(self, sets: Iterable[OpenSet]) -> bool:
        """Carry on with the set as it is now. False if that has gone, or the steps have changed."""
        for source in sets:
            if source.id == self.source.id and self.interview in source.content.interviews:
                self.source = source
                for visit in self.path:
                    visit.sentence = self._sentence(visit.place)
                return True
        return False

    def _visit(self, place: int) -> None:
        self.path.append(Visit(place, self._sentence(place)))

    def _sentence(self, place: int) -> Sentence:
        step = self.interview.steps[place]
        return Sentence(self.source, self.source.phrase(step.phrase), step.values)


def interviews_of(sets: Iterable[OpenSet]) -> Iterator[Progress]:
    """Each at its start."""
    return (Progress(source, each) for source in sets for each in source.content.interviews)


def _following(step: Step, answers: list[str]) -> str:
    """Of several answers, the one that the step names first decides."""
    for condition, place in step.on.items():
        numbers = number_range(condition) or ()
        for answer in answers:
            whole = answer.partition(".")[0]
            if answer == condition or (whole.isdecimal() and int(whole) in numbers):
                return place
    return step.next
