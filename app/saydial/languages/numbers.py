"""From number words to keys, in a language that counts in tens and names the largest part first."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice

_MOST_READINGS = 64


@dataclass(frozen=True)
class Part:
    """The keys that one word, or a few, stand for when nothing follows."""

    keys: str
    # How many zeros at its end the next part may take the place of: "twenty" has one, for "eight".
    room: int = 0


def readings(
    words: Sequence[str],
    parts: Mapping[str, Part],
    multipliers: Mapping[str, int],
    repeats: Mapping[str, int],
) -> list[str]:
    """The keys that `words` may stand for, the likeliest first. Unknown words are passed over.

    "Twenty eight" is 28 before it is 208, but "eight hundred five" is 8005 before it is 805.
    """
    found: list[Part] = []
    repeat = 1
    for word in words:
        if word in repeats:
            repeat = repeats[word]
        elif word in multipliers:
            found.append(Part("0" * multipliers[word], multipliers[word]))
        elif word in parts:
            found.append(parts[word] if repeat == 1 else Part(parts[word].keys * repeat))
            repeat = 1
    ways = sorted(islice(_joined("", 0, found, 0), _MOST_READINGS), key=lambda way: way[0])
    return list(dict.fromkeys(keys for _, keys in ways))


def _joined(keys: str, room: int, rest: Sequence[Part], oddness: int) -> Iterator[tuple[int, str]]:
    """Each reading, with the number of places where it departs from the usual one."""
    for at, part in enumerate(rest):
        length = len(part.keys)
        if length <= room and part.keys[0] in "123456789":
            ways = [keys[:-length] + part.keys, keys + part.keys]
            for odd, way in enumerate(ways if length == room else reversed(ways)):
                yield from _joined(way, part.room, rest[at + 1 :], oddness + odd)
            return
        keys, room = keys + part.keys, part.room
    yield oddness, keys
