"""The sounds of one language in the units of the other."""

from collections.abc import Iterator, Sequence

from saydial_recognizer.languages.variants import Pronunciation, Variants, joined, ranked
from saydial_recognizer.languages.zh.pinyin import SYLLABLES
from saydial_recognizer.languages.zh.units import without_tone

_SECOND_CHOICE_COST = 1.0


def _table(text: str) -> dict[str, list[str]]:
    return {key: value.split("|") for key, value in (item.split("=") for item in text.split())}


# The nearest phones, then after a bar what English speakers often say instead.
_ENGLISH_FOR = _table("""
    b=B p=P m=M f=F d=D t=T n=N l=L g=G k=K h=HH j=JH q=CH x=SH|Z zh=JH|ZH ch=CH sh=SH r=R|ZH
    z=Z|D.Z c=T.S|S s=S _a= _o= _e= _i=Y _u=W _v=Y
    a=AA ai=AY an=AA.N|AE.N ang=AA.NG|AE.NG ao=AW e=AH|ER ei=EY en=AH.N|EH.N eng=AH.NG|EH.NG
    er=AA.R|ER o=AO|OW ong=UH.NG|AO.NG ou=OW|UW i=IY ii=AH|IY iii=ER|IY ia=Y.AA ian=Y.EH.N|IY.AA.N
    iang=Y.AA.NG|IY.AE.NG iao=Y.AW ie=Y.EH|IY in=IH.N ing=IH.NG iong=Y.UH.NG|Y.AO.NG iou=Y.OW|Y.UW
    u=UW ua=W.AA uai=W.AY uan=W.AA.N uang=W.AA.NG|W.AE.NG uei=W.EY|W.IY uen=W.AH.N|UH.N
    ueng=W.AH.NG uo=W.AO|W.OW v=UW|Y.UW van=W.EH.N|UW.AA.N ve=W.EH|UW.EY vn=UW.N|AH.N
""")
_INITIAL_FOR = _table("""
    B=b P=p M=m F=f V=_u D=d T=t N=n NG=n L=l R=r|l G=g K=k HH=h JH=j|zh CH=q|ch SH=x|sh ZH=r Z=z|j
    S=s|x TH=s|x DH=z|d Y=_i W=_u
""")
# The Final for a vowel alone, before N, and before NG.
_FINAL_FOR = _table("""
    AA=a|an|ang AE=a|an|ang AH=e|en|eng AO=o|ang|ong AW=ao|ang|ang AY=ai|an|ang EH=ai|en|eng
    ER=e|en|eng EY=ei|en|eng IH=i|in|ing IY=i|in|ing OW=ou|ong|ong OY=uei|uen|ong UH=u|uen|ong
    UW=u|uen|ong
""")
# What to try, in turn, where Mandarin has no such syllable.
_NEAR_FINALS = _table("""
    a=ia|ua an=ian|uan ang=iang|uang e=o|ie|uo en=in|uen|eng eng=ing|ueng o=uo|ao|iao ao=iao|uo
    ai=ie|uai|ei ei=uei|ie|ai i=uei|ei in=uen|en ing=eng|ueng ou=iou|uo|o ong=iong|eng|ueng
    u=iou uei=ei|ve uen=vn|en
""")
# The vowel that Mandarin gives to a consonant that has none.
_SUPPORT = _table("""
    b=u p=u m=u f=u _u=u d=e t=e n=en g=e k=e h=e j=i q=i x=i _i=i r=iii z=ii s=ii
""")
_LEGAL = frozenset(SYLLABLES.values())
_PALATALS = ("j", "q", "x")


def in_english(units: Sequence[str], limit: int) -> Variants:
    """Mandarin Initials and Finals as English phones."""
    pairs = zip(units[::2], map(without_tone, units[1::2]), strict=True)
    return joined((ranked(_syllable_in_english(*pair), limit) for pair in pairs), limit)


def _syllable_in_english(initial: str, final: str) -> Iterator[Pronunciation]:
    for rank, onset in enumerate(_ENGLISH_FOR[initial]):
        for other_rank, rhyme in enumerate(_ENGLISH_FOR[final]):
            # J, Q and X swallow the glide of the nearest phones, but not what is read on sight.
            if onset == "Y" or (initial in _PALATALS and not other_rank):
                rhyme = rhyme.removeprefix("Y.").replace("IY.", "")
            if onset == "W":
                rhyme = rhyme.removeprefix("W.")
            phones = tuple(f"{onset}.{rhyme}".strip(".").split("."))
            yield Pronunciation(phones, (rank + other_rank) * _SECOND_CHOICE_COST)


def in_mandarin(phones: Sequence[str]) -> Variants:
    """English phones as Initials and Finals: as said in English, and as Mandarin syllables."""
    return (
        Pronunciation(_with_tones(list(_syllables(phones, native=False)))),
        Pronunciation(_with_tones(list(_syllables(phones, native=True))), _SECOND_CHOICE_COST / 2),
    )


def _syllables(phones: Sequence[str], native: bool) -> Iterator[tuple[str, str]]:
    """Initials and Finals. A Final is "" if there is no vowel, and has tone 5 if it is weak."""
    rest = [*phones, "", ""]
    while rest[0]:
        consonant = "" if rest[0] in _FINAL_FOR else rest.pop(0)
        if rest[0] not in _FINAL_FOR:
            yield from _lone_consonant(consonant, native)
            continue
        vowel = rest.pop(0)
        closed = rest[0] == "NG" or (rest[0] in ("N", "M") and rest[1] not in _FINAL_FOR)
        final = _FINAL_FOR[vowel][(2 if rest.pop(0) == "NG" else 1) if closed else 0]
        if vowel == "AH" and not rest[0] and not closed:
            final = "a"
        yield _nearest_syllable(consonant, final, native)


def _lone_consonant(consonant: str, native: bool) -> Iterator[tuple[str, str]]:
    initial = _INITIAL_FOR[consonant][0]
    if consonant == "L":
        yield ("_e", "er5") if native else ("_o", "ou5")
    elif consonant != "R":
        yield initial, _SUPPORT[initial][0] + "5" if native else ""


def _nearest_syllable(consonant: str, final: str, native: bool) -> tuple[str, str]:
    if not consonant:
        return "_" + final[0], final
    initials, finals = _INITIAL_FOR[consonant], [final, *_NEAR_FINALS[final]]
    if native and consonant == "R":
        initials = initials[::-1]
    # Said in English, "kee" keeps its vowel although Mandarin has no such syllable.
    if not native and final[0] == "i" and initials[0] in ("g", "k", "h", "f", "s", "z", "r"):
        return initials[0], final
    options = ((initial, near) for near in finals for initial in initials)
    return next((option for option in options if option in _LEGAL), (initials[0], final))


def _with_tones(syllables: list[tuple[str, str]]) -> tuple[str, ...]:
    """A name said alone stays high, and falls on its last full syllable."""
    full = [at for at, (_, final) in enumerate(syllables) if final.isalpha()]
    tones = {at: "4" if at == full[-1] else "1" for at in full}
    pairs = ((initial, final + tones.get(at, "")) for at, (initial, final) in enumerate(syllables))
    return tuple(unit for pair in pairs for unit in pair if unit)
