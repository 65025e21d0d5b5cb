"""How the speakers of a language refer to people and businesses."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple


class Rank(IntEnum):
    """Among the people who go by the same sound, only those of the first rank are meant."""

    WHOLE = 0  # the name or a nickname, as written
    PART = 1  # something else that is written on the card
    DERIVED = 2  # what anyone would say for it: "Bob", "my mother"
    GUESSED = 3  # what may as well mean somebody who is not in the book, and is always asked about


class Alias(NamedTuple):
    """Texts to be said one after another. `cost` is how much rarer than the name, in nats."""

    parts: tuple[str, ...]
    rank: Rank
    cost: float


@dataclass(frozen=True, kw_only=True)
class Naming:
    # Where a name of the other order may be turned round.
    family_name_first: bool
    # One syllable of Mandarin is not how anyone is called, and any noise would match it.
    fewest_characters: int
    # From a given name, a family name, and any titles or trades: short and polite forms.
    familiar_names: Callable[[str, str, Sequence[str]], Iterable[Alias]]
    # A business's name without its legal form, and then shorter. Every language is tried
    # on every name, so both must leave other scripts alone.
    without_legal_form: Callable[[str], str]
    shortened_business: Callable[[str], Iterable[Alias]]

    # The words for each kind of relative and each trade, separated by commas. The kinds are the
    # same in all languages, and a word may serve several. One that starts with ~ is only written.
    relatives: Mapping[str, str]
    trades: Mapping[str, str]
    # What may come before a relative, and before a trade.
    my: tuple[str, ...]
    the: tuple[str, ...]
    # What may come before the name of a business, if anything.
    before_business: str = ""
    # After somebody's name, and before their relative.
    possessive: str
