"""A message that is said in one breath, such as "text Mom I'm running late".

No grammar can hold its body, so the utterance is heard in three steps. A search that allows any
sounds after the recipient finds where the body begins. What comes before is then recognised like
any other command, against all of them, and what follows is dictated.
"""

from dataclasses import replace

import numpy as np

from saydial.audio.samples import SAMPLE_RATE, Samples, join
from saydial.decision import Decision
from saydial.dialer import grammar
from saydial.dialer.candidates import Candidate
from saydial.dialer.outcomes import Intent
from saydial.dialer.understanding import Understanding
from saydial.messages.writing import DictatedWord, space_between
from saydial_recognizer import Entry, Result
from saydial_recognizer.acoustic.model import AcousticModel
from saydial_recognizer.search.transcript import join_words

# In nats. At much less, "Park" in "text Ada Park" would pass for a body. At much more, the first
# word of a body would pass for the rest of some name.
_COST_OF_SOUND = 2.5
# The body begins within this many samples.
LONGEST_HEAD = 5 * SAMPLE_RATE
# In nats for each sound. A head that fits worse than this is other talk, and not heard again.
_MOST_MISFIT = 2.5
# No message with a body is said in less.
_LEAST_MS = 900
# A network needs some quiet after a word to be done with it.
_QUIET = np.zeros(SAMPLE_RATE // 4, np.int16)


def sounds(model: AcousticModel) -> list[Entry]:
    return [Entry((unit,), None, _COST_OF_SOUND, ((unit,),)) for unit in model.topology.units]


def may_have_body(result: Result, heard: Understanding) -> bool:
    """Whether the search for a body is worth its time."""
    if len(result.samples) < _LEAST_MS * SAMPLE_RATE // 1000:
        return False
    if heard.intent is Intent.MESSAGE:
        return True
    # A body would have left some sound to pass over, or else have fitted badly.
    is_explained = heard.confidence > 0.5 and result.best and not result.best.noise_cost
    return heard.decision is not Decision.ACCEPT and not is_explained


def halves(located: Result, samples: Samples) -> tuple[Samples, Samples] | None:
    """The audio before the body and that of the body, if the best hypothesis has one."""
    if not (located.best and (body := located.best.tree.find(grammar.SOUND))):
        return None
    misfit = located.best.acoustic_cost - located.free_cost
    if misfit > _MOST_MISFIT * (len(located.best.units) - len(body)):
        return None
    last_word, first_sound = located.best.words[-len(body) - 1 :][:2]
    cut = (last_word.end_ms + first_sound.start_ms) * SAMPLE_RATE // 2000
    return join([samples[:cut], _QUIET]), join([_QUIET, samples[cut:]])


def with_body(head: Understanding, body: tuple[DictatedWord, ...]) -> Understanding:
    """Only its messages: anything else that the head may have been would leave the body unsaid."""
    said = join_words(word.text for word in body)

    def completed(candidates: tuple[Candidate, ...]) -> tuple[Candidate, ...]:
        return tuple(
            replace(
                each,
                meaning=replace(each.meaning, body=body),
                text=each.text + space_between(each.text, said) + said,
            )
            for each in candidates
            if each.meaning.intent is Intent.MESSAGE
        )

    return replace(head, candidates=completed(head.candidates), choices=completed(head.choices))
